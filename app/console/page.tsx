import { redirect } from 'next/navigation';
import type { ReactElement } from 'react';
import { ActionForm } from '@/components/console/forms/action-form';
import { Doorway } from '@/components/console/shell';
import { renderOrLeave } from '@/lib/http/console/console-page';
import { basePath, requireAccount } from '@/lib/http/console/visit';
import { listMemberships } from '@/lib/operators/team';
import { getServices } from '@/lib/store/services';

export default function Page(): Promise<ReactElement> {
  return renderOrLeave(async (headers) => {
    const services = getServices();
    const account = await requireAccount(services, headers);
    const [first] = await listMemberships(services, account.id);
    if (first) redirect(basePath({ workspaceId: first.workspace.id, isSandbox: false }));
    return (
      <Doorway title="You are in no workspace" note={`Ask an owner to invite ${account.email}.`}>
        <ActionForm accountAction="signOut" submit="Sign out" />
      </Doorway>
    );
  });
}
