import sharp from 'sharp';
import { describe, expect, test } from 'vitest';
import { DAY, MINUTE } from '@/lib/platform/clock';
import { passport } from '../fixtures';
import { startInstance } from '../support/instance';
import { ANY_PICTURE, decideInSandbox } from '../support/sandbox';

const { api, create, prepare, link, send, advance, sweep, withKey } = await startInstance();
const sandbox = await withKey({ mode: 'test' });
const document = () => ({ document_front: passport() });

test('the list filters and pages, newest first', async () => {
  const ids = [];
  for (const tags of [['a'], ['a', 'b'], []])
    ids.unshift((await sandbox.create({ external_ref: 'listed', tags })).id);
  const declined = await decideInSandbox(sandbox, { status: 'declined', reason: 'fraud_detected' });
  const found = async (query) => (await sandbox.api('GET', `/verifications?${query}`)).body;
  const idsOf = async (query) => (await found(query)).data.map(({ id }) => id);

  expect(await idsOf('external_ref=listed')).toEqual(ids);
  expect(await idsOf('tag=a&status=created')).toEqual(ids.slice(1));
  expect(await idsOf('reason=fraud_detected')).toEqual([declined.id]);
  expect(await found('external_ref=listed&limit=1&offset=1')).toMatchObject({
    data: [{ id: ids[1] }],
    pagination: { total: 3, limit: 1, offset: 1 },
  });
  expect((await found('status=done&tag=%00')).error.details.fields).toEqual({
    status: expect.any(String),
    tag: expect.any(String),
  });
});

test('a patch replaces what it names, and null clears', async () => {
  const verification = await sandbox.create({
    external_ref: 'old',
    tags: ['a'],
    metadata: { a: 1 },
    applicant: { name: 'Kept' },
  });
  const { body } = await verification.call('PATCH', '', { external_ref: null, metadata: { b: 2 } });
  expect([body.external_ref, body.tags, body.metadata, body.applicant]).toEqual([
    null,
    ['a'],
    { b: 2 },
    { name: 'Kept' },
  ]);
});

test('a signed URL gives the photo with no key, for 300 s, and the view is recorded', async () => {
  const verification = await sandbox.prepare({}, { selfie: ANY_PICTURE });
  const [photo] = (await verification.call('GET', '/documents')).body.data;
  const path = photo.url.replace('http://localhost:3000', '');
  expect(photo).toMatchObject({ type: 'selfie', mime_type: 'image/jpeg', expires_in: 300 });
  expect(await sharp(await (await send(path)).arrayBuffer()).metadata()).toMatchObject({
    format: 'jpeg',
    width: 200,
  });
  expect((await verification.events()).at(-1).type).toBe('media_viewed');
  expect((await send(path.replace('expires=', 'expires=1'))).status).toBe(401);

  const [longer] = (await verification.call('GET', '/documents?expires_in=3600')).body.data;
  advance(6 * MINUTE);
  expect([
    (await send(path)).status,
    (await send(longer.url.replace('http://localhost:3000', ''))).status,
  ]).toEqual([410, 200]);
});

describe('workflows', () => {
  test('one of your own sets the rules, and a verification keeps its snapshot', async () => {
    const fields = {
      id: 'cards',
      checks: ['document'],
      document_types: ['id_card'],
      attempts: 2,
      retention_days: 1,
    };
    expect(await sandbox.api('POST', '/workflows', fields)).toMatchObject({
      status: 201,
      body: { ...fields, minimum_age: 18 },
    });
    for (const id of ['cards', 'kyc'])
      expect((await sandbox.api('POST', '/workflows', { id })).code).toBe('workflow_exists');

    const verification = await sandbox.prepare({ workflow_id: 'cards' });
    await sandbox.api('DELETE', '/workflows/cards');
    expect((await sandbox.api('POST', '/verifications', { workflow_id: 'cards' })).code).toBe(
      'invalid_request',
    );
    expect((await verification.upload('document_front', ANY_PICTURE, 'passport')).code).toBe(
      'document_not_accepted',
    );
    expect((await verification.call('POST', '/revoke')).body.attempts_remaining).toBe(2);
    advance(DAY);
    await sweep();
    expect((await verification.get()).redacted_at).not.toBeNull();
  });

  test('a built-in one can be changed and reset, and its challenge age follows the minimum', async () => {
    expect((await api('PATCH', '/workflows/age_estimation', { minimum_age: 21 })).body.challenge_age).toBe(
      33,
    );
    expect((await sandbox.api('GET', '/workflows/age_estimation')).body.minimum_age).toBe(18);
    await api('DELETE', '/workflows/age_estimation');
    expect(
      (await api('GET', '/workflows')).body.data.find(({ id }) => id === 'age_estimation').minimum_age,
    ).toBe(18);
  });

  test('a document from a country that is not accepted is not usable', async () => {
    const verification = await prepare({ checks: [{ type: 'document', countries: ['de'] }] }, document());
    expect((await verification.analysed()).media[0].problem).toBe('country_not_accepted');
    expect((await verification.submit()).status).toBe('resubmission_requested');
  });

  test('one active verification for each external_ref, even among simultaneous calls', async () => {
    await api('POST', '/workflows', { id: 'single', one_active_per_ref: true });
    const start = () => api('POST', '/verifications', { workflow_id: 'single', external_ref: 'u1' });
    const answers = await Promise.all(Array.from({ length: 6 }, start));
    const { id } = answers.find(({ status }) => status === 201).body;
    expect(
      answers.filter(({ body }) => body.error?.details.verification_id === id).map(({ code }) => code),
    ).toEqual(Array(5).fill('active_verification_exists'));

    await api('POST', `/verifications/${id}/expire`);
    expect((await start()).status).toBe(201);
    expect((await api('POST', `/verifications/${id}/resume`)).code).toBe('active_verification_exists');
  });
});

test('the gate holds what the checks passed, and has the last word', async () => {
  await api('POST', '/workflows', { id: 'gated', checks: ['document'], external_gate: true });
  const verification = await prepare({ workflow_id: 'gated' }, document());
  expect((await verification.call('POST', '/external', { status: 'approved' })).code).toBe('invalid_state');
  expect((await verification.submit()).status).toBe('awaiting_external');
  await verification.call('POST', '/external', { status: 'declined', reason: 'Credit check' });
  expect(await verification.result()).toMatchObject({
    status: 'declined',
    reason: 'external_declined',
    decided_by: 'external',
    extracted_data: { last_name: 'ERIKSSON' },
    history: [{ status: 'awaiting_external' }],
  });
});

test("reprocessing applies today's workflow, spends nothing and keeps the history", async () => {
  await api('POST', '/workflows', { id: 'adults', checks: ['document', 'age'] });
  const verification = await prepare({ workflow_id: 'adults' }, document());
  expect((await verification.call('POST', '/reprocess')).code).toBe('invalid_state');
  await verification.submit();
  const { token } = (await verification.call('POST', '/token')).body;

  await api('PATCH', '/workflows/adults', { minimum_age: 99 });
  await verification.call('POST', '/reprocess');
  expect(await verification.decided()).toMatchObject({
    status: 'declined',
    reason: 'age_under_minimum',
    attempts_remaining: 4,
  });
  expect((await verification.result()).history).toMatchObject([{ status: 'approved', attempt: 1 }]);
  expect((await api('POST', '/tokens/validate', { token })).body.reason).toBe('TOKEN_REVOKED');

  await api('PATCH', '/workflows/adults', { checks: ['document', 'liveness'] });
  expect((await verification.call('POST', '/reprocess')).body.error.details).toEqual({ missing: ['selfie'] });
});

test('a review decides once; any other is only recorded', async () => {
  const verification = await decideInSandbox(sandbox, 'review');
  const review = (decision, rest = {}) =>
    verification.call('POST', '/reviews', { decision, notes: `Marked ${decision}`, ...rest });
  expect([
    (await review('approved', { notes: ' ' })).status,
    (await review('approved', { check_ids: ['chk_none'] })).status,
  ]).toEqual([400, 400]);

  await review('flagged', { check_ids: [(await verification.result()).checks[0].id] });
  expect((await verification.get()).status).toBe('review');
  await review('rejected');
  await review('approved');
  expect(await verification.get()).toMatchObject({
    status: 'declined',
    reason: 'reviewer_declined',
    decided_by: 'reviewer',
  });
  expect((await verification.call('GET', '/reviews')).body.data).toMatchObject(
    ['approved', 'rejected', 'flagged'].map((decision) => ({
      decision,
      notes: `Marked ${decision}`,
      reviewer: { id: sandbox.key.id },
    })),
  );
});

describe('the sandbox', () => {
  test('takes any picture, and acts on the chosen outcome as on a decision', async () => {
    const verification = await decideInSandbox(sandbox, {
      status: 'resubmission_requested',
      reason: 'liveness_failed',
    });
    expect(await verification.get()).toMatchObject({
      is_sandbox: true,
      missing_media: ['selfie'],
      attempts_remaining: 4,
      decided_by: 'sandbox',
    });
    await verification.upload('selfie', ANY_PICTURE);
    expect((await verification.submit()).status).toBe('sandbox_pending');
    expect(
      (await verification.call('POST', '/sandbox', { status: 'approved', reason: 'fraud_detected' })).code,
    ).toBe('invalid_request');
    expect((await link(verification.url).call('POST', '/sandbox', { status: 'approved' })).body.status).toBe(
      'approved',
    );
  });

  test('takes a new verification to an outcome in one call, but not from its link', async () => {
    const verification = await (await withKey({ mode: 'test' })).create({ workflow_id: 'identity' });
    const choose = (caller, body) => caller.call('POST', '/sandbox', body);
    expect((await choose(link(verification.url), { status: 'approved' })).code).toBe('invalid_state');
    expect((await choose(verification, { status: 'approved', reason: 'fraud_detected' })).status).toBe(400);
    expect((await verification.get()).status).toBe('created');

    await choose(verification, { status: 'resubmission_requested' });
    expect((await choose(verification, { status: 'approved' })).body.attempts_remaining).toBe(3);
    expect(await verification.result()).toMatchObject({
      status: 'approved',
      extracted_data: { last_name: 'SPECIMEN', document_type: 'passport' },
    });
    expect((await choose(verification, { status: 'declined' })).code).toBe('invalid_state');
  });

  test('never decides a live verification', async () => {
    expect((await (await create()).call('POST', '/sandbox', { status: 'approved' })).code).toBe(
      'invalid_state',
    );
    const verification = await prepare({ workflow_id: 'basic' }, { document_front: ANY_PICTURE });
    await verification.call('POST', '/submit');
    for (const caller of [verification, link(verification.url)]) {
      expect((await caller.call('POST', '/sandbox', { status: 'approved' })).code).toBe('invalid_state');
    }
    expect((await verification.decided()).status).toBe('resubmission_requested');
  });
});

test('the list takes a span of time', async () => {
  const made = [];
  for (const _ of [0, 1, 2]) {
    made.push((await create({ tags: ['dated'] })).created);
    advance(2 * DAY);
  }
  const [first, second, third] = made;
  const list = (query) => api('GET', `/verifications?${new URLSearchParams(query)}`);
  const idsOf = async (query) => (await list({ tag: 'dated', ...query })).body.data.map(({ id }) => id);
  expect(await idsOf({ created_after: second.created_at.slice(0, 10) })).toEqual([third.id, second.id]);
  expect(await idsOf({ created_before: second.created_at.replace('Z', '+00:00') })).toEqual([first.id]);
  const span = { created_after: second.created_at, created_before: third.created_at };
  expect((await list(span)).body).toMatchObject({ data: [{ id: second.id }], pagination: { total: 1 } });
  for (const created_after of ['31/01/2030', '2030-02-30', '2030-01-31T09:00'])
    expect((await list({ created_after })).status).toBe(400);
});
