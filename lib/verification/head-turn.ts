import { randomInt } from 'node:crypto';
import type { Turn } from '@/lib/checks/head-turns';
import { fromNow, MINUTE } from '@/lib/platform/clock';
import type { Challenge, Media, Verification } from '@/lib/platform/database/schema';
import { newId } from '@/lib/platform/ids';
import { RequestError } from '@/lib/platform/request-error';
import type { Services } from '@/lib/platform/services';
import { isAnyKnown, noteFingerprints } from '@/lib/screening/fingerprints';
import { actOnVerification } from './act-on-verification';
import { assertAcceptsUploads, assertConsented, assertRequired } from './admit-upload';
import { recordEvent } from './audit-trail';
import type { Caller } from './caller';
import { setFields } from './change-verification';
import { bindLink } from './links/bind-link';
import { currentMedia, retireMedia } from './stored-media';
import { transition } from './transition';

const TURNS = 4;
/** Time to turn, and to upload on a poor connection. */
const CHALLENGE_MS = 3 * MINUTE;
/** Each challenge uses up this many of the verification's uploads, which limits fishing for a rehearsed order. */
const UPLOADS_PER_CHALLENGE = 3;

/** Always both ways, since a flat photo of a turned head could pass for one way. */
function drawTurns(): Turn[] {
  const bits = randomInt(1, 2 ** TURNS - 1);
  return Array.from({ length: TURNS }, (_, place) => ((bits >> place) & 1 ? 'left' : 'right'));
}

/** A new challenge replaces any earlier one. */
export function issueChallenge(services: Services, id: string, caller: Caller): Promise<Challenge> {
  return actOnVerification(services, id, caller, 'take a head turn', async (tx, verification) => {
    assertAcceptsUploads(verification);
    assertRequired(verification, 'head_turn', verification.documentType);
    const challenge = {
      id: newId('chl'),
      turns: drawTurns(),
      expires_at: fromNow(tx.clock, CHALLENGE_MS).toISOString(),
    };
    await setFields(tx, verification, {
      challenge,
      uploadCount: verification.uploadCount + UPLOADS_PER_CHALLENGE,
    });
    return challenge;
  });
}

/** Uses up the challenge that these frames answer, and notes whether any frame was ever sent before. */
export async function answerChallenge(
  tx: Services,
  verification: Verification,
  challengeId: string | undefined,
  frameHashes: string[],
): Promise<Media['challenge']> {
  const { challenge } = verification;
  if (!challenge || challenge.id !== challengeId || new Date(challenge.expires_at) <= tx.clock.now()) {
    throw new RequestError(
      'challenge_invalid',
      'The challenge is unknown, used or expired. Ask for a new one.',
    );
  }
  const isReplay = await isAnyKnown(tx, verification, 'frame', frameHashes);
  await noteFingerprints(tx, verification, 'frame', frameHashes);
  await setFields(tx, verification, { challenge: null });
  return { turns: challenge.turns, isReplay };
}

/** For someone who cannot turn their head. The verification can then end in review, but not in approval. */
export function skipHeadTurn(services: Services, id: string, caller: Caller): Promise<Verification> {
  return actOnVerification(services, id, caller, 'skip the head turn', async (tx, verification) => {
    // It is no upload, so it stays open to someone whose tries have used them all.
    assertConsented(verification);
    assertRequired(verification, 'head_turn', verification.documentType);
    if (caller.actor === 'person') await bindLink(tx, id, caller);
    for (const photo of await currentMedia(tx, id))
      if (photo.type === 'head_turn') await retireMedia(tx, photo);
    await recordEvent(tx, verification, { type: 'head_turn_skipped', actor: caller.actor });
    const fields = { workflow: { ...verification.workflow, skipsHeadTurn: true }, challenge: null };
    // It stands in for the upload that a resubmission waits for.
    return verification.status === 'resubmission_requested'
      ? transition(tx, verification, 'started', caller.actor, fields)
      : setFields(tx, verification, fields);
  });
}
