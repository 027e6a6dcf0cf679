import { ActionForm } from '@/components/console/forms/action-form';
import { Field } from '@/components/console/forms/fields';
import { Card, PageHead } from '@/components/console/parts';
import { Table } from '@/components/console/table';
import { checkNames } from '@/components/console/words/checks';
import { consolePage } from '@/lib/http/console/console-page';
import { listWorkflows } from '@/lib/workspace/workflows';

export default consolePage('owner', async ({ services, scope, base }) => (
  <>
    <PageHead
      title="Workflows"
      note="What is checked, and how strictly. Live and test mode each have their own."
    />
    <Table
      label="Workflows"
      rows={await listWorkflows(services, scope)}
      columns={{
        workflow: ({ id }) => <a href={`${base}/settings/workflows/${id}`}>{id}</a>,
        checks: ({ checks }) => checkNames(checks),
        'minimum age': ({ minimumAge }) => minimumAge,
        'review at confidence': ({ thresholds }) => `${thresholds.review} to ${thresholds.approve}`,
      }}
    />
    <Card title="New workflow" note="It starts with the defaults of kyc.">
      <ActionForm action="createWorkflow" submit="Create" layout="row" emphasis="primary">
        <Field label="Id" name="id" required maxLength={64} placeholder="sellers_eu" />
      </ActionForm>
    </Card>
  </>
));
