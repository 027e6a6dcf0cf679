import { timingSafeEqual } from 'node:crypto';
import { Counter, collectDefaultMetrics, Gauge, Histogram, Registry } from 'prom-client';
import { countPendingDeliveries } from '@/lib/delivery/webhooks/delivery-log';
import { SECOND } from '@/lib/platform/clock';
import { hashToken } from '@/lib/platform/ids';
import { RequestError } from '@/lib/platform/request-error';
import type { Services } from '@/lib/store/services';
import { countByStatus } from '@/lib/verification/find/count-verifications';
import { readBacklog } from '@/lib/verification/media/backlog';
import { STATUSES } from '@/lib/vocabulary/lifecycle';
import { findKey } from '@/lib/workspace/api-keys';
import { bearerOf, limitingFailures } from '../credentials';
import { respond } from '../respond';

const BUCKETS = [0.01, 0.025, 0.05, 0.1, 0.25, 0.5, 1, 2.5, 5, 15];

const registry = new Registry();
const named = (name: string, help: string) => ({ name: `selfproof_${name}`, help, registers: [registry] });

/** Of this process. No label ever holds an id. */
export const METRICS = {
  requests: new Counter({
    ...named('requests_total', 'Requests answered'),
    labelNames: ['method', 'route', 'status'],
  }),
  requestSeconds: new Histogram({
    ...named('request_seconds', 'Time to answer'),
    labelNames: ['route'],
    buckets: BUCKETS,
  }),
  jobSeconds: new Histogram({
    ...named('job_seconds', 'Time that jobs took'),
    labelNames: ['job', 'outcome'],
    buckets: BUCKETS,
  }),
};

/** Of the whole installation, so every instance reports the same. */
const SHARED = {
  verifications: new Gauge({
    ...named('verifications', 'Live verifications stored'),
    labelNames: ['status'],
  }),
  backlog: new Gauge(named('backlog_photos', 'Photos waiting to be analysed')),
  backlogAge: new Gauge(named('backlog_age_seconds', 'How long the oldest of them has waited')),
  deliveries: new Gauge(named('pending_webhooks', 'Webhook deliveries not yet made')),
};

export function watchProcess(): void {
  collectDefaultMetrics({ register: registry });
}

async function readShared(services: Services): Promise<void> {
  const totals = await countByStatus(services);
  for (const status of STATUSES)
    SHARED.verifications.set({ status }, totals.find((row) => row.status === status)?.total ?? 0);
  const { photos, oldest } = await readBacklog(services);
  SHARED.backlog.set(photos);
  SHARED.backlogAge.set(oldest ? (services.clock.now().getTime() - oldest.getTime()) / SECOND : 0);
  SHARED.deliveries.set(await countPendingDeliveries(services));
}

/** The figures span every workspace, so of the API keys only the installation's first will do. */
async function authorise(services: Services, given = ''): Promise<void> {
  const { metricsKey } = services.config;
  if (metricsKey && timingSafeEqual(Buffer.from(hashToken(given)), Buffer.from(hashToken(metricsKey))))
    return;
  if (!(await findKey(services, given))?.isFirst)
    throw new RequestError(
      'unauthorized',
      'Send METRICS_KEY, or the first API key, as `Authorization: Bearer`.',
    );
}

export function serveMetrics(request: Request): Promise<Response> {
  return respond(async (services, headers) => {
    await limitingFailures(services, request, () => authorise(services, bearerOf(request)));
    // The process's own figures matter most when the database is down.
    await readShared(services).catch((error: unknown) =>
      services.log.warn({ error }, 'shared metrics not read'),
    );
    headers.set('Content-Type', registry.contentType);
    return new Response(await registry.metrics(), { headers });
  });
}
