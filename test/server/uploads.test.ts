import { readFileSync } from 'node:fs';
import sharp from 'sharp';
import { describe, expect, test } from 'vitest';
import { MAX_UPLOADS } from '@/lib/verification/media/admit-upload';
import { idCardBack, idCardFront, passport, selfie } from '../fixtures';
import { API_KEY, photoForm, until } from '../support/client';
import { startInstance } from '../support/instance';
import { readAllCells } from '../support/read-all-cells';

const { create, prepare, send, services, storedFiles, logged } = await startInstance();
const plain = (side, background = '#888') =>
  sharp({ create: { width: side, height: side, channels: 3, background } });
const picture = await plain(200).png().toBuffer();
const missing = async (verification) =>
  (await verification.call('POST', '/submit')).body.error.details.missing;

describe('required media', () => {
  test('selfie only', async () => {
    const verification = await prepare({ checks: ['liveness'] });
    expect(await missing(verification)).toEqual(['selfie']);
    expect((await verification.upload('document_front', picture, 'passport')).code).toBe(
      'media_not_required',
    );
    await verification.upload('selfie', await selfie('a'));
    expect((await verification.submit()).status).toBe('approved');
  });

  test('selfie with front and back', async () => {
    const verification = await prepare({}, { selfie: picture });
    expect(await missing(verification)).toEqual(['document_front', 'document_back']);
    await verification.upload('document_front', picture, 'id_card');
    expect(await missing(verification)).toEqual(['document_back']);
    expect((await verification.get()).attempts_remaining).toBe(5);
  });

  test('a passport has no back, and basic takes no selfie', async () => {
    const verification = await prepare({ workflow_id: 'basic' }, { document_front: picture });
    expect(await verification.get()).toMatchObject({ required_media: ['document_front'], missing_media: [] });
    expect((await verification.upload('document_back', picture)).code).toBe('media_not_required');
    expect((await verification.upload('selfie', picture)).code).toBe('media_not_required');
  });

  test('from a passport to a card halfway: the passport does not count as its front', async () => {
    const verification = await prepare({}, { document_front: passport(), selfie: selfie('a') });
    await verification.upload('document_back', await idCardBack(), 'id_card');
    expect(await missing(verification)).toEqual(['document_front']);
    await verification.upload('document_front', await idCardFront());
    expect((await verification.submit()).status).toBe('approved');
  });

  test('from one card to another: the old back is dropped', async () => {
    const verification = await prepare({}, { document_front: picture, document_back: picture }, 'id_card');
    await verification.upload('document_front', picture, 'driver_license');
    expect(await missing(verification)).toEqual(['document_back', 'selfie']);
  });

  test('a selfie from a file is taken only where allowed, and is then flagged', async () => {
    const form = photoForm('selfie', await selfie('a'), { source: 'file' });
    expect((await (await prepare()).call('POST', '/media', form)).code).toBe('camera_required');

    const verification = await prepare({ checks: [{ type: 'liveness', allow_file: true }] });
    await verification.call('POST', '/media', form);
    await verification.submit();
    expect((await verification.result()).flags.map(({ code }) => code)).toContain('selfie_from_file');
  });
});

describe('a bad upload gets its own error and changes nothing', async () => {
  const noFile = new FormData();
  noFile.set('type', 'selfie');
  const twoFiles = photoForm('selfie', picture);
  twoFiles.append('file', new Blob([picture]));
  const jpeg = await selfie('a');

  test.each([
    ['text named .jpg', photoForm('selfie', 'hello'), 415, 'unsupported_media'],
    [
      'an SVG',
      photoForm('selfie', '<svg xmlns="http://www.w3.org/2000/svg" width="900" height="900"/>'),
      415,
      'unsupported_media',
    ],
    ['an empty file', photoForm('selfie', ''), 415, 'unsupported_media'],
    ['half a JPEG', photoForm('selfie', jpeg.subarray(0, jpeg.length / 2)), 415, 'unsupported_media'],
    ['a thumbnail', photoForm('selfie', await plain(40).jpeg().toBuffer()), 422, 'image_too_small'],
    ['one byte over 30 MB', photoForm('selfie', Buffer.alloc(30 * 1024 * 1024 + 1)), 413, 'file_too_large'],
    ['no file', noFile, 400, 'invalid_request'],
    ['two files', twoFiles, 400, 'invalid_request'],
    ['an unknown type', photoForm('hand', picture), 400, 'invalid_request'],
    ['a document of no type', photoForm('document_front', picture), 400, 'invalid_request'],
    ['JSON', { type: 'selfie' }, 400, 'invalid_request'],
  ])('%s', async (_name, body, status, code) => {
    const verification = await prepare();
    const before = [await verification.get(), await verification.events()];
    const files = storedFiles();
    expect(await verification.call('POST', '/media', body)).toMatchObject({ status, code });
    expect([await verification.get(), await verification.events()]).toEqual(before);
    expect(storedFiles().filter((file) => !files.includes(file))).toEqual([]);
  });

  const post = async (body) => {
    const { id } = await prepare();
    const headers = { 'X-API-Key': API_KEY, 'Content-Type': 'multipart/form-data; boundary=b' };
    return send(`/api/v1/verifications/${id}/media`, { method: 'POST', headers, body });
  };
  const OPENING = '--b\r\nContent-Disposition: form-data; name="file"; filename="a"\r\n\r\n';

  test('an endless body is cut off at the limit', async () => {
    let megabytes = 0;
    const body = new ReadableStream({
      start: (stream) => stream.enqueue(Buffer.from(OPENING)),
      pull: (stream) => stream.enqueue(Buffer.alloc(1024 * 1024, ++megabytes)),
    });
    expect((await post(body)).status).toBe(413);
    // Some more is read and dropped, for the connection's sake.
    await new Promise(setImmediate);
    expect(megabytes).toBeLessThan(70);
  });

  test.each([`${OPENING}and then nothing`, 'no boundary at all', ''])('the broken form %j', async (body) => {
    expect((await post(body)).status).toBe(400);
  });
});

test('nothing is uploaded before consent', async () => {
  const verification = await create();
  expect(await verification.upload('selfie', picture)).toMatchObject({
    status: 409,
    code: 'consent_required',
  });
  expect((await verification.get()).status).toBe('created');
});

test('a retried upload is stored once, and a new photo replaces the old', async () => {
  const verification = await prepare();
  const first = await verification.upload('selfie', picture);
  expect((await verification.upload('selfie', picture)).body.id).toBe(first.body.id);
  const second = await verification.upload('selfie', await plain(300).webp().toBuffer());
  expect((await verification.get()).media.map(({ id }) => id)).toEqual([second.body.id]);
  await until(() => !storedFiles().some((file) => file.includes(first.body.id)));
});

test('uploads are capped', async () => {
  const verification = await prepare();
  for (let count = 0; count < MAX_UPLOADS; count++) {
    expect(
      (
        await verification.upload(
          'selfie',
          await plain(130 + count)
            .png()
            .toBuffer(),
        )
      ).status,
    ).toBe(201);
  }
  expect((await verification.upload('selfie', picture)).code).toBe('too_many_uploads');
});

test('no photo, identity, face template or token lies readable at rest or in the log', async () => {
  const body = {
    applicant: { name: 'Maren Okafor', email: 'maren@example.com' },
    metadata: { note: 'plain-note' },
  };
  const verification = await prepare(body, {
    document_front: passport({ firstName: 'Maren', lastName: 'Okafor' }),
    selfie: selfie('a'),
  });
  const photoIds = (await verification.get()).media.map(({ id }) => id);
  await verification.submit();
  expect((await verification.result()).extracted_data.last_name).toBe('OKAFOR');

  const files = storedFiles().filter((file) => photoIds.some((id) => file.includes(id)));
  expect(files).toHaveLength(2);
  for (const file of files) await expect(sharp(readFileSync(file)).metadata()).rejects.toThrow();

  const everything = [...logged, ...(await readAllCells(services)).map(({ text }) => text)].join('\n');
  expect(everything).toContain(verification.id);
  expect(everything).not.toMatch(/okafor|maren|plain-note|"vector"|"embedding"/i);
  expect(everything).not.toContain(verification.url.split('/').at(-1));
  expect(everything).not.toContain(API_KEY);
});
