import fc from 'fast-check';
import { expect, test } from 'vitest';
import { parseEnvFile } from './read-env-file.js';

const parse = (text) => parseEnvFile(Buffer.from(text));
const FILE = '# Ours\nPORT=4000\n\nWORKSPACE_NAME=Café Acme\n';

test.each([
  ['with Windows line ends', Buffer.from(FILE.replaceAll('\n', '\r\n'))],
  ['with a byte order mark', Buffer.from(`\ufeff${FILE}`)],
  ['in UTF-16', Buffer.from(`\ufeff${FILE}`, 'utf16le')],
  ['in big-endian UTF-16', Buffer.from(`\ufeff${FILE}`, 'utf16le').swap16()],
  ['in Windows-1252', Buffer.from(FILE, 'latin1')],
])('a file saved %s is read', (_, bytes) => {
  expect(parseEnvFile(bytes)).toEqual({ PORT: '4000', WORKSPACE_NAME: 'Café Acme' });
});

test.each([
  ['export A=1', '1'],
  ['A = two words ', 'two words'],
  ['A=#1f5eff', '#1f5eff'],
  ['A = #1f5eff', '#1f5eff'],
  ['A=pass#word$1=', 'pass#word$1='],
  ['A=on # a comment', 'on'],
  ['A= # not set', ''],
  ['A="Acme # 1" # a comment', 'Acme # 1'],
  ['A="C:\\new\\data"', 'C:\\new\\data'],
  ["A='one\ntwo'", 'one\ntwo'],
])('%j gives %j', (text, A) => {
  expect(parse(text)).toEqual({ A });
});

test('any value survives quoting', () => {
  const survives = (A) => expect(parse(`A="${A.replace(/["\\]/g, '\\$&')}"\nB=1`)).toEqual({ A, B: '1' });
  fc.assert(
    fc.property(fc.string(), (A) => void survives(A)),
    { seed: 1 },
  );
});

test.each([
  ['A=1\nsecret', 'Line 2 of .env must be NAME=value.'],
  ['A="secret\nB=1', 'The quotation on line 1 of .env must end where its value does.'],
])('%j is refused by its line', (text, message) => {
  expect(() => parse(text)).toThrow(message);
});
