import { expect, test } from 'vitest';
import { createIssuer } from '@/test/support/wallet';
import { encode } from '../encoding/cbor';
import { signCose } from '../encoding/cose';
import { nameOf } from './chain';
import { readRoots } from './read-roots';

const [one, two, provider] = await Promise.all(['One', 'Two', 'Provider'].map((name) => createIssuer(name)));
const read = (...files) =>
  readRoots(
    files.map((file) => Buffer.from(file)),
    new Date(),
  ).map(({ certificate, kinds }) => [nameOf(certificate), kinds]);

test.each([
  one.pem,
  one.pem.replaceAll('\n', '\r\n'),
  one.pem.replaceAll('\n', ' '),
  JSON.stringify(one.pem),
  `\ufeffsubject=CN=One\n${one.pem}\n\n`,
  Buffer.from(`\ufeff${one.pem}`, 'utf16le'),
  one.root.certificate.raw,
  one.root.certificate.raw.toString('base64'),
])('a root is read however it was saved (%#)', (file) => {
  expect(read(file)).toEqual([['One', null]]);
});

test('a bundle gives each root, and a damaged one none', () => {
  expect(read(one.pem + two.pem)).toHaveLength(2);
  for (const file of ['', '<html>', one.pem + two.pem.slice(0, 200)])
    expect(() => read(file)).toThrow('whole certificates');
  expect(() => read(one.pem + one.root.key.export({ format: 'pem', type: 'pkcs8' }))).toThrow('private key');
});

test('a VICAL counts only under its provider’s root, which does not become a root itself', () => {
  const certificateInfos = [
    { certificate: one.root.certificate.raw, docType: ['org.iso.18013.5.1.mDL'] },
    { certificate: two.root.certificate.raw, docType: ['org.example.library'] },
  ];
  const vical = Buffer.from(encode(signCose(provider.signer, encode({ version: '1.0', certificateInfos }))));
  expect(read(vical, provider.pem)).toEqual([['One', ['mdl']]]);
  expect(() => read(vical)).toThrow("provider's root");
  expect(() => read(vical, two.pem)).toThrow("provider's root");
  vical.write('2.0', vical.indexOf('1.0'));
  expect(() => read(vical, provider.pem)).toThrow('signature');
});
