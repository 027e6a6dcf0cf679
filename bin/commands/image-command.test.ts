import { mkdtemp, rm, writeFile } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, afterEach, beforeAll, describe, expect, it, vi } from 'vitest';
import { passport, selfie, turned } from '@/test/fixtures';
import { compare } from './compare';
import { inspect } from './inspect';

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
