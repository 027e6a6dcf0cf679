import { createHash, createPublicKey, X509Certificate } from 'node:crypto';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { isDeepStrictEqual } from 'node:util';
import { encode } from '@/lib/wallets/encoding/cbor';
import { fromBase64 } from '@/lib/wallets/encoding/json';
import type { Presented } from '@/lib/wallets/presented';
import { isoTranscript, openIsoResponse } from '@/lib/wallets/protocols/iso-mdoc';
import { browserBinding, decryptResponse, linkBinding } from '@/lib/wallets/protocols/openid4vp';
import { transcriptOf } from '@/lib/wallets/protocols/session';
import { readMdoc } from '@/lib/wallets/read-mdoc';
import { readSdJwt } from '@/lib/wallets/read-sd-jwt';
import { assertCurrent, findRoot } from '@/lib/wallets/trust/chain';
import { readRoots } from '@/lib/wallets/trust/read-roots';
import { readStatusList, statusAt } from '@/lib/wallets/trust/status-list';

type Vector = [name: string, expected: string, run: () => Promise<unknown>];

const hex = (bytes: Uint8Array): string => Buffer.from(bytes).toString('hex');
const sha256 = (bytes: Uint8Array): string => createHash('sha256').update(bytes).digest('hex');

const valuesOf = ({ claims }: Presented, ...names: string[]): string =>
  names.map((name) => [...claims.values()].find((values) => values.has(name))?.get(name)).join(' ');

/** Everything but the holder's proof, unless there is a transcript to check that by. */
async function checkMdoc(
  { deviceResponse, trust, at }: { deviceResponse: string; trust?: string[]; at: string },
  transcript: unknown,
  ...names: string[]
): Promise<string> {
  const { presented, assertHolder } = readMdoc(fromBase64(deviceResponse));
  if (transcript) assertHolder(transcript);
  const roots = trust?.map((pem) => ({
    certificate: new X509Certificate(pem),
    kinds: ['photo_id' as const],
    statusOrigins: [],
  }));
  if (roots) findRoot(presented.chain, 'photo_id', roots, new Date(at));
  assertCurrent(presented.validFrom, presented.validUntil, new Date(at));
  return valuesOf(presented, ...names);
}

/** Other implementers' vectors, each with the result that its source gives. */
export function listVectors(folder: string): Vector[] {
  const read = (name: string) => readFileSync(join(folder, name));
  const [annexD, google, paradym, walt, euAge, handovers, encrypted, pid, status] = [
    'mdoc/iso-annex-d',
    'mdoc/google-cmwallet-draft24',
    'mdoc/paradym-openid4vp-1.0',
    'mdoc/waltid-annex-c',
    'mdoc/eu-age-verification',
    'openid4vp/handovers',
    'openid4vp/encrypted-response',
    'sd-jwt/pid-presentation',
    'status-list/token',
  ].map((name) => JSON.parse(read(`${name}.json`).toString()));

  const asParadym = (nonce: string) => {
    const info = [paradym.clientId, nonce, Buffer.from(paradym.jwkThumbprintHex, 'hex'), paradym.responseUri];
    return checkMdoc(paradym, transcriptOf('OpenID4VPHandover', info), 'given_name', 'family_name');
  };
  const draft24 = transcriptOf('OpenID4VPDCAPIHandover', [google.origin, google.clientId, google.nonce]);
  const waltTranscript = isoTranscript(walt.encryptionInfoB64, walt.origin);
  const openWalt = () =>
    openIsoResponse(
      walt.encryptedResponseB64,
      Buffer.from(walt.recipientPrivateKeyHex, 'hex'),
      waltTranscript,
    );
  const session = { nonce: handovers.nonce, key: handovers.jwk };
  async function asPid(changes: object): Promise<string> {
    const presented = await readSdJwt(
      pid.presentation,
      { ...pid, ...changes },
      createPublicKey({ format: 'jwk', key: pid.issuerKey }),
    );
    assertCurrent(presented.validFrom, presented.validUntil, new Date(pid.at));
    const claims = presented.claims.get('');
    return JSON.stringify([claims?.get('age_equal_or_over'), claims?.has('nationalities')]);
  }
  async function statusesIn(token: Uint8Array): Promise<string> {
    const list = await readStatusList(token, () => createPublicKey({ format: 'jwk', key: status.key }));
    return status.statuses.map((_value: number, at: number) => statusAt(list, at)).join('');
  }
  const statesIn = async () =>
    readRoots(['trust/aamva-vical-2024-09-24.cbor', 'trust/aamva-root.pem'].map(read), new Date('2024-09-25'))
      .map(({ certificate }) => /^ST=(.*)/m.exec(certificate.subject)?.[1])
      .filter((state, at, all) => all.indexOf(state) === at)
      .join(' ');

  return [
    ['ISO Annex D, without its MAC, which is not built', 'Doe', () => checkMdoc(annexD, null, 'family_name')],
    ['– with the MAC as the proof', 'no_holder_proof', () => checkMdoc(annexD, [])],
    ['– today', 'expired', () => checkMdoc({ ...annexD, at: new Date().toISOString() }, null)],
    [
      "Google's sample, given draft 24's transcript, which is not offered",
      'Jon Smith',
      () => checkMdoc(google, draft24, 'given_name', 'family_name'),
    ],
    ['Paradym, OpenID4VP 1.0', 'Erika Mustermann', () => asParadym(paradym.nonce)],
    ['– another nonce', 'wrong_binding', () => asParadym('another')],
    [
      'walt.id, Annex C: the transcript',
      'true',
      async () => sha256(encode(waltTranscript)) === walt.expected.sessionTranscriptCborSha256Hex,
    ],
    [
      '– what it decrypts to',
      'true',
      async () => sha256(await openWalt()) === walt.expected.deviceResponseCborSha256Hex,
    ],
    ['– which has no document', 'empty', async () => readMdoc(await openWalt())],
    ["The EU's age example, without root or holder", 'true', () => checkMdoc(euAge, null, 'age_over_18')],
    [
      'The handover by link',
      'true',
      async () =>
        hex(encode((await linkBinding(session, { ...handovers.redirect, isEncrypted: true })).transcript)) ===
        handovers.redirect.sessionTranscriptHex,
    ],
    [
      'The handover in the browser',
      'true',
      async () =>
        hex(encode((await browserBinding(session, handovers.dcApi.origin)).transcript)) ===
        handovers.dcApi.sessionTranscriptHex,
    ],
    [
      'The encrypted response',
      'true',
      async () =>
        isDeepStrictEqual(await decryptResponse(encrypted.response, encrypted.key), encrypted.payload),
    ],
    ['SD-JWT VC', '[{"18":true},true]', () => asPid({})],
    ['– another nonce', 'wrong_binding', () => asPid({ nonce: 'another' })],
    ['– another audience', 'wrong_binding', () => asPid({ audience: 'another' })],
    ['A status list as a JWT', status.statuses.join(''), () => statusesIn(Buffer.from(status.jwt))],
    ['– as a CWT', status.statuses.join(''), () => statusesIn(Buffer.from(status.cwtHex, 'hex'))],
    ["AAMVA's VICAL", 'US-MD US-UT US-VA', statesIn],
  ];
}
