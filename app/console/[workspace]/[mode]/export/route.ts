import { Readable } from 'node:stream';
import { downloadRoute } from '@/lib/http/console/console-route';
import { searchQuery } from '@/lib/http/console/queries';
import { readQuery } from '@/lib/http/validate';
import { todayOf } from '@/lib/platform/clock';
import { exportVerifications } from '@/lib/verification/find/export-verifications';
import { recordAudit } from '@/lib/workspace/audit-log';

export const GET = downloadRoute('reviewer', async ({ services, scope, reviewer }, { request, headers }) => {
  headers.set('Content-Type', 'text/csv; charset=utf-8');
  headers.set('Content-Disposition', `attachment; filename="verifications-${todayOf(services.clock)}.csv"`);
  const search = readQuery(request, searchQuery);
  // What was searched for may be somebody's name.
  const { q, ...filters } = search;
  await recordAudit(services, scope, {
    action: 'export.list',
    actor: reviewer,
    details: { ...filters, searched: !!q },
  });
  const lines = exportVerifications(services, scope, search);
  return Readable.toWeb(Readable.from(lines, { objectMode: false })) as ReadableStream;
});
