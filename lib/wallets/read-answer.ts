import { z } from 'zod';
import type { WalletProtocol } from '@/lib/vocabulary/wallets';
import { fromBase64, parseJson } from './encoding/json';
import type { Binding, Presented } from './presented';
import { encryptionInfoOf, isoTranscript, openIsoResponse } from './protocols/iso-mdoc';
import {
  type ByLink,
  browserBinding,
  decryptResponse,
  firstPresentation,
  linkBinding,
} from './protocols/openid4vp';
import type { Session } from './protocols/session';
import { readMdoc } from './read-mdoc';
import { readSdJwt } from './read-sd-jwt';
import { demand, orRefuse } from './refusal';

/** What came back: through the browser, or posted by a wallet that was opened by link. */
export type Answer = { data: unknown } & ({ protocol: WalletProtocol; origin: string } | { link: ByLink });

const fields = z.object({
  error: z.string().optional(),
  response: z.string().optional(),
  vp_token: z.unknown().optional(),
});

function fromMdoc(response: Uint8Array, transcript: unknown): Presented {
  const { presented, assertHolder } = readMdoc(response);
  assertHolder(transcript);
  return presented;
}

async function fromToken(payload: unknown, binding: Binding): Promise<Presented> {
  const presentation = firstPresentation(payload);
  return presentation.includes('.')
    ? readSdJwt(presentation, binding)
    : fromMdoc(fromBase64(presentation), binding.transcript);
}

async function read(answer: Answer, session: Session): Promise<Presented> {
  // Some browsers hand the data over as text.
  const { error, response, vp_token } = fields.parse(
    typeof answer.data === 'string' ? parseJson(answer.data) : answer.data,
  );
  demand(!error, 'declined');
  demand(response || vp_token, 'empty');
  if ('link' in answer && !answer.link.isEncrypted)
    return fromToken({ vp_token: parseJson(String(vp_token)) }, await linkBinding(session, answer.link));

  demand(response, 'malformed');
  if ('protocol' in answer && answer.protocol === 'org-iso-mdoc') {
    const transcript = isoTranscript(encryptionInfoOf(session), answer.origin);
    return fromMdoc(await openIsoResponse(response, fromBase64(session.key.d ?? ''), transcript), transcript);
  }
  const binding =
    'link' in answer ? linkBinding(session, answer.link) : browserBinding(session, answer.origin);
  return fromToken(await decryptResponse(response, session.key), await binding);
}

/** Opens an answer, and checks the issuer's signature, every digest, and the holder's signature over our request. */
export const readAnswer = (answer: Answer, session: Session): Promise<Presented> =>
  orRefuse('malformed', () => read(answer, session));
