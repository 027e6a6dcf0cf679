import { expect, test } from 'vitest';
import { MINUTE } from '@/lib/platform/clock';
import { findSubject } from '@/lib/vision/face/find-subject';
import { selfie } from '../fixtures';
import { anglesFor, toJpegs, turnedPrint } from '../fixtures/fake-clips';
import { headAt, movingHead } from '../fixtures/head';
import { clipForm } from '../support/client';
import { startInstance } from '../support/instance';

const { prepare, link, advance } = await startInstance();
const begin = (person = 'b') => prepare({ checks: ['head_turn'] }, { selfie: selfie(person) });
const ask = async (verification) => (await verification.call('POST', '/head-turn')).body;
const send = (verification, challenge, frames) =>
  verification.call('POST', '/media', clipForm('head_turn', challenge, frames));

const [picture] = await headAt([{ yaw: 0, pitch: 0 }]);
const [ahead] = await toJpegs([picture]);
let takes = 0;
const turning = (turns) => movingHead(turns, takes++);
const still = () => [ahead, ahead, ahead];

async function answer(verification, film) {
  const challenge = await ask(verification);
  expect((await send(verification, challenge, await film(challenge.turns))).status).toBe(201);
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
  const take = takes++;
  const film = (turns) => movingHead(turns, take);
  expect(await answer(await begin(), film)).toMatchObject({ status: 'approved', flags: [] });
  expect(await answer(await begin(), film)).toEqual(failed('head_turn_replayed'));
});

test('one frame for each pose passes the check, but does not show presence', async () => {
  const verification = await begin();
  const poses = (turns) =>
    turns.flatMap((turn, at) => [
      { yaw: 0, pitch: 0 },
      { yaw: (turn === 'left' ? 1 : -1) * (28 + 4 * at), pitch: 3 * at - 5 },
    ]);
  const film = async (turns) => toJpegs(await headAt(poses(turns), takes++));
  expect(await answer(verification, film)).toMatchObject({ status: 'approved', flags: [] });
  expect((await verification.result()).assurance.presence).toBe('still');
});

test('the wrong order does not pass, and the right one then does', async () => {
  const verification = await begin();
  const opposite = (turns) => turning(turns.map((turn) => (turn === 'left' ? 'right' : 'left')));
  expect(await answer(verification, opposite)).toEqual(failed('head_turn_not_followed'));
  expect((await answer(verification, turning)).status).toBe('approved');
});

test('a head that stays still does not pass, nor does a flat photo tilted in perspective', async () => {
  expect(await answer(await begin(), still)).toEqual(failed('head_turn_not_followed'));
  const [face] = await findSubject(picture);
  const tilted = (turns) => toJpegs(turnedPrint(picture, face, 'flat', anglesFor(turns, 45)));
  expect(await answer(await begin(), tilted)).toEqual(failed('head_turn_not_followed'));
});

test("someone else's head does not pass", async () => {
  expect(await answer(await begin('a'), turning)).toEqual(failed('head_turn_other_face'));
});

test('a motion clip answers the check too, so nobody turns twice', async () => {
  const verification = await prepare({ checks: ['liveness', 'head_turn'] }, { selfie: selfie('b') });
  const challenge = (await verification.call('POST', '/motion')).body;
  await verification.call('POST', '/media', clipForm('motion', challenge, await turning(challenge.moves)));
  expect(await verification.submit()).toMatchObject({ status: 'approved', missing_media: [] });
});

test('a challenge is random, short-lived and single-use, though a retried upload is safe', async () => {
  const verification = await begin();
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
  expect((await send(verification, fresh, [ahead, ahead])).code).toBe('challenge_invalid');
});

test('someone who cannot turn their head goes to review, also after a failed try', async () => {
  const verification = await begin();
  await answer(verification, still);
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
