import { pageOf } from '../schemas/answers';
import { pagingQuery } from '../schemas/fields';
import { workflow, workspace } from '../schemas/workflows';
import type { Endpoints } from './endpoint';

export const WORKFLOW_ENDPOINTS = {
  listWorkflows: {
    route: 'GET /workflows',
    summary: 'List the built-in workflows and your own',
    query: pagingQuery,
    answer: pageOf(workflow),
  },
  createWorkflow: {
    route: 'POST /workflows',
    summary: "Create a workflow; a field left out takes kyc's default",
    body: workflow.partial().required({ id: true }),
    answer: workflow,
    status: 201,
  },
  getWorkflow: { route: 'GET /workflows/{id}', summary: 'Read a workflow', answer: workflow },
  updateWorkflow: {
    route: 'PATCH /workflows/{id}',
    summary: 'Change a workflow, built-in or not, for verifications made from now on',
    body: workflow.omit({ id: true }).partial(),
    answer: workflow,
  },
  deleteWorkflow: {
    route: 'DELETE /workflows/{id}',
    summary: 'Delete a workflow, or return a built-in one to its defaults',
    answer: workflow,
  },
  getWorkspace: {
    route: 'GET /workspace',
    summary: "Read the default workflow of the key's mode",
    answer: workspace,
  },
  updateWorkspace: {
    route: 'PATCH /workspace',
    summary: "Change the default workflow of the key's mode",
    body: workspace,
    answer: workspace,
  },
} satisfies Endpoints;
