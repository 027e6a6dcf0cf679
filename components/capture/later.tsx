import { type ComponentType, lazy, type ReactElement, useState } from 'react';
import { Button } from '@/components/ui/button';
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

export function LoadingScreen(): ReactElement {
  const { t } = usePage();
  return <Screen title={t('page.loading')} picture={<div className="spinner" />} />;
}

/** A screen that is out of the first download. Once it is preloaded it shows at once, with no fallback between. */
export function later<Props extends object>(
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
