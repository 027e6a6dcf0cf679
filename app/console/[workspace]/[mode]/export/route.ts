import { Readable } from 'node:stream';
import { downloadRoute } from '@/lib/http/console/console-route';
import { searchQuery } from '@/lib/http/console/queries';
import { readQuery } from '@/lib/http/validate';
import { todayOf } from '@/lib/platform/clock';
import { exportVerifications } from '@/lib/verification/find/export-verifications';

export const GET = downloadRoute('reviewer', async ({ services, scope }, { request, headers }) => {
  headers.set('Content-Type', 'text/csv; charset=utf-8');
  headers.set('Content-Disposition', `attachment; filename="verifications-${todayOf(services.clock)}.csv"`);
  const lines = exportVerifications(services, scope, readQuery(request, searchQuery));
  return Readable.toWeb(Readable.from(lines, { objectMode: false })) as ReadableStream;
});
