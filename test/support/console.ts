import { inviteFirstOwner } from '@/lib/operators/invitations';
import { getFirstWorkspace } from '@/lib/workspace/find-workspace';
import { addOperator, createOperator } from './operator';

/** Gives an instance's console its owner. */
export async function openConsole({ services, send }) {
  const owner = createOperator(send);
  await owner.join(await inviteFirstOwner(services), 'owner@acme.example');
  const { id } = await getFirstWorkspace(services);
  const [live, test] = [`/console/${id}/live`, `/console/${id}/test`];
  return {
    owner,
    live,
    test,
    scope: { workspaceId: id, isSandbox: false },
    testScope: { workspaceId: id, isSandbox: true },
    add: (email, role) => addOperator(send, owner.at(live), email, role),
  };
}
