import { type ReactElement, useCallback } from 'react';
import { Button } from '@/components/ui/button';
import { Icon } from '@/components/ui/icon';
import { takePhoto } from '@/lib/capture/camera/take-photo';
import { usePage } from '../page-context';
import { Title } from '../screen';
import { useAction } from '../use-action';
import { CameraFaultScreen } from './camera-fault-screen';
import { Stage } from './stage';
import { useCamera } from './use-camera';
import { useHeadTurn } from './use-head-turn';

export default function HeadTurnScreen(): ReactElement {
  const { flow, t } = usePage();
  const open = useCamera('user');
  const { video, label } = open;
  const onDone = useCallback(
    (challengeId: string, frames: Blob[]) => flow.confirmHeadTurn(challengeId, frames, label),
    [flow, label],
  );
  const { pose, progress, ranOutOfTime, start, addFrame } = useHeadTurn(video, onDone);
  const { failure, run } = useAction();
  if (open.fault) return <CameraFaultScreen fault={open.fault} onRetry={open.camera.open} needsCamera />;

  const waiting = failure ? 'page.failed' : ranOutOfTime ? 'turn.too_slow' : 'hint.place_face';
  const isTurning = pose === 'left' || pose === 'right';
  return (
    <div className="camera">
      <Title>{t('turn.title')}</Title>
      <Stage
        open={open}
        subject="face"
        message={t(isTurning ? `turn.${pose}` : pose ? 'turn.ahead' : waiting)}
      >
        <div className="guide face">
          {/* The preview is a mirror, so the person's left is the screen's left, in every language. */}
          {isTurning && (
            <span className={`turn-arrow ${pose}`} dir="ltr">
              <Icon name="arrow" />
            </span>
          )}
        </div>
      </Stage>
      <div className="actions">
        <progress className={pose ? undefined : 'idle'} aria-label={t('photo.head_turn')} value={progress} />
        <Button
          emphasis={pose ? 'secondary' : 'primary'}
          disabled={!video}
          onClick={() =>
            run(() =>
              pose && video ? takePhoto(video, 'turn').then(addFrame) : flow.askForChallenge().then(start),
            )
          }
        >
          {t(pose ? 'turn.next' : 'turn.start')}
        </Button>
        <Button emphasis="quiet" onClick={() => run(flow.skipHeadTurn)}>
          {t('turn.cannot')}
        </Button>
      </div>
    </div>
  );
}
