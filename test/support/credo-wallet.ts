// An independent wallet: Credo, with its keys and records in memory.
import {
  createCipheriv,
  createHash,
  createPublicKey,
  diffieHellman,
  generateKeyPairSync,
  randomBytes,
  sign,
  verify,
} from 'node:crypto';
import { EventEmitter } from 'node:events';
import {
  Agent,
  InjectionSymbols,
  Kms,
  Mdoc,
  MdocRecord,
  RecordNotFoundError,
  SdJwtVcRecord,
  StorageUpdateService,
  UpdateAssistant,
  X509Certificate,
  X509Module,
} from '@credo-ts/core';
import { OpenId4VcModule } from '@credo-ts/openid4vc';

const keys = new Map();
const P1363 = { dsaEncoding: 'ieee-p1363' };
const publicJwkOf = (kid) =>
  keys.has(kid) ? { ...createPublicKey(keys.get(kid)).export({ format: 'jwk' }), kid } : null;
const fromJwk = (key) => createPublicKey({ format: 'jwk', key });

function keep(privateKey) {
  const keyId = randomBytes(8).toString('hex');
  keys.set(keyId, privateKey);
  return { keyId, publicJwk: publicJwkOf(keyId) };
}

/** ECDH-ES with AES-GCM, as in RFC 7518. */
function encrypt({ keyId, externalPublicJwk, apu = [], apv = [] }, data, { algorithm, aad }) {
  const word = (value) => Buffer.from(value.toString(16).padStart(8, '0'), 'hex');
  const bits = Number(algorithm.slice(1, 4));
  const secret = diffieHellman({ privateKey: keys.get(keyId), publicKey: fromJwk(externalPublicJwk) });
  const fields = [algorithm, apu, apv].flatMap((field) => [word(field.length), Buffer.from(field)]);
  const key = createHash('sha256')
    .update(Buffer.concat([word(1), secret, ...fields, word(bits)]))
    .digest();
  const iv = randomBytes(12);
  const cipher = createCipheriv(`aes-${bits}-gcm`, key.subarray(0, bits / 8), iv).setAAD(aad);
  return { encrypted: Buffer.concat([cipher.update(data), cipher.final()]), iv, tag: cipher.getAuthTag() };
}

const keyStore = {
  backend: 'memory',
  isOperationSupported: () => true,
  getPublicKey: async (_context, keyId) => publicJwkOf(keyId),
  createKey: async () => keep(generateKeyPairSync('ec', { namedCurve: 'P-256' }).privateKey),
  deleteKey: async (_context, { keyId }) => keys.delete(keyId),
  sign: async (_context, { keyId, data }) => ({
    signature: sign('sha256', data, { key: keys.get(keyId), ...P1363 }),
  }),
  verify: async (_context, { key: { publicJwk }, data, signature }) => ({
    verified: verify('sha256', data, { key: fromJwk(publicJwk), ...P1363 }, signature),
    publicJwk,
  }),
  encrypt: async (_context, { key, data, encryption }) => encrypt(key.keyAgreement, data, encryption),
  randomBytes: (_context, { length }) => randomBytes(length),
};

function recordStore() {
  const records = new Map();
  const save = async (_context, record) => records.set(record.id, record);
  const ofType = async (_context, { type }) => [...records.values()].filter((record) => record.type === type);
  const getById = async (_context, { type }, id) =>
    records.get(id) ?? Promise.reject(new RecordNotFoundError(id, { recordType: type }));
  return { save, update: save, getAll: ofType, findByQuery: ofType, getById };
}

/** A wallet that holds one credential, which Credo itself issues with this signer's key. */
export async function createCredoWallet(
  { signer },
  verifierRoot,
  { docType, namespace = docType, vct, values },
) {
  const agent = new Agent({
    config: { allowInsecureHttpUrls: true },
    dependencies: { FileSystem: class {}, EventEmitterClass: EventEmitter, fetch, WebSocketClass: class {} },
    modules: {
      storage: {
        register: (manager) => manager.registerInstance(InjectionSymbols.StorageService, recordStore()),
      },
      kms: new Kms.KeyManagementModule({ backends: [keyStore] }),
      x509: new X509Module({ trustedCertificates: [verifierRoot] }),
      openid4vc: new OpenId4VcModule(),
    },
  });
  await agent.context
    .resolve(StorageUpdateService)
    .setCurrentStorageVersion(agent.context, UpdateAssistant.frameworkStorageVersion);
  await agent.initialize();

  const certificate = X509Certificate.fromRawCertificate(signer.certificate.raw);
  certificate.keyId = keep(signer.key).keyId;
  const { keyId, publicJwk } = await keyStore.createKey();
  const holderKey = Kms.PublicJwk.fromPublicJwk(publicJwk);
  if (vct) {
    const { compact } = await agent.sdJwtVc.sign({
      issuer: { method: 'x5c', x5c: [certificate] },
      holder: { method: 'jwk', jwk: holderKey },
      payload: { vct, ...values },
      disclosureFrame: { _sd: Object.keys(values) },
    });
    await agent.sdJwtVc.store({
      record: new SdJwtVcRecord({ credentialInstances: [{ compactSdJwtVc: compact, kmsKeyId: keyId }] }),
    });
  } else {
    const mdoc = await Mdoc.sign(agent.context, {
      docType,
      namespaces: { [namespace]: values },
      issuerCertificate: certificate,
      holderKey,
    });
    await agent.mdoc.store({
      record: new MdocRecord({
        credentialInstances: [{ issuerSignedBase64Url: mdoc.base64Url, kmsKeyId: keyId }],
      }),
    });
  }

  /** Answers the request in a link, and gives the address that the verifier sends it on to. */
  return async (url) => {
    const { holder } = agent.openid4vc;
    const { authorizationRequestPayload, dcql } = await holder.resolveOpenId4VpAuthorizationRequest(url);
    const credentials = holder.selectCredentialsForDcqlRequest(dcql.queryResult);
    const answered = await holder.acceptOpenId4VpAuthorizationRequest({
      authorizationRequestPayload,
      dcql: { credentials },
    });
    if (!answered.ok) throw new Error(JSON.stringify(answered.serverResponse));
    return answered.redirectUri;
  };
}
