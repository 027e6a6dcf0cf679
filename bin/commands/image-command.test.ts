import { mkdir, mkdtemp, rm, writeFile } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, afterEach, beforeAll, describe, expect, it, vi } from 'vitest';
import { passport, selfie, turned } from '@/test/fixtures';
import { movingHead } from '@/test/fixtures/head';
import { compare } from './compare';
import { inspect } from './inspect';
import { motion } from './motion';

const folder = await mkdtemp(join(tmpdir(), 'selfproof-images-'));
const [A, B, PASSPORT, MISSING] = [
  join(folder, 'a.jpg'),
  join(folder, 'b.jpg'),
  join(folder, 'passport.jpg'),
  join(folder, 'no.jpg'),
];

beforeAll(async () => {
  await writeFile(A, await selfie('a'));
  await writeFile(B, await selfie('b'));
  await writeFile(PASSPORT, await turned(await passport(), 90));
});
afterEach(() => vi.restoreAllMocks());
afterAll(() => rm(folder, { recursive: true }));

async function run(command: typeof inspect, ...args: string[]) {
  const lines: string[] = [];
  for (const stream of ['log', 'error'] as const)
    vi.spyOn(console, stream).mockImplementation((line) => lines.push(line));
  return { exitCode: await command(args), lines };
}

describe('inspect', () => {
  it('prints a JSON line for each file in order, and goes on after a bad one', async () => {
    const { exitCode, lines } = await run(inspect, '--json', PASSPORT, MISSING, A);
    expect(lines.map((line) => JSON.parse(line))).toMatchObject([
      { file: PASSPORT, document: { last_name: 'ERIKSSON', verified: true } },
      { file: MISSING, error: 'There is no such file.' },
      { file: A, face: { live: true, usable: true, passes_challenge_age: false }, document: null },
    ]);
    expect(exitCode).toBe(1);
  });

  it('is readable by default, and keeps to the part asked for', async () => {
    const { exitCode, lines } = await run(inspect, '--only', 'face', A);
    expect(lines[0]).toMatch(/usable +true/);
    expect(lines[0]).not.toContain('document');
    expect(exitCode).toBe(0);
  });
});

describe('compare', () => {
  it('matches a selfie with its passport and not with a stranger', async () => {
    const { lines } = await run(compare, '--json', A, PASSPORT, A, B);
    expect(lines.map((line) => JSON.parse(line))).toMatchObject([
      { a: A, b: PASSPORT, match: true },
      { a: A, b: B, match: false },
    ]);
  });

  it('needs files in pairs', async () => {
    expect(await run(compare, A)).toEqual({ exitCode: 1, lines: [expect.stringContaining('Usage')] });
  });
});

describe('motion', () => {
  async function saved(name: string, frames: Buffer[]) {
    await mkdir(join(folder, name));
    for (const [at, frame] of frames.entries()) await writeFile(join(folder, name, `frame ${at}.JPG`), frame);
    await writeFile(join(folder, name, '.DS_Store'), 'Not a frame');
    return join(folder, name);
  }
  const report = async (...args: string[]) => JSON.parse((await run(motion, '--json', ...args)).lines[0]);

  it('gives the moves of a clip of any length, with frame 2 before frame 10', async () => {
    const frames = await movingHead(['right', 'up', 'left']);
    const clip = await saved('long', [...Array(190).fill(frames[0]), ...frames]);
    expect(await report(B, clip)).toEqual({ moves: ['right', 'up', 'left'], live: true, reason: null });
  });

  it('says why a clip is not live', async () => {
    const clip = await saved('short', await movingHead(['left']));
    expect(await report(A, clip)).toEqual({ moves: ['left'], live: false, reason: 'other_face' });
    expect((await run(motion, B, await saved('still', [await selfie('b')]))).lines).toEqual([
      'Moves: none\nNot live: the head never turns to a side',
    ]);
  });

  it('names a damaged frame, and an empty folder', async () => {
    const damaged = await saved('damaged', [await selfie('b'), Buffer.from('Not a picture')]);
    expect((await report(B, damaged)).error).toMatch(/^frame 1.JPG: The file is not an image/);
    expect((await report(B, await saved('empty', []))).error).toMatch(/holds no JPEG/);
  });
});
