import sharp from 'sharp';
import { expect, test } from 'vitest';
import { packagePath } from '@/lib/platform/package-path';
import { clipForm, until } from '../support/client';
import { startReleased } from '../support/released';

// Written with the clock set decades ahead, so that nothing in it has lapsed.
const { api, prepare, noted } = await startReleased('schema-2', {});
const drawnFace = await sharp(packagePath('bench/screenshots/drawn-face.svg')).jpeg().toBuffer();

function pathOf(reference) {
  const { id } = noted.answers['/verifications'].data.find(({ external_ref }) => external_ref === reference);
  return `/verifications/${id}`;
}

async function submit(reference) {
  expect((await api('POST', `${pathOf(reference)}/submit`)).status).toBe(200);
  return until(async () => {
    const { status, body } = await api('GET', `${pathOf(reference)}/result`);
    return status === 200 && body;
  });
}

test.each(Object.keys(noted.answers))('%s answers as it did', async (path) => {
  expect((await api('GET', path)).body).toMatchObject(noted.answers[path]);
});

test("a workspace's own identity workflow stays its own, and its blocked face is still found", async () => {
  const own = await prepare({ workflow_id: 'identity' });
  expect(own.created).toMatchObject({ required_media: ['selfie'], attempts_remaining: 2 });
  const blocked = await prepare({ checks: ['liveness', 'blocklist'] }, { selfie: drawnFace });
  expect((await blocked.submit()).reason).toBe('blocklist_match');
});

test('a selfie that was analysed before is decided on', async () => {
  expect(await submit('with-selfie')).toMatchObject({ status: 'approved', assurance: { presence: 'still' } });
});

test('a head turn that was analysed before still plays, and goes to review', async () => {
  const { data } = (await api('GET', `${pathOf('with-head-turn')}/documents`)).body;
  expect(data.find(({ type }) => type === 'head_turn').frames.count).toBe(3);
  expect((await submit('with-head-turn')).status).toBe('review');
});

test('a challenge that was issued before can be answered', async () => {
  const form = clipForm('head_turn', noted.challenge, [drawnFace]);
  expect((await api('POST', `${pathOf('with-challenge')}/media`, form)).status).toBe(201);
});
