import { integratorRoute } from '@/lib/http/routes';
import { defaultWorkflowId, setDefaultWorkflow } from '@/lib/workspace/workflows';

export const GET = integratorRoute('getWorkspace', async ({ services, key }) => ({
  default_workflow_id: await defaultWorkflowId(services, key),
}));

export const PATCH = integratorRoute('updateWorkspace', async ({ services, key, input }) => {
  await setDefaultWorkflow(services, key, input.default_workflow_id);
  return input;
});
