import { ActionForm } from '@/components/console/forms/action-form';
import { Field, Select } from '@/components/console/forms/fields';
import { Card, Empty, PageHead } from '@/components/console/parts';
import { Pager, Table } from '@/components/console/table';
import { Time } from '@/components/console/time';
import { inWords } from '@/components/console/words/outcomes';
import { consolePage } from '@/lib/http/console/console-page';
import { pageQuery } from '@/lib/http/console/queries';
import { listBlocklist } from '@/lib/screening/blocklist';

export default consolePage('owner', async ({ services, scope, base }, { query }) => {
  const { data, pagination } = await listBlocklist(services, scope, pageQuery.parse(query));
  return (
    <>
      <PageHead
        title="Blocklist"
        note="A blocked face or document is declined. An entry holds no photo or number, and outlives its verification."
      />
      {data.length ? (
        <Table
          label="Blocked faces and documents"
          rows={data}
          columns={{
            entry: ({ id, type }) => (
              <>
                {inWords(type)}
                <small>{id}</small>
              </>
            ),
            from: ({ verification_id: id }) =>
              id ? <a href={`${base}/verifications/${id}`}>Verification …{id.slice(-6)}</a> : 'An image',
            note: ({ note }) => <bdi>{note}</bdi>,
            added: ({ created_at }) => <Time at={created_at} />,
            actions: ({ id }) => (
              <ActionForm
                action="unblock"
                submit="Remove"
                about={id}
                emphasis="danger"
                values={{ id }}
                confirm={{
                  title: 'Remove this entry?',
                  consequence: 'It stops blocking at once, and can be added again only from a photo.',
                }}
              />
            ),
          }}
        />
      ) : (
        <Empty title="Nobody is blocked">
          Block someone as you reject them in a review, or from an image below.
        </Empty>
      )}
      <Pager pagination={pagination} />
      <div className="narrow">
        <Card title="Block from an image">
          <ActionForm action="block" submit="Block" resets>
            <div className="pairs">
              <Select
                label="What to block"
                name="type"
                options={[
                  ['face', 'The face'],
                  ['document', 'The document'],
                ]}
              />
              <Field label="Image" name="file" type="file" required />
            </div>
            <Field label="Note" name="note" maxLength={1000} />
          </ActionForm>
        </Card>
      </div>
    </>
  );
});
