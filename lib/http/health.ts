import { sql } from 'drizzle-orm';
import { RequestError } from '@/lib/platform/request-error';
import { respond } from './respond';

/** A `web` process analyses nothing, so it needs no models. */
export function checkHealth(): Promise<Response> {
  return respond(async ({ config, db, vision }) => {
    await Promise.all([db.execute(sql`select 1`), config.role !== 'web' && vision.ready()]).catch(() => {
      throw new RequestError('not_ready', 'The database or the models are not available.');
    });
    return { status: 'ok' };
  });
}
