import { parseArgs } from 'node:util';
import { sql } from 'drizzle-orm';
import { CONSOLE_HEADER } from '@/lib/http/console/actions/outcome';
import { basePath } from '@/lib/http/console/visit';
import { systemClock } from '@/lib/platform/clock';
import { readConfig } from '@/lib/platform/config';
import { rowsOf } from '@/lib/platform/database/database';
import { newToken } from '@/lib/platform/ids';
import { createLog } from '@/lib/platform/log';
import { openServices } from '@/lib/runtime/open-services';
import { sweep } from '@/lib/runtime/sweep';
import { startVision } from '@/lib/vision/start-vision';
import { getFirstWorkspace } from '@/lib/workspace/find-workspace';
import { millisecondsFor, percentile } from '../support/percentile';
import { startPostgres } from '../support/postgres';
import { type Site, startSite } from '../support/start-site';
import { figure, report, under } from '../support/table';
import { fill, surnameOf } from './fill';

const LARGE = Number(parseArgs({ options: { count: { type: 'string', default: '100000' } } }).values.count);
const DUE_IN_A_SWEEP = 20;

async function timesOf(runs: number, work: (run: number) => Promise<unknown>): Promise<number[]> {
  const times: number[] = [];
  for (let run = 0; run < runs; run++) times.push(await millisecondsFor(() => work(run)));
  return times;
}

async function signIn({ url, output }: Site): Promise<string> {
  const token = output().match(/\/join\/(\S+)/)?.[1];
  const body = JSON.stringify({ token, name: 'Owner', email: 'owner@mail.example', password: newToken() });
  const response = await fetch(`${url}/console/actions/join`, {
    method: 'POST',
    headers: { [CONSOLE_HEADER]: '1' },
    body,
  });
  return response.headers
    .getSetCookie()
    .map((cookie) => cookie.split(';')[0])
    .join('; ');
}

/** A database of this size with a `web` process on it. The sweep runs here, and so only when it is timed. */
async function deploy(size: number) {
  const postgres = await startPostgres();
  const site = await startSite({ ...postgres.settings, ROLE: 'web', RATE_LIMITS: 'off' });
  const config = readConfig({ ...postgres.settings, DATA_DIR: site.folder });
  const { services, close } = await openServices({
    config,
    clock: systemClock,
    log: createLog('warn'),
    vision: startVision(),
  });
  const scope = { workspaceId: (await getFirstWorkspace(services)).id, isSandbox: false };
  await fill(services, scope, 0, size);
  await sweep(services);
  const ids = await rowsOf<{ id: string }>(
    services.db,
    sql`select id from verifications order by id limit 1000`,
  );
  const { verifications } = site.client;
  const operations: Record<string, (run: number) => Promise<number>> = {
    Create: () => millisecondsFor(() => verifications.create()),
    Get: (run) => millisecondsFor(() => verifications.get(ids[run]?.id ?? '')),
    List: () => millisecondsFor(() => verifications.list()),
    'List by status': () => millisecondsFor(() => verifications.list({ status: 'approved' })),
    async 'Sweep, with 20 to erase'() {
      await services.db.execute(sql`update verifications set due_at = now() where id in
        (select id from verifications where status = 'declined' and redacted_at is null limit ${DUE_IN_A_SWEEP})`);
      return millisecondsFor(() => sweep(services));
    },
  };
  return { site, scope, operations, stop: () => site.stop().then(close).finally(postgres.stop) };
}

const [small, large] = await Promise.all([deploy(LARGE / 10), deploy(LARGE)]);
try {
  const rows = [];
  for (const name of Object.keys(small.operations)) {
    const times: [number[], number[]] = [[], []];
    // In turns, so that both meet the same machine.
    for (let run = 0; run < (name.startsWith('Sweep') ? 15 : 100); run++)
      for (const [side, { operations }] of [small, large].entries())
        times[side]?.push((await operations[name]?.(run)) ?? Number.NaN);
    const [before = 0, after = 0] = times.map((side) => percentile(side, 0.5));
    rows.push(
      under(
        `${name}: ${before.toFixed(1)} ms at ${LARGE / 10}, ${after.toFixed(1)} ms at ${LARGE}`,
        after / before,
        1.5,
        '×',
      ),
    );
  }

  const headers = { Cookie: await signIn(large.site) };
  async function pageTimes(path: string): Promise<number[]> {
    async function open(): Promise<void> {
      const response = await fetch(large.site.url + basePath(large.scope) + path, {
        headers,
        redirect: 'manual',
      });
      if (!/<table|class="bars"/.test(await response.text()))
        throw new Error(`${path} shows nothing (${response.status}).`);
    }
    await timesOf(3, open);
    return timesOf(20, open);
  }
  const LISTS = {
    'all verifications': '/verifications',
    'by status and reason': '/verifications?status=declined&reason=low_confidence',
    'by workflow and date': '/verifications?workflow=kyc&from=2020-01-01',
    'a surname': `/verifications?q=${surnameOf(0)}`,
    'a name that everyone has': '/verifications?q=test',
    'one reference': '/verifications?q=user-77',
    'the last page': `/verifications?page=${LARGE / 50}`,
    'the review queue': '/review',
  };
  for (const [name, path] of Object.entries(LISTS))
    rows.push(under(`Console, ${name}, 95%`, percentile(await pageTimes(path), 0.95), 200, 'ms'));
  rows.push(figure('Console, the overview of them all, median', percentile(await pageTimes(''), 0.5), 'ms'));
  report(rows);
} finally {
  await Promise.all([small.stop(), large.stop()]);
}
