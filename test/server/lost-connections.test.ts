import { sql } from 'drizzle-orm';
import pg from 'pg';
import { expect, test, vi } from 'vitest';
import { openPostgres } from '@/lib/platform/database/open-postgres';
import { createLog } from '@/lib/platform/log';
import { asOutage } from '@/lib/platform/outage';
import { POSTGRES_URL } from '../support/database';

test.runIf(POSTGRES_URL)(
  'transactions whose connections die as they begin are outages, and leave the pool whole',
  async () => {
    const { db, close } = await openPostgres(POSTGRES_URL, createLog('silent'));
    const { query } = pg.Client.prototype;
    const cut = vi.spyOn(pg.Client.prototype, 'query').mockImplementation(function (...args) {
      this.connection.stream.destroy();
      return query.apply(this, args);
    });
    // More than the pool holds.
    for (let count = 0; count < 12; count++)
      expect(asOutage(await db.transaction(async () => {}).catch((error) => error)).code).toBe('not_ready');
    cut.mockRestore();
    expect((await db.transaction((tx) => tx.execute(sql`select 1 as one`))).rows).toEqual([{ one: 1 }]);
    await close();
  },
);
