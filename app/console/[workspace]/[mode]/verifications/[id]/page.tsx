import { Checks } from '@/components/console/case/checks';
import { EarlierAttempts, Reviews, RiskSignals } from '@/components/console/case/history';
import { Identity, titleOf } from '@/components/console/case/identity';
import { OnRequest } from '@/components/console/case/on-request';
import { Photos } from '@/components/console/case/photos';
import { ProofOfAddress } from '@/components/console/case/proof-of-address';
import { ConsentRecord, Timeline } from '@/components/console/case/timeline';
import { VerificationActions } from '@/components/console/case/verification-actions';
import { WatchlistHits } from '@/components/console/case/watchlist-hits';
import { KeepFresh } from '@/components/console/keep-fresh';
import { Card, Details, PageHead, StatusPill } from '@/components/console/parts';
import { Deliveries } from '@/components/console/settings/deliveries';
import { Time } from '@/components/console/time';
import { REASON_WORDS } from '@/components/console/words/outcomes';
import { deliveriesAbout } from '@/lib/delivery/webhooks/delivery-log';
import { consolePage } from '@/lib/http/console/console-page';
import { listEvents } from '@/lib/verification/change/audit-trail';
import { findVerification } from '@/lib/verification/find/find-verification';
import { presentCase } from '@/lib/verification/views/present-case';
import { awaitsPerson, isFinal } from '@/lib/vocabulary/lifecycle';
import { findConsentWording } from '@/lib/workspace/consent-texts';

export default consolePage('viewer', async (visit, { id }) => {
  const { services, scope, base, role } = visit;
  const stored = await findVerification(services, scope, id);
  const view = await presentCase(services, stored);
  const events = await listEvents(services, stored);
  const deliveries = await deliveriesAbout(services, id);
  const consent = events.findLast(({ type }) => type === 'consent_given');
  const { status, reason, metadata, ...verification } = view.verification;
  const isChanging = !isFinal(status) || deliveries.some(({ attempts }) => attempts.length === 0);
  const canAct = role !== 'viewer';

  return (
    <>
      {isChanging && <KeepFresh seconds={status === 'submitted' ? 1 : 5} />}
      <PageHead
        title={titleOf(view)}
        note={
          <>
            <StatusPill status={status} /> {reason && REASON_WORDS[reason]}
          </>
        }
      />
      {canAct && <VerificationActions visit={visit} view={view} />}
      <div className="beside">
        <div className="pile">
          {view.result && <Checks result={view.result} />}
          <Identity view={view} />
          <WatchlistHits hits={view.result?.watchlist_hits ?? []} />
          {view.proof && <ProofOfAddress proof={view.proof} />}
          {canAct && view.photos.length > 0 && (
            <Card title="Photos">
              <OnRequest label="the photos">
                <Photos base={base} view={view} />
              </OnRequest>
            </Card>
          )}
          <Reviews reviews={view.reviews} />
          <EarlierAttempts base={base} view={view} showsPhotos={canAct} />
          <Card title="Webhook deliveries">
            {deliveries.length ? (
              <Deliveries visit={visit} rows={deliveries} by="verification" />
            ) : (
              <p className="muted">None in the last 30 days. An owner can add an endpoint under Webhooks.</p>
            )}
          </Card>
        </div>
        <div className="pile">
          <Card title="Details">
            <Details
              rows={{
                Id: <code>{id}</code>,
                Workflow: verification.workflow_id,
                Reference: verification.external_ref,
                Tags: verification.tags.join(', '),
                'Attempts left': verification.attempts_remaining,
                'Link lasts until': awaitsPerson(status) && <Time at={verification.expires_at} />,
                'To be erased': isFinal(status) && stored.dueAt && <Time at={stored.dueAt} />,
                Erased: verification.redacted_at && <Time at={verification.redacted_at} />,
                Metadata: metadata && <code>{JSON.stringify(metadata)}</code>,
              }}
            />
          </Card>
          <RiskSignals base={base} risk={view.risk} />
          <ConsentRecord
            given={consent}
            text={
              consent &&
              (await findConsentWording(
                services,
                scope.workspaceId,
                Number(consent.data.version),
                String(consent.data.locale),
              ))
            }
          />
          <Timeline events={events} />
        </div>
      </div>
    </>
  );
});
