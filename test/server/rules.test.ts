// Rules that must hold whatever order the calls come in.
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { blurred, passport, selfie } from '../fixtures';
import { startInstance } from '../support/instance';

const { api, create, link, withKey } = await startInstance();
const sandbox = await withKey({ mode: 'test' });
await sandbox.api('POST', '/workflows', { id: 'gated', external_gate: true, keep_flagged: true });

const notes = 'A reason.';
const post = (path, body?) => (verification) => verification.call('POST', path, body);
const each = (name, values, call) => values.map((value) => [`${name} ${value}`, call(value)]);
const CALLS = Object.fromEntries([
  ...each('checks', ['approved', 'declined', 'review', 'resubmission_requested'], (status) =>
    post('/sandbox', { status }),
  ),
  ...each('gate', ['approved', 'declined', 'review'], (status) => post('/external', { status })),
  ...each('review', ['approved', 'rejected', 'flagged'], (decision) => post('/reviews', { decision, notes })),
  ...each('overturn', ['approved', 'declined'], (status) => post('/overturn', { status, notes })),
  ...['revoke', 'expire', 'resume', 'hold'].map((name) => [name, post(`/${name}`)]),
  ['lift', (verification) => verification.call('DELETE', '/hold')],
  ['erase', (verification) => verification.call('DELETE', '/data')],
  ['withdraw', (verification) => link(verification.url).call('DELETE', '/data')],
]);
const named = (pattern) => fc.constantFrom(...Object.keys(CALLS).filter((name) => pattern.test(name)));
// Most calls are refused in most statuses, so a sequence starts with a decision and favours what changes one.
const sequences = fc
  .tuple(
    named(/^checks/),
    fc.array(fc.oneof(named(/./), named(/^(gate|review|overturn)/)), { minLength: 7, maxLength: 10 }),
  )
  .map(([first, rest]) => [first, ...rest]);

/** Makes the calls on a new verification, and has `check` look after each one that was taken. */
async function afterEachCall(names, body, check) {
  const verification = await sandbox.create(body);
  for (const name of names) {
    const before = await verification.get();
    const { status } = await CALLS[name](verification);
    expect(status, name).toBeLessThan(500);
    if (status < 300) await check(verification, name, before, await verification.get());
    else expect((await verification.get()).status).toBe(before.status);
  }
}

test('every way to approved passes the gate', async () => {
  const ways = new Set();
  const property = fc.asyncProperty(sequences, (names) => {
    let isLeftToReviewer = false;
    return afterEachCall(names, { workflow_id: 'gated' }, (_verification, name, before, { status }) => {
      if (status === 'approved' && before.status !== status) {
        expect(before.status === 'awaiting_external' || isLeftToReviewer, name).toBe(true);
        ways.add(`${before.status}, ${name}`);
      }
      if (status !== before.status) isLeftToReviewer = name === 'gate review';
    });
  });
  await fc.assert(property, {
    seed: 1,
    numRuns: 40,
    examples: [[['checks review', 'review approved', 'gate review', 'review approved']]],
  });
  expect(ways.size).toBeGreaterThanOrEqual(3);
});

test('no two answers disagree about a status, and nothing held is erased', async () => {
  const seen = new Set();
  const property = fc.asyncProperty(sequences, (names) =>
    afterEachCall(names, {}, async (verification, name, before, now) => {
      const { id, status, reason } = now;
      const result = await verification.call('GET', '/result');
      if (result.status === 200) expect(result.body).toMatchObject({ status, reason });
      else expect(result.code).toBe('result_not_ready');
      const listed = await sandbox.api('GET', `/verifications?status=${status}&limit=1`);
      expect(listed.body.data).toMatchObject([{ id, status }]);
      if (before.legal_hold && name !== 'lift') expect(now.redacted_at).toBe(before.redacted_at);
      seen.add(status);
    }),
  );
  await fc.assert(property, { seed: 2, numRuns: 30 });
  expect([...seen]).toEqual(expect.arrayContaining(['approved', 'declined', 'review', 'revoked', 'expired']));
});

await api('POST', '/workflows', { id: 'adults', checks: ['document', 'face_match', 'liveness', 'age'] });
const DOCUMENTS = {
  own: {},
  expired: { number: 'XK1000001', expiryDate: '2021-05-31' },
  minor: { birthDate: `${new Date().getUTCFullYear() - 15}-04-12` },
  older: { birthDate: '1980-04-12' },
  renamed: { firstName: 'KARIN', lastName: 'LINDQVIST' },
};

/** Sends each document with a blurry selfie, and then the person's own with a good one. */
async function retake(earlier) {
  const verification = await create({ workflow_id: 'adults' });
  await verification.consent();
  const face = await selfie('a');
  for (const [at, name] of [...earlier, 'own'].entries()) {
    await verification.upload('document_front', await passport(DOCUMENTS[name]), 'passport');
    await verification.upload('selfie', at < earlier.length ? await blurred(face) : face);
    if ((await verification.submit()).status !== 'resubmission_requested') break;
  }
  return verification.result();
}

test('a retake forgets nothing, and swapping an expired document for a valid one is ordinary', async () => {
  const earlier = fc.array(fc.constantFrom(...Object.keys(DOCUMENTS)), { minLength: 1, maxLength: 2 });
  const property = fc.asyncProperty(earlier, async (names) => {
    const { status, flags } = await retake(names);
    const isOrdinary = names.every((name) => name === 'own' || name === 'expired');
    expect(status).toBe(isOrdinary ? 'approved' : 'review');
    const codes = flags.map(({ code }) => code);
    expect(codes.includes('details_changed')).toBe(!isOrdinary);
    expect(codes.includes('earlier_critical_flag')).toBe(names.includes('minor'));
  });
  const examples = [[['minor']], [['expired']], [['renamed']]];
  await fc.assert(property, { seed: 3, numRuns: 6, examples, endOnFailure: true });
});

test('a minor’s passport counts even if it is replaced before it is submitted', async () => {
  const verification = await create({ workflow_id: 'adults' });
  await verification.consent();
  await verification.upload('document_front', await passport(DOCUMENTS.minor), 'passport');
  await verification.analysed();
  await verification.upload('document_front', await passport(), 'passport');
  await verification.upload('selfie', await selfie('a'));
  expect((await verification.submit()).status).toBe('review');
});
