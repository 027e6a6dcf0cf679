import type { CheckType } from '@/lib/checks/vocabulary';
import { WORKFLOWS, type Workflow, type WorkflowId } from '@/lib/checks/workflow';

export interface CheckChoice {
  type: CheckType;
  /** For `age`. */
  minimum_age?: number;
  /** For `liveness`. */
  allow_file?: boolean;
}

/** The workflow that a new verification keeps a snapshot of. `choices` replaces its list of checks. */
export function chooseWorkflow(id: WorkflowId, choices?: CheckChoice[] | null): Workflow {
  const workflow: Workflow = WORKFLOWS[id];
  if (!choices) return workflow;
  const chosen = new Map(choices.map((choice) => [choice.type, choice]));
  return {
    ...workflow,
    checks: [...chosen.keys()],
    minimumAge: chosen.get('age')?.minimum_age ?? workflow.minimumAge,
    selfieFromFile: chosen.get('liveness')?.allow_file ?? workflow.selfieFromFile,
  };
}
