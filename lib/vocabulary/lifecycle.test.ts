import { expect, test } from 'vitest';
import { isFinal, isResumable, TRANSITIONS, WHEN_IDLE } from './lifecycle';

const STATUSES = Object.keys(TRANSITIONS);

test('which statuses are final, and which of those resume', () => {
  expect(STATUSES.filter(isFinal).sort()).toEqual([
    'abandoned',
    'approved',
    'declined',
    'expired',
    'failed',
    'revoked',
  ]);
  expect(STATUSES.filter(isResumable).sort()).toEqual(['abandoned', 'expired']);
});

test('every status can be reached, and none approves without a submission', () => {
  const reach = (without) => {
    const reached = new Set(['created']);
    for (const from of reached) for (const to of TRANSITIONS[from]) if (to !== without) reached.add(to);
    return reached;
  };
  expect(reach()).toEqual(new Set(STATUSES));
  expect(reach('submitted')).not.toContain('approved');
});

test('the sweep makes only moves that the table allows', () => {
  for (const [from, to] of Object.entries(WHEN_IDLE)) expect(TRANSITIONS[from]).toContain(to);
});
