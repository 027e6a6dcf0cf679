import { eq } from 'drizzle-orm';
import { afterAll, expect, test } from 'vitest';
import { openBlobStore } from '@/lib/platform/blobs/open-blob-store';
import { DAY, MINUTE } from '@/lib/platform/clock';
import { media, verifications } from '@/lib/store/schema';
import { selfie } from '../fixtures';
import { photoForm, until } from '../support/client';
import { startInstance } from '../support/instance';
import { startS3 } from '../support/s3';
import { ANY_PICTURE, decideInSandbox } from '../support/sandbox';

const s3 = await startS3();
afterAll(s3.close);
const instance = await startInstance({ ...s3.settings, MAX_BACKLOG: '2' });
const { services, advance, sweep, logged } = instance;
const sandbox = await instance.withKey({ mode: 'test' });
const SELFIE_ONLY = { checks: ['liveness'] };

test('a wrong bucket or key stops the start, with the server’s own word for it', async () => {
  const open = (changes) => openBlobStore({ ...services.config, s3: { ...services.config.s3, ...changes } });
  await expect(open({ bucket: 'other' })).rejects.toThrow(/Cannot use S3_BUCKET other.*404 NoSuchBucket/);
  await expect(open({ credentials: { accessKeyId: 'wrong', secretAccessKey: 'wrong' } })).rejects.toThrow(
    /403 InvalidAccessKeyId/,
  );
});

test('a photo stored on the disk before the bucket was set is still read, and removed', async () => {
  const disk = await openBlobStore({ ...services.config, s3: null });
  await disk.put('med_00', Buffer.from('sealed'));
  const both = await openBlobStore(services.config);
  expect(await both.get('med_00')).toEqual(Buffer.from('sealed'));
  await both.remove('med_00');
  expect(await disk.get('med_00')).toBeNull();
});

test('an upload whose store lost the answer is refused, and the sweep removes what it left', async () => {
  const verification = await sandbox.prepare(SELFIE_ONLY);
  s3.setFault('loses_answers');
  const refusal = await verification.upload('selfie', ANY_PICTURE);
  s3.setFault(null);
  expect([refusal.status, refusal.code, refusal.headers.get('Retry-After')]).toEqual([
    503,
    'storage_unavailable',
    '5',
  ]);
  expect((await verification.get()).status).toBe('created');
  const { id } = (await verification.upload('selfie', ANY_PICTURE)).body;
  expect(s3.storedIds()).toHaveLength(2);
  advance(2 * MINUTE);
  await sweep();
  expect(s3.storedIds()).toEqual([id]);
});

test('a store that is down for a while costs nobody their decision, and delays an erasure no longer', async () => {
  const verification = await instance.prepare(SELFIE_ONLY, { selfie: selfie('a') });
  await verification.submit();
  s3.setFault('refuses');
  await verification.call('POST', '/reprocess');
  await until(() => logged.some((line) => line.includes('analysis put off')));
  s3.setFault(null);
  expect((await verification.decided()).status).toBe('approved');

  const [{ id }] = (await verification.call('GET', '/documents')).body.data;
  s3.setFault('refuses');
  expect((await verification.call('DELETE', '/data')).status).toBe(200);
  await sweep();
  s3.setFault(null);
  await sweep();
  expect(s3.storedIds()).not.toContain(id);
});

test('a long backlog turns newcomers away with Retry-After, and lets those under way finish', async () => {
  const underWay = await instance.prepare({}, { document_front: ANY_PICTURE });
  await underWay.analysed();
  const waiting = [
    await decideInSandbox(sandbox, 'review', SELFIE_ONLY),
    await decideInSandbox(sandbox, 'review', SELFIE_ONLY),
  ];
  const mark = async (analysis) => {
    for (const { id } of waiting)
      await services.db.update(media).set({ analysis }).where(eq(media.verificationId, id));
  };
  await mark('pending');
  const newcomer = await instance.prepare(SELFIE_ONLY);
  const refusal = await newcomer.upload('selfie', ANY_PICTURE);
  expect([refusal.status, refusal.code, refusal.headers.get('Retry-After')]).toEqual([
    503,
    'overloaded',
    '10',
  ]);
  expect((await underWay.upload('selfie', ANY_PICTURE)).status).toBe(201);
  await mark('skipped');
  expect((await newcomer.upload('selfie', ANY_PICTURE)).status).toBe(201);
});

test('of many large uploads at once some are told to wait, and then there is room again', async () => {
  const verification = await sandbox.prepare(SELFIE_ONLY);
  const large = () => verification.call('POST', '/media', photoForm('selfie', Buffer.alloc(28 * 2 ** 20)));
  const codes = (await Promise.all(Array.from({ length: 6 }, large))).map(({ code }) => code);
  expect(new Set(codes)).toEqual(new Set(['overloaded', 'unsupported_media']));
  expect((await large()).code).toBe('unsupported_media');
});

test('a verification that the sweep fails on holds up no other, and the totals stay exact', async () => {
  const [broken, sound] = [await sandbox.create(), await sandbox.create()];
  const setWorkflow = (workflow) =>
    services.db.update(verifications).set({ workflow }).where(eq(verifications.id, broken.id));
  const [{ workflow }] = await services.db
    .select()
    .from(verifications)
    .where(eq(verifications.id, broken.id));
  await setWorkflow({ ...workflow, retentionDays: 'never' });
  advance(8 * DAY);
  await sweep();
  await setWorkflow(workflow);
  expect([(await broken.get()).status, (await sound.get()).status]).toEqual(['created', 'expired']);

  for (const query of ['', '?status=created', '?status=expired', '?status=review']) {
    const { data, pagination } = (await sandbox.api('GET', `/verifications${query}`)).body;
    expect([query, pagination.total]).toEqual([query, data.length]);
  }
});
