import { expect, test } from 'vitest';
import { createLog } from './log';

test("an error is logged with its kind and place, but not its message, which may quote someone's data", () => {
  const lines = [];
  const cause = Object.assign(new Error('Key (name)=(Maren) exists'), { code: '23505', detail: 'Maren' });
  createLog('info', { write: (line) => lines.push(line) }).error(
    { error: new TypeError('query failed\nparams: Maren', { cause }) },
    'failed',
  );
  expect(lines.join()).toMatch(/TypeError.*log\.test\.ts.*23505/);
  expect(lines.join()).not.toContain('Maren');
});
