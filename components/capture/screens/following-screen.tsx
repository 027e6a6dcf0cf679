import type { ReactElement } from 'react';
import { Button } from '@/components/ui/button';
import { Badge, Icon } from '@/components/ui/icon';
import type { CaptureView } from '@/lib/verification/views/present-capture';
import { isClip, type MediaType } from '@/lib/vocabulary/terms';
import { usePage } from '../page-context';
import { photoName } from '../photo-name';
import { Alert, Screen } from '../screen';
import { useAction } from '../use-action';

const LOOKS = {
  waiting: { icon: 'clock', tone: '' },
  received: { icon: 'check', tone: 'good' },
  retake: { icon: 'alert', tone: 'warn' },
} as const;

function progressOf(view: CaptureView, type: MediaType): keyof typeof LOOKS {
  const photo = view.media.find((other) => other.type === type || (isClip(other.type) && isClip(type)));
  if (!photo) return 'waiting';
  return photo.problem ? 'retake' : 'received';
}

/** On the device that handed off, while the other one takes the photos. */
export function FollowingScreen({ view }: { view: CaptureView }): ReactElement {
  const { flow, t } = usePage();
  const { failure, run } = useAction();
  return (
    <Screen
      title={t('following.title')}
      picture={<Badge name="phone" />}
      actions={
        <>
          <Alert>{failure && t('page.failed')}</Alert>
          <Button emphasis="quiet" onClick={() => run(flow.takeBack)}>
            {t('following.take_back')}
          </Button>
        </>
      }
    >
      <p className="muted">{t('following.body')}</p>
      <div className="panel" aria-live="polite">
        <ul className="facts">
          {view.required_media.map((type) => {
            const progress = progressOf(view, type);
            return (
              <li key={type} className={LOOKS[progress].tone}>
                <Icon name={LOOKS[progress].icon} />
                <p>
                  <strong>{t(photoName(type, view.document_type))}</strong>{' '}
                  <span className="muted">{t(`following.${progress}`)}</span>
                </p>
              </li>
            );
          })}
        </ul>
      </div>
      <p className="muted">{t('page.attempts', { count: view.attempts_remaining })}</p>
    </Screen>
  );
}
