import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { sql } from 'drizzle-orm';
import fc from 'fast-check';
import { afterAll, expect, test } from 'vitest';
import { rowsOf } from '@/lib/platform/database/database';
import { openEmbedded } from '@/lib/platform/database/embedded/open-embedded';
import { takeTurns } from '@/lib/platform/database/embedded/take-turns';
import { vacuumWhatNeedsIt } from '@/lib/platform/database/vacuum';

const folder = mkdtempSync(join(tmpdir(), 'selfproof-'));
const { db, close } = await openEmbedded(folder);
afterAll(() => close().then(() => rmSync(folder, { recursive: true })));
await db.execute(sql`create table items (id int primary key, bytes bytea)`);
const insert = (handle, id) => handle.execute(sql`insert into items values (${id}, ${Uint8Array.of(0, id)})`);

test('after an error of any kind the connection goes on, and a failed transaction leaves nothing', async () => {
  await insert(db, 1);
  await expect(insert(db, 1)).rejects.toMatchObject({ cause: { code: '23505' } });
  await expect(db.execute(sql`select nothing from ${1}`)).rejects.toMatchObject({ cause: { code: '42601' } });
  const outside = [];
  await expect(
    db.transaction(async (tx) => {
      await insert(tx, 2);
      outside.push(insert(db, 3).then(() => {}));
      await insert(tx, 1);
    }),
  ).rejects.toThrow();
  await expect(
    db.transaction((tx) => insert(tx, 4).then(() => insert(tx, 1).catch(() => {}))),
  ).rejects.toThrow('rolled back');
  await Promise.all(outside);
  expect(await rowsOf(db, sql`select * from items order by id`)).toEqual(
    [1, 3].map((id) => ({ id, bytes: Uint8Array.of(0, id) })),
  );
});

test('a table with many dead rows is vacuumed', async () => {
  await db.execute(sql`insert into items select generate_series(10, 1000)`);
  await db.execute(sql`delete from items where id >= 10`);
  await db.execute(sql`select pg_stat_force_next_flush()`);
  await vacuumWhatNeedsIt(db);
  expect(await rowsOf(db, sql`select reltuples, relpages from pg_class where relname = 'items'`)).toEqual([
    { reltuples: 2, relpages: 1 },
  ]);
});

test('whatever the mix, everything gets its turn, and never two at once', async () => {
  const lanes = fc.array(fc.array(fc.constantFrom('query', 'transaction'), { maxLength: 80, size: 'max' }), {
    maxLength: 5,
  });
  await fc.assert(
    fc.asyncProperty(lanes, async (given) => {
      const inTurn = takeTurns();
      let running = 0;
      const work = async () => {
        expect(++running).toBe(1);
        await null;
        running--;
      };
      await Promise.all(
        given.map(async (kinds) => {
          for (const kind of kinds) await inTurn(kind, work);
        }),
      );
    }),
    { seed: 1 },
  );
});
