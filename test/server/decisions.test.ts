import { describe, expect, test, vi } from 'vitest';
import { blurred, doubtfulSelfie, idCardBack, idCardFront, passport, selfie } from '../fixtures';
import { until } from '../support/client';
import { startInstance } from '../support/instance';

const { prepare, create, link, services, storedFiles } = await startInstance();
const HOLDER = { firstName: 'Maren', lastName: 'Okafor', birthDate: '1988-03-14', number: 'C01X00T47' };
const good = () => ({ document_front: passport(HOLDER), selfie: selfie('a') });

test('kyc approves a passport with its holder, and returns the identity', async () => {
  const verification = await prepare({}, good());
  expect((await verification.call('GET', '/result')).code).toBe('result_not_ready');

  expect(await verification.submit()).toMatchObject({
    status: 'approved',
    reason: null,
    attempts_remaining: 4,
    decided_by: 'system',
    completed_at: expect.any(String),
  });
  const result = await verification.result();
  expect(result.extracted_data).toMatchObject({
    first_name: 'MAREN',
    last_name: 'OKAFOR',
    date_of_birth: '1988-03-14',
    document_number: 'C01X00T47',
    document_type: 'passport',
  });
  expect(result.confidence).toBeGreaterThanOrEqual(80);
  expect(result.checks.map(({ type }) => type)).toEqual(verification.created.checks);
  expect(result.checks.every(({ id, outcome }) => id.startsWith('chk_') && outcome === 'clear')).toBe(true);
  expect((await verification.events()).map(({ type }) => type)).toEqual([
    'created',
    'consent_given',
    'media_uploaded',
    'started',
    'media_uploaded',
    'submitted',
    'approved',
  ]);
});

test('basic needs no selfie', async () => {
  const photos = { document_front: idCardFront(), document_back: idCardBack() };
  const verification = await prepare({ workflow_id: 'basic' }, photos, 'id_card');
  expect((await verification.submit()).status).toBe('approved');
  expect((await verification.result()).scores.face_match).toBeNull();
});

test('age_document keeps the age answer, and neither the identity nor the photos', async () => {
  const before = storedFiles().length;
  const verification = await prepare({ workflow_id: 'age_document' }, good());
  expect(storedFiles()).toHaveLength(before + 2);
  await verification.submit();
  const result = await verification.result();
  expect(result).toMatchObject({ status: 'approved', over_minimum_age: true });
  expect(JSON.stringify(result)).not.toMatch(/OKAFOR|1988|C01X00T47/);
  await until(() => storedFiles().length === before);
});

test('a card called a passport does not skip its back', async () => {
  const verification = await prepare({}, { document_front: idCardFront(), selfie: selfie('a') }, 'passport');
  expect(await verification.submit()).toMatchObject({
    status: 'resubmission_requested',
    reason: 'document_quality',
  });
});

test('a sharp passport that cannot be read is asked for once more, and then goes to review', async () => {
  const worn = (number) => passport({ number, mrz: ['', ''] });
  const verification = await prepare({}, { document_front: worn('W11111111'), selfie: selfie('a') });
  expect((await verification.analysed()).media[0].problem).toBe('document_unreadable');
  await verification.upload('document_front', await worn('W22222222'));
  expect((await verification.submit()).status).toBe('review');
});

test('a minimum age given at creation is applied', async () => {
  const checks = ['document', { type: 'age', minimum_age: 99 }];
  const verification = await prepare({ checks }, { document_front: passport(HOLDER) });
  expect(await verification.submit()).toMatchObject({ status: 'declined', reason: 'age_under_minimum' });
});

describe('attempts', () => {
  test('twenty simultaneous submits spend one', async () => {
    const verification = await prepare({}, good());
    const answers = await Promise.all(Array.from({ length: 20 }, () => verification.call('POST', '/submit')));
    expect(answers.filter(({ status }) => status === 200)).toHaveLength(1);
    expect(answers.filter(({ code }) => code === 'invalid_state')).toHaveLength(19);
    expect(await verification.decided()).toMatchObject({ status: 'approved', attempts_remaining: 4 });
    expect((await verification.events()).filter(({ type }) => type === 'approved')).toHaveLength(1);
  });

  test('a resubmission asks only for the faulty photo', async () => {
    const verification = await prepare({}, { ...good(), document_front: blurred(await passport()) });
    expect(await verification.submit()).toMatchObject({
      status: 'resubmission_requested',
      reason: 'document_quality',
      missing_media: ['document_front'],
      attempts_remaining: 4,
    });
    expect((await verification.call('POST', '/submit')).body.error.details.missing).toEqual([
      'document_front',
    ]);

    expect((await verification.upload('document_front', await passport())).body.status).toBe('started');
    expect(await verification.submit()).toMatchObject({
      status: 'approved',
      reason: null,
      attempts_remaining: 3,
    });
  });

  test('a fifth that would ask again is declined', async () => {
    const verification = await prepare({}, { document_front: passport() });
    const outcomes = [];
    for (let attempt = 1; attempt <= 5; attempt++) {
      await verification.upload('selfie', await blurred(await selfie('a')));
      const { status, reason, attempts_remaining } = await verification.submit();
      outcomes.push([status, reason, attempts_remaining]);
    }
    expect(outcomes).toEqual([
      ...[4, 3, 2, 1].map((left) => ['resubmission_requested', 'selfie_quality', left]),
      ['declined', 'max_attempts_exceeded', 0],
    ]);
    expect((await verification.upload('selfie', await selfie('a'))).code).toBe('invalid_state');
  });

  test('a second doubtful still goes to review instead of using them up', async () => {
    const verification = await prepare({ checks: ['liveness'] }, { selfie: doubtfulSelfie('a') });
    expect((await verification.submit()).reason).toBe('liveness_failed');
    await verification.upload('selfie', await doubtfulSelfie('b'));
    expect(await verification.submit()).toMatchObject({ status: 'review', attempts_remaining: 3 });
  });

  test('our own fault asks again, and on the last attempt fails rather than declines', async () => {
    const broken = vi.spyOn(services.blobs, 'get').mockRejectedValue(new Error('the disk is gone'));
    const verification = await prepare({ workflow_id: 'basic' });
    const outcomes = [];
    for (let attempt = 1; attempt <= 5; attempt++) {
      await verification.upload('document_front', await passport(), 'passport');
      const { status, reason } = await verification.submit();
      outcomes.push([status, reason]);
    }
    broken.mockRestore();
    expect(outcomes).toEqual([
      ...Array(4).fill(['resubmission_requested', 'processing_error']),
      ['failed', 'processing_error'],
    ]);
  });

  test('an analysis that fails once is retried unnoticed', async () => {
    vi.spyOn(services.blobs, 'get').mockRejectedValueOnce(new Error('a passing fault'));
    const verification = await prepare({ workflow_id: 'basic' }, { document_front: passport() });
    expect((await verification.submit()).status).toBe('approved');
  });
});

describe('what the person is told', () => {
  test('before submit: that a photo is unusable or a document expired, at no cost', async () => {
    const verification = await prepare(
      {},
      { document_front: passport({ expiryDate: '2020-01-31' }), selfie: blurred(await selfie('a')) },
    );
    await verification.analysed();
    const { body } = await link(verification.url).state();
    expect(body.attempts_remaining).toBe(5);
    expect(body.media).toMatchObject([
      { usable: false, problem: 'document_expired' },
      { type: 'selfie', usable: false },
    ]);
  });

  test("never a score, the identity, the metadata or that the face is someone else's", async () => {
    const verification = await prepare({ metadata: { plan: 'gold' } }, { ...good(), selfie: selfie('b') });
    await verification.analysed();
    const before = (await link(verification.url).state()).body;
    expect(before.media.map(({ usable }) => usable)).toEqual([true, true]);

    expect(await verification.submit()).toMatchObject({ status: 'declined', reason: 'identity_mismatch' });
    const after = (await link(verification.url).state()).body;
    expect(after).toMatchObject({ status: 'declined', reason: null });
    expect(JSON.stringify([before, after])).not.toMatch(/score|confidence|OKAFOR|gold|mismatch/);
  });

  test('changes, as they happen, on the event stream', async () => {
    const verification = await create();
    const page = link(verification.url);
    const reader = (await page.events()).body.pipeThrough(new TextDecoderStream()).getReader();
    expect((await reader.read()).value).toContain('"accepted":false');
    await verification.call('POST', '/revoke');
    expect((await reader.read()).value).toContain('"status":"revoked"');
    await reader.cancel();
  });
});

describe('age estimation', () => {
  test('an estimate that reaches the challenge age approves, with no document', async () => {
    const checks = ['liveness', { type: 'age', challenge_age: 19 }];
    const verification = await prepare({ workflow_id: 'age_estimation', checks }, { selfie: selfie('a') });
    expect((await verification.submit()).status).toBe('approved');
    expect((await verification.result()).over_minimum_age).toBe(true);
  });

  test('an estimate that is not enough steps up to a document, and keeps the selfie', async () => {
    const verification = await prepare({ workflow_id: 'age_estimation' }, { selfie: selfie('a') });
    expect(await verification.submit()).toMatchObject({
      status: 'resubmission_requested',
      reason: 'document_required',
      missing_media: ['document_front', 'document_back'],
    });
    await verification.upload('document_front', await passport({ person: 'b' }), 'passport');
    expect(await verification.submit()).toMatchObject({ status: 'declined', reason: 'identity_mismatch' });
  });

  test('an estimate alone never declines, even on the last attempt', async () => {
    const verification = await prepare({ workflow_id: 'age_estimation' });
    for (const photo of [...Array(4).fill(await blurred(await selfie('a'))), await selfie('a')]) {
      await verification.upload('selfie', photo);
      await verification.submit();
    }
    expect(await verification.get()).toMatchObject({ reason: 'document_required', attempts_remaining: 1 });
  });
});
