import { ActionForm } from '@/components/console/forms/action-form';
import { KeepFresh } from '@/components/console/keep-fresh';
import { Empty, PageHead, Pill } from '@/components/console/parts';
import { Pager, Table } from '@/components/console/table';
import { PersonLink } from '@/components/console/verifications/person-link';
import { wordsFor } from '@/components/console/words/checks';
import { duration } from '@/components/console/words/outcomes';
import { consolePage } from '@/lib/http/console/console-page';
import { pageQuery } from '@/lib/http/console/queries';
import { SECOND } from '@/lib/platform/clock';
import { listQueue, type QueueItem } from '@/lib/verification/review/review-queue';

function why({ flags, decidedBy, confidence }: QueueItem): string {
  if (decidedBy !== 'system') return decidedBy === 'sandbox' ? 'Test outcome' : 'Asked for by your gate';
  const warnings = flags.filter(({ level }) => level !== 'info').map(({ code }) => wordsFor(code)[1]);
  return warnings.join(', ') || (confidence === null ? 'A check could not run' : `Confidence ${confidence}`);
}

export default consolePage('viewer', async ({ services, scope, base, role }, { query }) => {
  const { data, pagination } = await listQueue(services, scope, pageQuery.parse(query));
  const now = services.clock.now().getTime();
  const canReview = role !== 'viewer';
  return (
    <>
      <KeepFresh seconds={15} />
      <PageHead
        title="Review queue"
        note="Verifications that the checks could not decide, oldest first."
        tools={
          canReview &&
          data.length > 0 && (
            <ActionForm action="startReviewing" submit="Start reviewing" emphasis="primary" />
          )
        }
      />
      {data.length ? (
        <Table
          label="Waiting for review"
          rows={data}
          columns={{
            person: (row) => (
              <PersonLink row={row} href={`${base}/${canReview ? 'review' : 'verifications'}/${row.id}`} />
            ),
            'why it is here': (row) => (
              <>
                {why(row)} {row.isFlagged && <Pill tone="warn">Flagged</Pill>}{' '}
                {row.holder && <Pill>Open: {row.holder}</Pill>}
              </>
            ),
            workflow: ({ workflowId }) => workflowId,
            waiting: ({ submittedAt }) =>
              submittedAt && duration(Math.max(1, (now - submittedAt.getTime()) / SECOND)),
          }}
        />
      ) : (
        <Empty title="Nothing is waiting" tools={<a href={`${base}/verifications`}>See all verifications</a>}>
          A verification appears here when a check is in doubt. This page keeps itself up to date.
        </Empty>
      )}
      <Pager pagination={pagination} />
    </>
  );
});
