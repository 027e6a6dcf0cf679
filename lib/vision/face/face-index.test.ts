import fc from 'fast-check';
import { expect, test } from 'vitest';
import { compact, FaceIndex } from './face-index';

const unit = (values) => values.map((value) => value / Math.hypot(...values));
const cosine = (a, b) => a.reduce((sum, value, at) => sum + value * b[at], 0);
const noise = fc
  .sample(fc.noBias(fc.array(fc.integer({ min: -1000, max: 1000 }), { minLength: 512, maxLength: 512 })), {
    seed: 1,
    numRuns: 21,
  })
  .map(unit);
const [query] = noise;
// From a stranger to nearly the same face.
const FACES = noise
  .slice(1)
  .map((other, rank) => unit(other.map((value, at) => value + (rank / 8) * query[at])));

test('after any adds and removals, a search finds what comparing with every face would', () => {
  fc.assert(
    fc.property(
      fc.array(fc.tuple(fc.boolean(), fc.nat(FACES.length - 1)), { maxLength: 80, size: 'max' }),
      (changes) => {
        const index = new FaceIndex();
        const held = new Set();
        for (const [isAdded, rank] of changes) {
          if (isAdded) index.add(String(rank), compact(FACES[rank]));
          else index.remove(String(rank));
          held[isAdded ? 'add' : 'delete'](rank);
        }
        const expected = [...held]
          .map((rank) => ({ id: String(rank), similarity: cosine(query, FACES[rank]) }))
          .filter(({ similarity }) => similarity >= 0.42);
        expect(index.size).toBe(held.size);
        const hits = index.search(query, 0.42);
        expect(hits).toHaveLength(expected.length);
        for (const { id, similarity } of expected)
          expect(hits).toContainEqual({ id, similarity: expect.closeTo(similarity, 2) });
        expect(hits).toEqual(hits.toSorted((a, b) => b.similarity - a.similarity));
      },
    ),
    { seed: 1 },
  );
});
