import type { ReactElement } from 'react';
import { Badge, type IconName } from '@/components/ui/icon';
import type { Closure } from '@/lib/capture/flow/flow-state';
import { usePage } from '../page-context';
import { Screen } from '../screen';
import { ReturnLink } from './return-link';

const ICONS: Record<Closure, IconName> = {
  invalid: 'alert',
  expired: 'clock',
  revoked: 'barred',
  in_use: 'phone',
  finished: 'lock',
  erased: 'check',
  withdrawn: 'check',
  too_many: 'camera_off',
};

export function ClosedScreen({ closure }: { closure: Closure }): ReactElement {
  const { t } = usePage();
  return (
    <Screen
      title={t(`closed.${closure}.title`)}
      picture={<Badge name={ICONS[closure]} />}
      actions={<ReturnLink />}
    >
      <p className="muted">{t(`closed.${closure}.body`)}</p>
    </Screen>
  );
}
