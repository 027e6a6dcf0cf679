import type { ReactElement } from 'react';
import { Button, Choice } from '@/components/ui/button';
import type { CaptureView } from '@/lib/verification/views/present-capture';
import { usePage } from '../page-context';
import { Screen } from '../screen';

export function DocumentTypeScreen({ view }: { view: CaptureView }): ReactElement {
  const { flow, t } = usePage();
  return (
    <Screen
      title={t('document.title')}
      actions={
        <Button emphasis="quiet" onClick={flow.askForHandOff}>
          {t('action.other_device')}
        </Button>
      }
    >
      <p className="muted">{t(view.reason === 'document_required' ? 'document.step_up' : 'document.body')}</p>
      <ul className="choices">
        {view.workflow.document_types.map((type) => (
          <Choice
            key={type}
            icon={type}
            label={t(`document.${type}`)}
            note={t(type === 'passport' ? 'document.one_page' : 'document.two_sides')}
            onClick={() => flow.chooseDocument(type)}
          />
        ))}
        {view.wallet && (
          <Choice
            icon="phone"
            label={t('document.wallet')}
            note={t('document.in_wallet')}
            onClick={() => flow.chooseWay('wallet')}
          />
        )}
      </ul>
    </Screen>
  );
}
