import type { ReactElement } from 'react';
import { Button } from '@/components/ui/button';
import { Badge } from '@/components/ui/icon';
import { usePage } from '../page-context';
import { Alert, Screen } from '../screen';
import { useAction } from '../use-action';

export function WithdrawScreen(): ReactElement {
  const { flow, t } = usePage();
  const { failure, run } = useAction();
  return (
    <Screen
      title={t('withdraw.title')}
      picture={<Badge name="bin" tone="warn" />}
      actions={
        <>
          <Alert>{failure && t('page.failed')}</Alert>
          <Button emphasis="secondary" onClick={() => run(flow.withdraw)}>
            {t('withdraw.confirm')}
          </Button>
          <Button onClick={() => flow.askToWithdraw(false)}>{t('action.back')}</Button>
        </>
      }
    >
      <p className="muted">{t('withdraw.body')}</p>
    </Screen>
  );
}
