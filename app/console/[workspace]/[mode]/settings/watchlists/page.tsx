import { ActionForm } from '@/components/console/forms/action-form';
import { Field, type Options, Select, TextArea } from '@/components/console/forms/fields';
import { KeepFresh } from '@/components/console/keep-fresh';
import { Card, Empty, PageHead } from '@/components/console/parts';
import { WatchlistCard } from '@/components/console/settings/watchlist-card';
import { Pager } from '@/components/console/table';
import { consolePage } from '@/lib/http/console/console-page';
import { pageQuery } from '@/lib/http/console/queries';
import { listWatchlists } from '@/lib/screening/watchlists/manage-watchlists';

const KINDS: Options = [
  ['sanctions', 'Sanctions'],
  ['pep', 'Politically exposed people'],
];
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
          note="OFAC’s sdn.csv with alt.csv, the UN’s XML, an OpenSanctions export, or your own CSV of names and birth dates."
        >
          <ActionForm action="importWatchlist" submit="Import" resets>
            <Field label="Files" name="file" type="file" multiple required />
            <div className="pairs">
              <Field label="Name" name="name" hint="The name of an existing list replaces its contents." />
              <Select label="Kind" name="type" options={KINDS} />
            </div>
            {READ_OPTIONS}
          </ActionForm>
        </Card>
        <Card
          title="Follow a URL"
          note="It is fetched now, and then on a schedule. A broken download changes nothing."
        >
          <ActionForm action="followWatchlist" submit="Follow" resets>
            <TextArea
              label="URLs"
              name="urls"
              data-as="lines"
              rows={2}
              required
              hint="One on each line. OFAC has two."
            />
            <div className="pairs">
              <Field label="Name of the list" name="name" />
              <Select label="Kind of list" name="type" options={KINDS} />
              <Field
                label="Hours between refreshes"
                name="refresh_hours"
                type="number"
                min={1}
                required
                defaultValue={24}
              />
            </div>
            {READ_OPTIONS}
          </ActionForm>
        </Card>
      </div>
    </>
  );
});
