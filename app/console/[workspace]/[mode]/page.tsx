import { OverviewCharts } from '@/components/console/overview/overview-charts';
import { Empty, PageHead, Tabs } from '@/components/console/parts';
import { NewLinkButton } from '@/components/console/verifications/new-link-button';
import { consolePage } from '@/lib/http/console/console-page';
import { PERIODS, periodQuery } from '@/lib/http/console/queries';
import { readOverview } from '@/lib/verification/overview/read-overview';

const periodName = (days: number): string => (days === 1 ? '24 hours' : `${days} days`);

export default consolePage('viewer', async (visit, { query }) => {
  const { days } = periodQuery.parse(query);
  const overview = await readOverview(visit.services, visit.scope, days);
  return (
    <>
      <PageHead
        title="Overview"
        note={`Verifications created in the last ${periodName(days)}.`}
        tools={
          <Tabs
            label="Period"
            current={`?days=${days}`}
            links={PERIODS.map((period) => [`?days=${period}`, periodName(period)])}
          />
        }
      />
      {overview.funnel.length ? (
        <OverviewCharts {...overview} />
      ) : (
        <Empty title="No verifications in this period" tools={<NewLinkButton visit={visit} />}>
          Once someone has been sent a link, this page shows how far people get and where they give up.
        </Empty>
      )}
    </>
  );
});
