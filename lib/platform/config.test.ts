import { expect, test } from 'vitest';
import { readConfig } from './config';

test('defaults to loopback, and takes an empty value as unset', () => {
  expect(readConfig({ PORT: '', HOST: ' ' })).toMatchObject({
    host: '127.0.0.1',
    publicUrl: 'http://localhost:3000',
    demoPage: 'local',
  });
});

test('takes origins and colours as people write them', () => {
  const { workspace } = readConfig({
    ALLOWED_ORIGINS: 'https://Shop.example/, https://*.example.com http://localhost:8080',
    BRAND_COLOR: 'F80',
  });
  expect(workspace).toMatchObject({
    color: '#ff8800',
    allowedOrigins: ['https://shop.example', 'https://*.example.com', 'http://localhost:8080'],
  });
});

test.each([
  [{ PORT: '70000' }, 'PORT'],
  [{ PUBLIC_URL: 'id.example.com' }, 'PUBLIC_URL'],
  [{ PUBLIC_URL: 'https://example.com/verify' }, 'PUBLIC_URL'],
  [{ ALLOWED_ORIGINS: "https://a.example;script-src'*'" }, 'ALLOWED_ORIGINS'],
  [{ API_KEY: 'short' }, 'API_KEY'],
  [{ TRUST_PROXY: 'maybe' }, 'TRUST_PROXY must be on or off'],
  [{ DATABASE_URL: 'postgres://localhost/selfproof' }, 'SECRET_KEY'],
])('refuses %j', (settings, named) => {
  expect(() => readConfig(settings)).toThrow(new RegExp(`^${named}`));
});
