import { expect, test } from 'vitest';
import { isPlainlyPrivate } from './allowed-targets';

// Only the rule is tested here. Nothing is looked up or connected to.
test.each([
  '10.0.0.1',
  '172.16.5.5',
  '192.168.1.1',
  '169.254.1.1',
  '100.64.0.1',
  '0.0.0.0',
  '2130706433',
  '0x7f.1',
  '[::1]',
  '[::]',
  '[fe80::1]',
  '[fd00::1]',
  '[::ffff:10.0.0.1]',
  '[64:ff9b::a00:1]',
  '[2002:a00:1::]',
])('%s is not public', (host) => {
  expect(isPlainlyPrivate(`http://${host}/`)).toBe(true);
});

test.each(['93.184.215.14', '172.32.0.1', '[2606:2800::1]', 'hooks.example'])('%s may be public', (host) => {
  expect(isPlainlyPrivate(`https://${host}/`)).toBe(false);
});
