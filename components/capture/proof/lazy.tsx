import { type ComponentType, lazy, type ReactElement } from 'react';
import { Button } from '@/components/ui/button';
import { usePage } from '../page-context';
import { Screen } from '../screen';
import type { ProofProps } from './proof-screen';

function NotLoaded(): ReactElement {
  const { t } = usePage();
  return (
    <Screen
      title={t('photo.proof_of_address')}
      actions={<Button onClick={() => location.reload()}>{t('action.retry')}</Button>}
    >
      <p>{t('page.failed')}</p>
    </Screen>
  );
}

/** Few workflows have this step, so it is out of the first download. */
export const loadProofScreen = (): Promise<{ default: ComponentType<ProofProps> }> =>
  import('./proof-screen').catch(() => ({ default: NotLoaded }));

export const ProofScreen = lazy(loadProofScreen);
