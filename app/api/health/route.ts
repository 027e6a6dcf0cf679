import { sql } from 'drizzle-orm';
import { respond } from '@/lib/http/respond';
import { RequestError } from '@/lib/platform/request-error';

export const GET = (): Promise<Response> =>
  respond(async ({ db, vision }) => {
    await Promise.all([db.execute(sql`select 1`), vision.ready()]).catch(() => {
      throw new RequestError('not_ready', 'The database or the models are not available.');
    });
    return { status: 'ok' };
  });
