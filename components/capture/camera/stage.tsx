import type { CSSProperties, ReactElement, ReactNode, SyntheticEvent } from 'react';
import Webcam from 'react-webcam';
import { Icon } from '@/components/ui/icon';
import type { Photo } from '@/lib/capture/flow/flow-state';
import { guideBox, type Size, type Subject } from '@/lib/capture/guidance/guide';
import { usePage } from '../page-context';
import { PhotoPreview } from './photo-preview';
import type { OpenCamera } from './use-camera';

interface StageProps {
  open: OpenCamera;
  subject: Subject;
  /** What to do now. It is also announced to screen readers. */
  message: string;
  photo?: Photo | null;
  photoName?: string;
  /** The guide, drawn over the live picture. */
  children: ReactNode;
}

function layoutOf(subject: Subject, frame: Size): CSSProperties {
  const guide = guideBox(subject, frame);
  return {
    '--aspect': frame.width / frame.height,
    '--guide-width': guide.width / frame.width,
    '--guide-height': guide.height / frame.height,
  } as CSSProperties;
}

/** The live picture with its guide and hint, or the photo just taken in its place. */
export function Stage({
  open,
  subject,
  message,
  photo = null,
  photoName = '',
  children,
}: StageProps): ReactElement {
  const { t } = usePage();
  const { camera, constraints, frame, torch } = open;
  const onFrames = ({ currentTarget }: SyntheticEvent<HTMLVideoElement>): void =>
    camera.onFrames(currentTarget);
  // A resize is a phone being turned.
  const frameEvents = { onLoadedData: onFrames, onPlaying: onFrames, onResize: onFrames };
  const preview = photo && <PhotoPreview blob={photo.blob} name={photoName} />;
  // A camera photo lies exactly over the live picture. Any other is shown whole.
  const liesOverVideo = frame && photo?.source === 'camera';
  const shown = frame ? message : t('camera.starting');

  return (
    <div className="stage">
      <div className="picture">
        <div
          className={frame ? 'frame' : 'frame waiting'}
          style={layoutOf(subject, frame ?? { width: 4, height: 3 })}
        >
          {constraints && (
            <Webcam
              ref={open.webcam}
              audio={false}
              disablePictureInPicture
              mirrored={open.isMirrored}
              videoConstraints={constraints}
              onUserMedia={camera.onStream}
              onUserMediaError={camera.onError}
              {...frameEvents}
              aria-label={t('camera.view')}
              aria-hidden={photo !== null}
            />
          )}
          {frame && !photo && children}
          {liesOverVideo && preview}
        </div>
        {!liesOverVideo && preview}
      </div>
      <p className="hint" role="status">
        {!photo && <span key={shown}>{shown}</span>}
      </p>
      {frame && !photo && (
        <div className="tools">
          {torch !== null && (
            <button
              type="button"
              aria-label={t('camera.torch')}
              aria-pressed={torch}
              onClick={camera.toggleTorch}
            >
              <Icon name="torch" />
            </button>
          )}
          {open.nextLensId && (
            <button type="button" aria-label={t('camera.switch')} onClick={camera.switchLens}>
              <Icon name="switch" />
            </button>
          )}
        </div>
      )}
    </div>
  );
}
