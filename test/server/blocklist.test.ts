import { afterEach, expect, test } from 'vitest';
import { emptyDesk, idCardBack, passport, selfie } from '../fixtures';
import { photoForm } from '../support/client';
import { startInstance } from '../support/instance';

const { api, prepare, link, services } = await startInstance();
const block = (body) => api('POST', '/blocklist', body);

async function verify(person, number) {
  const verification = await prepare(
    {},
    { document_front: passport({ person, number }), selfie: selfie(person) },
  );
  const { status, reason } = await verification.submit();
  return { ...verification, outcome: reason ?? status };
}

afterEach(async () => {
  for (const { id } of (await api('GET', '/blocklist')).body.data) await api('DELETE', `/blocklist/${id}`);
});

test('a face blocked from a verification is declined with any document, until it is removed', async () => {
  const first = await verify('a', 'A11111111');
  const { status, body: entry } = await block({
    type: 'face',
    verification_id: first.id,
    note: 'Chargeback',
  });
  expect([status, entry]).toMatchObject([
    201,
    { type: 'face', verification_id: first.id, note: 'Chargeback' },
  ]);

  const again = await verify('a', 'A22222222');
  expect(again.outcome).toBe('blocklist_match');
  expect((await again.result()).checks.at(-1)).toMatchObject({
    type: 'blocklist',
    outcome: 'issue',
    breakdown: { face_entry: entry.id },
  });
  expect(JSON.stringify((await link(again.url).state()).body)).not.toContain('blocklist');
  expect((await verify('b', 'A33333333')).outcome).toBe('approved');

  expect((await api('DELETE', `/blocklist/${entry.id}`)).status).toBe(200);
  expect((await api('DELETE', `/blocklist/${entry.id}`)).status).toBe(404);
  expect((await verify('a', 'A22222222')).outcome).toBe('approved');
});

test('a face blocked from an image is found by a process that has just started', async () => {
  await block(photoForm('face', await passport({ person: 'b' })));
  services.faceLists.clear();
  expect((await verify('b', 'B11111111')).outcome).toBe('blocklist_match');
});

test('a document blocked from a verification or an image is declined with any face', async () => {
  await block({ type: 'document', verification_id: (await verify('a', 'C11111111')).id });
  await block(photoForm('document', await idCardBack({ number: 'C22222222' })));
  const outcomes = [];
  for (const number of ['C11111111', 'C22222222', 'C33333333'])
    outcomes.push((await verify('b', number)).outcome);
  expect(outcomes).toEqual(['blocklist_match', 'blocklist_match', 'approved']);
});

test('the list pages and filters, newest first', async () => {
  const face = (await block(photoForm('face', await selfie('a')))).body;
  const document = (await block(photoForm('document', await passport()))).body;
  expect((await api('GET', '/blocklist?limit=1')).body).toEqual({
    data: [document],
    pagination: { total: 2, limit: 1, offset: 0 },
  });
  expect((await api('GET', '/blocklist?type=face')).body.data).toEqual([face]);
  expect((await api('GET', '/blocklist?limit=101')).code).toBe('invalid_request');
});

test('what cannot be blocked says why', async () => {
  const codes = [];
  for (const body of [
    photoForm('face', await emptyDesk()),
    photoForm('document', await selfie('a')),
    { type: 'face', verification_id: (await prepare()).id },
    photoForm('face', 'text'),
    { type: 'face', verification_id: 'ver_none' },
    { type: 'face' },
  ])
    codes.push((await block(body)).code);
  expect(codes).toEqual([
    ...Array(3).fill('nothing_to_block'),
    'unsupported_media',
    'verification_not_found',
    'invalid_request',
  ]);
});
