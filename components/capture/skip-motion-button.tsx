import type { ReactElement } from 'react';
import { Button } from '@/components/ui/button';
import { usePage } from './page-context';
import { Alert } from './screen';
import { useAction } from './use-action';

export function SkipMotionButton({ isLastWay = false }: { isLastWay?: boolean }): ReactElement {
  const { flow, t } = usePage();
  const { failure, run } = useAction();
  return (
    <>
      <Alert>{failure && t('page.failed')}</Alert>
      <Button emphasis={isLastWay ? 'primary' : 'quiet'} onClick={() => run(flow.skipMotion)}>
        {t(isLastWay ? 'consent.continue' : 'turn.cannot')}
      </Button>
    </>
  );
}
