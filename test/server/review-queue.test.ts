import { expect, test } from 'vitest';
import { MINUTE } from '@/lib/platform/clock';
import { loadVerification } from '@/lib/verification/find/find-verification';
import { listQueue } from '@/lib/verification/review/review-queue';
import { presentCase } from '@/lib/verification/views/present-case';
import { passport, selfie } from '../fixtures';
import { openConsole } from '../support/console';
import { startInstance } from '../support/instance';
import { decideInSandbox } from '../support/sandbox';

const instance = await startInstance();
const { services } = instance;
const { owner, live, test: inTest, testScope, add } = await openConsole(instance);
const reviewer = await add('reviewer@acme.example', 'reviewer');
const sandbox = await instance.withKey({ mode: 'test' });
const [asOwner, asReviewer] = [owner.at(inTest), reviewer.at(inTest)];

const open = async ({ id }) => presentCase(services, await loadVerification(services, id));
const verdict = async (verification, decision, more = {}) => ({
  id: verification.id,
  result_id: (await open(verification)).resultId,
  decision,
  notes: 'Compared both.',
  ...more,
});

test('the queue goes oldest first, passes over what another reviewer has open, and keeps a flagged case', async () => {
  const cases = [];
  for (let count = 0; count < 3; count++) cases.push(await decideInSandbox(sandbox, 'review'));
  const [first, second, third] = cases.map(({ id }) => `${inTest}/review/${id}`);
  expect((await asOwner('startReviewing')).body.redirect).toBe(first);
  await asOwner('holdReview', { id: cases[0].id });
  expect((await asReviewer('startReviewing')).body.redirect).toBe(second);
  expect((await asReviewer('holdReview', { id: cases[0].id })).body.notice).toMatch(
    /^owner has this case open/,
  );

  expect((await asReviewer('decideReview', await verdict(cases[1], 'flagged'))).body.redirect).toBe(third);
  expect((await asReviewer('decideReview', await verdict(cases[2], 'approved'))).body.redirect).toBe(
    `${inTest}/review`,
  );
  expect((await listQueue(services, testScope, { limit: 10, offset: 0 })).data).toMatchObject([
    { id: cases[0].id, holder: 'owner', isFlagged: false },
    { id: cases[1].id, holder: null, isFlagged: true },
  ]);
  instance.advance(3 * MINUTE);
  expect((await asReviewer('startReviewing')).body.redirect).toBe(first);
});

test('of two reviewers deciding at once, one counts and the other is told who', async () => {
  const verification = await decideInSandbox(sandbox, 'review');
  const [approval, rejection] = [
    await verdict(verification, 'approved'),
    await verdict(verification, 'rejected'),
  ];
  expect(
    (await asOwner('decideReview', { ...approval, notes: '  ' })).body.error.details.fields,
  ).toHaveProperty('notes');

  const answers = await Promise.all([
    asOwner('decideReview', approval),
    asReviewer('decideReview', rejection),
  ]);
  expect(answers.map(({ status }) => status).sort()).toEqual([200, 409]);
  const [name, status] = answers[0].status === 200 ? ['owner', 'approved'] : ['reviewer', 'declined'];
  expect(answers.find(({ code }) => code).body.error.message).toBe(
    `${name} has already decided this one: it is ${status}.`,
  );
  expect(await verification.get()).toMatchObject({ status, decided_by: 'reviewer' });
  expect((await verification.call('GET', '/reviews')).body.data).toMatchObject([
    { reviewer: { type: 'operator', name }, notes: 'Compared both.' },
  ]);
});

test('a decision on findings that have since been replaced is refused', async () => {
  const verification = await decideInSandbox(sandbox, 'review');
  const stale = await verdict(verification, 'approved');
  await asOwner('decideReview', stale);
  await asOwner('reprocess', { id: verification.id });
  await asOwner('chooseTestOutcome', { id: verification.id, status: 'review' });
  expect((await asReviewer('decideReview', stale)).body.error.message).toMatch(/has changed/);
});

test('rejecting with a block declines the person next time, also where the decision erases the photos', async () => {
  const photos = { document_front: passport(), selfie: selfie('a') };
  const verification = await instance.prepare(
    { workflow_id: 'age_document', applicant: { name: 'Someone Else' } },
    photos,
  );
  expect((await verification.submit()).status).toBe('review');
  const {
    portrait,
    photos: [front],
  } = await open(verification);
  expect(portrait.x).toBeLessThan(front.width / 2);

  const decide = async (decision) =>
    reviewer.at(live)('decideReview', await verdict(verification, decision, { blocklist: true }));
  expect((await decide('approved')).status).toBe(400);
  expect((await decide('rejected')).status).toBe(200);
  expect((await instance.api('GET', '/blocklist')).body.data.map(({ type }) => type).sort()).toEqual([
    'document',
    'face',
  ]);
  expect((await (await instance.prepare({}, photos)).submit()).reason).toBe('blocklist_match');
});

test('a block that cannot be made leaves the case undecided', async () => {
  const verification = await decideInSandbox(sandbox, 'review');
  expect(
    (await asOwner('decideReview', await verdict(verification, 'rejected', { blocklist: true }))).code,
  ).toBe('nothing_to_block');
  expect((await verification.get()).status).toBe('review');
});
