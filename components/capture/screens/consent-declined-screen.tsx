import type { ReactElement } from 'react';
import { Button } from '@/components/ui/button';
import { Badge } from '@/components/ui/icon';
import type { CaptureView } from '@/lib/verification/views/present-capture';
import { usePage } from '../page-context';
import { Screen } from '../screen';
import { ReturnLink } from './return-link';

export function ConsentDeclinedScreen({ view }: { view: CaptureView }): ReactElement {
  const { flow, t, isEmbedded } = usePage();
  return (
    <Screen
      title={t('declined.title')}
      picture={<Badge name="camera_off" />}
      actions={
        <>
          {view.redirect_url && !isEmbedded && <ReturnLink url={view.redirect_url} emphasis="primary" />}
          <Button emphasis="secondary" onClick={flow.reconsider}>
            {t('action.back')}
          </Button>
        </>
      }
    >
      <p className="muted">{t('declined.body')}</p>
    </Screen>
  );
}
