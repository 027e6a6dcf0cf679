import { ActionForm } from '@/components/console/forms/action-form';
import { Card, Empty, PageHead, Pill } from '@/components/console/parts';
import { WebhookFields } from '@/components/console/settings/webhook-fields';
import { Table } from '@/components/console/table';
import { listWebhooks } from '@/lib/delivery/webhooks/endpoints';
import { consolePage } from '@/lib/http/console/console-page';
import { PAGE_SIZE } from '@/lib/http/console/queries';

export default consolePage('owner', async ({ services, scope, base }) => {
  const { data } = await listWebhooks(services, scope, { limit: PAGE_SIZE, offset: 0 });
  return (
    <>
      <PageHead
        title="Webhooks"
        note="Signed events with ids and statuses, and no personal data."
        tools={<a href={`${base}/settings/webhooks/default`}>Deliveries to a verification’s own URL</a>}
      />
      {data.length ? (
        <Table
          label="Endpoints"
          rows={data}
          columns={{
            endpoint: ({ id, url }) => <a href={`${base}/settings/webhooks/${id}`}>{url}</a>,
            events: ({ events }) => events?.length ?? 'All',
            state: ({ enabled }) => (enabled ? <Pill tone="good">On</Pill> : <Pill>Off</Pill>),
          }}
        />
      ) : (
        <Empty title="No endpoints yet">
          Add your server’s URL below, and it hears of each decision at once.
        </Empty>
      )}
      <div className="narrow">
        <Card title="New endpoint">
          <ActionForm action="createWebhook" submit="Add the endpoint" resets>
            <WebhookFields />
          </ActionForm>
        </Card>
      </div>
    </>
  );
});
