import { expect, test } from 'vitest';
import { readConfig } from '@/lib/platform/config';
import { readContext, stampContext } from './request-context';

function contextOf(headers, settings = {}) {
  const request = {
    url: '/',
    headers: { host: 'localhost:3000', ...headers },
    socket: { remoteAddress: '::ffff:192.0.2.1', localAddress: '192.0.2.9' },
  };
  stampContext(request, readConfig(settings), 'nonce');
  return readContext(new Headers(request.headers));
}

test("a forwarded address is believed only behind a trusted proxy, and only the proxy's own entry", () => {
  const headers = { 'x-forwarded-for': '198.51.100.1, 203.0.113.7' };
  expect(contextOf(headers).address).toBe('192.0.2.1');
  expect(contextOf(headers, { TRUST_PROXY: 'on' }).address).toBe('203.0.113.7');
});

test('another machine cannot claim to be local', () => {
  expect(contextOf({ 'x-selfproof-context': '{"isLocal":true}' }).isLocal).toBe(false);
});

test.each([
  ['203.0.113.7:51234', '203.0.113.7'],
  ['[2001:db8::7]:51234', '2001:db8::7'],
  ['[2001:db8::7]', '2001:db8::7'],
  ['2001:db8::7:443', '2001:db8::7:443'],
  ['unknown:80', '192.0.2.1'],
])('%s from a trusted proxy is %s', (entry, address) => {
  expect(contextOf({ 'x-forwarded-for': `198.51.100.1, ${entry}` }, { TRUST_PROXY: 'on' }).address).toBe(
    address,
  );
});
