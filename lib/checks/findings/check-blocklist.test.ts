import { expect, test } from 'vitest';
import { checkBlocklist } from './check-blocklist';

const flagsFor = (hits, verified = true) =>
  checkBlocklist(
    { source: { identity: { verified } } },
    { blocklist: { faces: 1, face: null, documentEntry: null, ...hits } },
  ).flags;

test.each([
  [0.65, 1, ['blocklist_match']],
  [0.55, 1, ['possible_blocklist_match']],
  [0.45, 1, []],
  [0.68, 1000, ['possible_blocklist_match']],
  [0.68, 100_000, []],
  [0.85, 100_000, ['blocklist_match']],
])('a similarity of %d in a list of %d gives %j', (similarity, faces, flags) => {
  expect(flagsFor({ faces, face: { id: 'blk_1', similarity } })).toEqual(flags);
});

test('a blocked number declines only when the read is vouched for', () => {
  expect(flagsFor({ documentEntry: 'blk_1' })).toEqual(['blocklist_match']);
  expect(flagsFor({ documentEntry: 'blk_1' }, false)).toEqual(['possible_blocklist_match']);
});

test('a list that was not searched gives no finding, so the check is not clear', () => {
  expect(checkBlocklist({ source: null }, {})).toBeNull();
});
