import { ActionForm } from '@/components/console/forms/action-form';
import { Field, type Options, Select } from '@/components/console/forms/fields';
import { KeepFresh } from '@/components/console/keep-fresh';
import { Card, Empty, PageHead } from '@/components/console/parts';
import { FollowFields } from '@/components/console/settings/follow-fields';
import { WatchlistCard } from '@/components/console/settings/watchlist-card';
import { Pager } from '@/components/console/table';
import { LIST_KINDS } from '@/components/console/words/checks';
import { consolePage } from '@/lib/http/console/console-page';
import { pageQuery } from '@/lib/http/console/queries';
import { listWatchlists } from '@/lib/screening/watchlists/manage-watchlists';

const DATE_ORDERS: Options = [
  ['', 'Ask if in doubt'],
  ['dmy', 'Day first'],
  ['mdy', 'Month first'],
];

const READ_OPTIONS = (
  <details>
    <summary>For your own CSV</summary>
    <div className="pairs">
      <Select label="Dates such as 01/02/1980" name="date_order" options={DATE_ORDERS} />
      <Field
        label="Encoding"
        name="encoding"
        placeholder="windows-1251"
        hint="Only if the file is not Unicode."
      />
    </div>
  </details>
);

export default consolePage('owner', async ({ services, scope }, { query }) => {
  const { data, pagination } = await listWatchlists(services, scope, pageQuery.parse(query));
  return (
    <>
      {data.some(({ refreshing }) => refreshing) && <KeepFresh seconds={2} />}
      <PageHead
        title="Watchlists"
        note="A name that matches goes to review, and is never declined for it. Matching happens on this server."
      />
      {data.length ? (
        <div className="halves">
          {data.map((list) => (
            <WatchlistCard key={list.id} list={list} />
          ))}
        </div>
      ) : (
        <Empty title="No lists yet">
          The comprehensive workflow needs a sanctions list and a PEP list. Import them below.
        </Empty>
      )}
      <Pager pagination={pagination} />
      <div className="halves">
        <Card
          title="Import files"
          note="The EU’s, the UK’s, the UN’s or a US list, an OpenSanctions export, or your own CSV of names and birth dates."
        >
          <ActionForm action="importWatchlist" submit="Import" resets>
            <Field label="Files" name="file" type="file" multiple required />
            <div className="pairs">
              <Field label="Name" name="name" hint="The name of an existing list replaces its contents." />
              <Select label="Kind" name="type" options={LIST_KINDS} />
            </div>
            {READ_OPTIONS}
          </ActionForm>
        </Card>
        <Card
          title="Follow a list"
          note="It is fetched now, and then on a schedule. A broken download changes nothing."
        >
          <ActionForm action="followWatchlist" submit="Follow" resets>
            <FollowFields />
            {READ_OPTIONS}
          </ActionForm>
        </Card>
      </div>
    </>
  );
});
