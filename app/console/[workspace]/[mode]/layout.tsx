import type { ReactElement, ReactNode } from 'react';
import { Shell } from '@/components/console/shell';
import { currentPath, renderOrLeave } from '@/lib/http/console/console-page';
import { enterWorkspace, type Place } from '@/lib/http/console/visit';
import { countOpenAlerts } from '@/lib/screening/monitoring/alerts';
import { getServices } from '@/lib/store/services';
import { countQueue } from '@/lib/verification/review/review-queue';
import { countExpiringRoots } from '@/lib/workspace/wallets/trust-roots';

/** A page can be fetched without its layout, so each one passes the gate itself too. */
export default function Layout({
  params,
  children,
}: {
  params: Promise<Place>;
  children: ReactNode;
}): Promise<ReactElement> {
  return renderOrLeave(async (headers) => {
    const visit = await enterWorkspace(getServices(), headers, await params, 'viewer');
    const { services, scope } = visit;
    const waiting = {
      '/review': await countQueue(services, scope),
      '/alerts': await countOpenAlerts(services, scope),
      '/settings/wallets': await countExpiringRoots(services, scope),
    };
    return (
      <Shell visit={visit} path={await currentPath()} waiting={waiting}>
        {children}
      </Shell>
    );
  });
}
