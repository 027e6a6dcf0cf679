import { ActionForm } from '@/components/console/forms/action-form';
import { Field, Select, Tick } from '@/components/console/forms/fields';
import { Card, Empty, PageHead, Pill } from '@/components/console/parts';
import { Pager, Table } from '@/components/console/table';
import { Time } from '@/components/console/time';
import { inWords } from '@/components/console/words/outcomes';
import { consolePage } from '@/lib/http/console/console-page';
import { pageQuery } from '@/lib/http/console/queries';
import { listKeys } from '@/lib/workspace/manage-keys';
import { listWorkflows } from '@/lib/workspace/workflows';

export default consolePage('owner', async ({ services, scope }, { query }) => {
  const { data, pagination } = await listKeys(services, scope, pageQuery.parse(query));
  const workflows = await listWorkflows(services, scope);
  const mode = scope.isSandbox ? 'test' : 'live';
  return (
    <>
      <PageHead
        title="API keys"
        note="A key is shown once, when it is made."
        tools={<a href="/reference">API reference</a>}
      />
      {data.length ? (
        <Table
          label="Keys"
          rows={data}
          columns={{
            name: ({ name, last_four }) => (
              <>
                <bdi>{name}</bdi>
                <small>…{last_four}</small>
              </>
            ),
            kind: (key) =>
              `${inWords(key.type)}, ${key.mode}${key.workflow_id ? `, starts ${key.workflow_id}` : ''}${key.require_signature ? ', signed' : ''}`,
            created: ({ created_at }) => <Time at={created_at} />,
            actions: ({ id, name, revoked_at }) =>
              revoked_at ? (
                <Pill>Revoked</Pill>
              ) : (
                <ActionForm
                  action="revokeKey"
                  submit="Revoke"
                  about={name}
                  emphasis="danger"
                  values={{ id }}
                  confirm={{
                    title: `Revoke “${name}”?`,
                    consequence: 'Every call with it is refused from now on.',
                  }}
                />
              ),
          }}
        />
      ) : (
        <Empty title={`No ${mode} keys yet`}>Make a secret key below for your server.</Empty>
      )}
      <Pager pagination={pagination} />
      <div className="halves">
        <Card title={`New ${mode} secret key`} note="For your server. It can do everything in the API.">
          <ActionForm action="createKey" submit="Make a secret key" resets>
            <Field label="Name of the secret key" name="name" required maxLength={100} />
            <Tick label="Require signed requests" name="require_signature" />
          </ActionForm>
        </Card>
        <Card
          title={`New ${mode} publishable key`}
          note="For a page on an allowed origin. It can only start one workflow."
        >
          <ActionForm
            action="createKey"
            submit="Make a publishable key"
            values={{ type: 'publishable' }}
            resets
          >
            <Field label="Name of the publishable key" name="name" required maxLength={100} />
            <Select label="Workflow" name="workflow_id" options={workflows.map(({ id }) => [id, id])} />
          </ActionForm>
        </Card>
      </div>
    </>
  );
});
