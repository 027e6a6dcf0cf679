import { sql } from 'drizzle-orm';
import { beforeEach, expect, test } from 'vitest';
import { DAY } from '@/lib/platform/clock';
import { sweepVerifications } from '@/lib/verification/erase/sweep-verifications';
import { doubtfulSelfie, passport, selfie } from '../fixtures';
import { photoForm } from '../support/client';
import { startInstance } from '../support/instance';

const { prepare, link, advance, services } = await startInstance();
const riskOf = async (verification) => (await verification.call('GET', '/risk')).body;
const signalsOf = async (verification) => (await riskOf(verification)).signals.map(({ code }) => code);

async function verify(body, person, number) {
  const verification = await prepare(body, {
    document_front: passport({ person, number }),
    selfie: selfie(person),
  });
  await verification.submit();
  return verification;
}

// Each test starts after retention has erased what the one before it left, which shows that it does.
beforeEach(async () => {
  advance(31 * DAY);
  await sweepVerifications(services);
});

test.each([1, 2])('the same face or document counts only under another external_ref (round %d)', async () => {
  const first = await verify({ external_ref: 'one' }, 'a', 'A11111111');
  const repeat = await verify({ external_ref: 'one' }, 'a', 'A11111111');
  expect(await riskOf(repeat)).toEqual({ score: 0, level: 'low', signals: [] });

  const sameFace = await verify({ external_ref: 'two' }, 'a', 'A22222222');
  expect(await riskOf(sameFace)).toMatchObject({
    score: 40,
    level: 'medium',
    signals: [
      { code: 'face_reused', details: { count: 2, verification_ids: expect.arrayContaining([first.id]) } },
    ],
  });
  expect(await signalsOf(await verify({ external_ref: 'three' }, 'b', 'A11111111'))).toEqual([
    'document_reused',
  ]);
  expect(await riskOf(first)).toMatchObject({ score: 80, level: 'high' });
});

test('an age workflow leaves no face to be recognised by', async () => {
  await verify({ external_ref: 'one', workflow_id: 'age_document' }, 'a', 'A11111111');
  expect(await signalsOf(await verify({ external_ref: 'two' }, 'a', 'A11111111'))).toEqual([]);
});

test('many verifications from one address or device', async () => {
  const seen = [];
  for (let count = 0; count < 5; count++) {
    const verification = await prepare({ ip: '203.0.113.7' });
    await link(verification.url, 'one-browser').upload('selfie', await selfie('a'));
    seen.push(await signalsOf(verification));
  }
  expect(seen).toEqual([[], [], ['busy_device'], ['busy_device'], ['busy_device', 'busy_address']]);
  advance(2 * DAY);
  expect(await signalsOf(await prepare({ ip: '203.0.113.7' }))).toEqual([]);
});

test.each([
  [{ source: 'camera', camera: 'FaceTime HD Camera' }, []],
  [{ source: 'camera', camera: 'OBS Virtual Camera' }, ['virtual_camera']],
  [{ source: 'file', camera: 'OBS Virtual Camera' }, ['selfie_from_file']],
])('a selfie from %j gives %j', async (fields, signals) => {
  const verification = await prepare({ checks: [{ type: 'liveness', allow_file: true }] });
  await verification.call('POST', '/media', photoForm('selfie', await selfie('a'), fields));
  expect(await signalsOf(verification)).toEqual(signals);
});

test('a face from long before the latest decisions is no longer held, and its document still counts', async () => {
  await verify({ external_ref: 'one' }, 'a', 'A11111111');
  await services.db.execute(sql`update face_lists set revision = revision + 250000`);
  expect(await signalsOf(await verify({ external_ref: 'two' }, 'a', 'A11111111'))).toEqual([
    'document_reused',
  ]);
});

test('a document from another country', async () => {
  expect(await signalsOf(await verify({ country: 'BR' }, 'a', 'A11111111'))).toEqual(['country_mismatch']);
});

test('repeated failures, across the verifications of one external_ref', async () => {
  const seen = [];
  for (const external_ref of ['same', 'other', 'same']) {
    const verification = await prepare(
      { external_ref, checks: ['liveness'] },
      { selfie: doubtfulSelfie('a') },
    );
    await verification.submit();
    seen.push((await signalsOf(verification)).includes('repeated_failures'));
  }
  expect(seen).toEqual([false, false, true]);
});
