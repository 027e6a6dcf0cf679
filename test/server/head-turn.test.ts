import { expect, test } from 'vitest';
import { MINUTE } from '@/lib/platform/clock';
import { selfie } from '../fixtures';
import { framesFor, tiltedFlat } from '../support/head-poses';
import { startInstance } from '../support/instance';
import { headPoses } from '../support/turning-head';

const { prepare, link, advance } = await startInstance();
const begin = (person = 'a') => prepare({ checks: ['head_turn'] }, { selfie: selfie(person) });
const ask = async (verification) => (await verification.call('POST', '/head-turn')).body;
let takes = 0;

function send(verification, challenge, frames) {
  const form = new FormData();
  form.set('type', 'head_turn');
  form.set('challenge_id', challenge.id);
  for (const frame of frames) form.append('file', new Blob([frame]));
  return verification.call('POST', '/media', form);
}

async function answer(verification, poses, order = (turns) => turns) {
  const challenge = await ask(verification);
  expect((await send(verification, challenge, framesFor(order(challenge.turns), poses))).status).toBe(201);
  const { status, reason, missing_media } = await verification.submit();
  return {
    status,
    reason,
    missing_media,
    flags: (await verification.result()).flags.map(({ code }) => code),
  };
}

const failed = (...flags) => ({
  status: 'resubmission_requested',
  reason: 'liveness_failed',
  missing_media: ['head_turn'],
  flags,
});

test('turns in the asked order pass, and the same frames sent again do not', async () => {
  const poses = await headPoses(takes++);
  expect(await answer(await begin(), poses)).toMatchObject({ status: 'approved', flags: [] });
  expect(await answer(await begin(), poses)).toEqual(failed('head_turn_replayed'));
});

test('the wrong order does not pass, and the right one then does', async () => {
  const verification = await begin();
  const opposite = (turns) => turns.map((turn) => (turn === 'left' ? 'right' : 'left'));
  expect(await answer(verification, await headPoses(takes++), opposite)).toEqual(
    failed('head_turn_not_followed'),
  );
  expect((await answer(verification, await headPoses(takes++))).status).toBe('approved');
});

test('a head that stays still does not pass, nor does a flat photo tilted in perspective', async () => {
  const { ahead } = await headPoses(takes++);
  expect(await answer(await begin(), { ahead, left: ahead, right: ahead })).toEqual(
    failed('head_turn_not_followed'),
  );

  const print = (await headPoses(takes++)).ahead;
  const tilted = { ahead: print, left: await tiltedFlat(print, 45), right: await tiltedFlat(print, -45) };
  expect(await answer(await begin(), tilted)).toEqual(failed('head_turn_not_followed'));
});

test("someone else's head does not pass", async () => {
  expect(await answer(await begin('b'), await headPoses(takes++))).toEqual(failed('head_turn_other_face'));
});

test('a challenge is random, short-lived and single-use, though a retried upload is safe', async () => {
  const verification = await begin();
  const { ahead, left } = await headPoses(takes++);
  const challenges = [];
  for (let count = 0; count < 10; count++) challenges.push(await ask(verification));
  expect(new Set(challenges.map(({ turns }) => turns.join())).size).toBeGreaterThan(1);
  expect(challenges.every(({ turns }) => new Set(turns).size === 2)).toBe(true);

  expect((await send(verification, challenges[0], [ahead])).code).toBe('challenge_invalid');
  advance(3 * MINUTE);
  expect((await send(verification, challenges[9], [ahead])).code).toBe('challenge_invalid');

  const fresh = await ask(verification);
  const first = await send(verification, fresh, [ahead]);
  expect((await send(verification, fresh, [ahead])).body.id).toBe(first.body.id);
  expect((await send(verification, fresh, [left])).code).toBe('challenge_invalid');
});

test('someone who cannot turn their head goes to review, also after a failed try', async () => {
  const verification = await begin();
  const { ahead } = await headPoses(takes++);
  await answer(verification, { ahead, left: ahead, right: ahead });
  expect((await link(verification.url).call('DELETE', '/head-turn')).body.missing_media).toEqual([]);
  expect((await verification.submit()).status).toBe('review');
  expect(await verification.result()).toMatchObject({
    flags: [{ code: 'head_turn_skipped' }],
    checks: [{ outcome: 'skipped' }],
  });
});

test('someone who has used up every upload on tries can still skip to review', async () => {
  const verification = await begin();
  while ((await ask(verification)).id);
  expect((await ask(verification)).error.code).toBe('too_many_uploads');
  await verification.call('DELETE', '/head-turn');
  expect((await verification.submit()).status).toBe('review');
});

test('a workflow without the check issues no challenge', async () => {
  expect((await (await prepare()).call('POST', '/head-turn')).code).toBe('media_not_required');
});
