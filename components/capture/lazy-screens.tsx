import { type ComponentType, lazy, type ReactElement, useState } from 'react';
import { Button } from '@/components/ui/button';
import type { MediaType } from '@/lib/vocabulary/terms';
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

/** A screen that is out of the first download. Once it is preloaded it shows at once, with no fallback between. */
function later<Props extends object>(
  load: () => Promise<{ default: ComponentType<Props> }>,
): ComponentType<Props> & { preload(): void } {
  let loaded: ComponentType<Props> | undefined;
  const Lazy = lazy(() => load().catch(() => ({ default: NotLoaded })));
  // biome-ignore lint/correctness/noComponentHookFactories: made once, as the module loads
  function Later(props: Props): ReactElement {
    // Kept, since a change of component would start the screen again.
    const [Shown] = useState((): ComponentType<Props> => loaded ?? Lazy);
    return <Shown {...props} />;
  }
  const keep = (module: { default: ComponentType<Props> }): void => {
    loaded = module.default;
  };
  return Object.assign(Later, { preload: () => void load().then(keep, () => {}) });
}

export const CameraScreen = later(() => import('./camera/camera-screen'));
export const ProofScreen = later(() => import('./proof/proof-screen'));
export const WalletScreen = later(() => import('./wallet/wallet-screen'));

/** Fetches them ahead, while the connection is known to work. */
export function preloadScreens(required: MediaType[]): void {
  if (required.some((type) => type !== 'proof_of_address')) CameraScreen.preload();
  if (required.includes('proof_of_address')) ProofScreen.preload();
}
