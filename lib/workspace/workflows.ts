import { and, eq } from 'drizzle-orm';
import { WORKFLOWS, type Workflow } from '@/lib/checks/workflow';
import { workflows } from '@/lib/platform/database/schema';
import { invalidField, RequestError } from '@/lib/platform/request-error';
import type { Services } from '@/lib/platform/services';
import { type Scope, scopeOf, within } from './scope';
import { type WorkflowView, withChanges } from './workflow-fields';

const MAX_WORKFLOWS = 200;

/** The built-in workflows, as this workspace has changed them, and then its own. */
export async function listWorkflows({ db }: Services, scope: Scope): Promise<Workflow[]> {
  const own = await db.select().from(workflows).where(within(workflows, scope)).orderBy(workflows.id);
  const all = [...Object.values(WORKFLOWS), ...own.map(({ definition }) => definition)];
  return [...new Map(all.map((workflow) => [workflow.id, workflow])).values()];
}

export async function findWorkflow(
  services: Services,
  scope: Scope,
  id: string,
): Promise<Workflow | undefined> {
  return (await listWorkflows(services, scope)).find((workflow) => workflow.id === id);
}

export async function getWorkflow(services: Services, scope: Scope, id: string): Promise<Workflow> {
  const workflow = await findWorkflow(services, scope, id);
  if (!workflow) throw new RequestError('not_found', 'There is no workflow with this id.');
  return workflow;
}

/** For a `workflow_id` in a request's body. */
export async function chosenWorkflow(
  services: Services,
  scope: Scope,
  id: string | null | undefined,
): Promise<Workflow> {
  const workflow = await findWorkflow(services, scope, id ?? 'kyc');
  if (!workflow) throw invalidField('workflow_id', 'There is no such workflow.');
  return workflow;
}

export async function createWorkflow(
  services: Services,
  scope: Scope,
  fields: Partial<WorkflowView> & { id: string },
): Promise<Workflow> {
  const existing = await listWorkflows(services, scope);
  if (existing.length >= MAX_WORKFLOWS)
    throw new RequestError('limit_reached', `A workspace has at most ${MAX_WORKFLOWS} workflows.`);
  const definition = withChanges(WORKFLOWS.kyc, fields);
  const added = Object.hasOwn(WORKFLOWS, fields.id)
    ? []
    : await services.db
        .insert(workflows)
        .values({ ...scopeOf(scope), id: fields.id, definition })
        .onConflictDoNothing()
        .returning();
  if (!added.length) throw new RequestError('workflow_exists', 'There is a workflow with this id already.');
  return definition;
}

/** Verifications under way keep their snapshot. */
export async function updateWorkflow(
  services: Services,
  scope: Scope,
  id: string,
  changes: Partial<WorkflowView>,
): Promise<Workflow> {
  const definition = withChanges(await getWorkflow(services, scope, id), changes);
  await services.db
    .insert(workflows)
    .values({ ...scopeOf(scope), id, definition })
    .onConflictDoUpdate({
      target: [workflows.workspaceId, workflows.isSandbox, workflows.id],
      set: { definition },
    });
  return definition;
}

/** A built-in workflow goes back to its defaults. */
export async function deleteWorkflow(services: Services, scope: Scope, id: string): Promise<Workflow> {
  const workflow = await getWorkflow(services, scope, id);
  await services.db.delete(workflows).where(and(within(workflows, scope), eq(workflows.id, id)));
  return workflow;
}
