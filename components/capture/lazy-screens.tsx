import { type ComponentType, lazy, type ReactElement } from 'react';
import { Button } from '@/components/ui/button';
import type { MediaType } from '@/lib/checks/vocabulary';
import { usePage } from './page-context';
import { Screen } from './screen';

function NotLoaded(): ReactElement {
  const { t } = usePage();
  return (
    <Screen
      title={t('page.failed')}
      actions={<Button onClick={() => location.reload()}>{t('action.retry')}</Button>}
    />
  );
}

const orNotLoaded = <Props,>(loading: Promise<{ default: ComponentType<Props> }>): typeof loading =>
  loading.catch(() => ({ default: NotLoaded }));

// Few workflows have these steps, so they are out of the first download.
const loadHeadTurn = () => orNotLoaded(import('./camera/head-turn-screen'));
const loadProof = () => orNotLoaded(import('./proof/proof-screen'));

export const HeadTurnScreen = lazy(loadHeadTurn);
export const ProofScreen = lazy(loadProof);

/** Fetches them ahead, while the connection is known to work. */
export function preloadScreens(required: MediaType[]): void {
  if (required.includes('head_turn')) void loadHeadTurn();
  if (required.includes('proof_of_address')) void loadProof();
}
