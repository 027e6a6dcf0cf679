import type { ReactElement } from 'react';
import { Button } from '@/components/ui/button';
import { Badge } from '@/components/ui/icon';
import { useFlowState, usePage } from '../page-context';
import { Alert, Screen } from '../screen';
import { useAction } from '../use-action';

export function WithdrawScreen(): ReactElement {
  const { flow, t } = usePage();
  const { failure, run } = useAction();
  const mayBeKept = useFlowState(({ view }) => view?.workflow.may_be_kept);
  return (
    <Screen
      title={t('withdraw.title')}
      picture={<Badge name="bin" tone="warn" />}
      actions={
        <>
          <Alert>{failure && t('page.failed')}</Alert>
          <Button emphasis="secondary" onClick={() => run(flow.withdraw)}>
            {t(mayBeKept ? 'withdraw.open' : 'withdraw.confirm')}
          </Button>
          <Button onClick={() => flow.askToWithdraw(false)}>{t('action.back')}</Button>
        </>
      }
    >
      <p className="muted">{t(mayBeKept ? 'withdraw.body_kept' : 'withdraw.body')}</p>
    </Screen>
  );
}
