export interface LeastSquares {
  /** One equation: the unknowns, each times its term, should add up to `wanted`. */
  add(terms: ArrayLike<number>, wanted: number, weight?: number): void;
  solve(): number[];
}

/** Keeps an unknown that no equation bears on at zero. */
const DAMPING = 0.02;

/** By the normal equations, which is exact enough for a few unknowns. */
export function leastSquares(unknowns: number): LeastSquares {
  // Symmetric, so only the upper half is kept. The last column is the right-hand side.
  const rows = Array.from({ length: unknowns }, (_, at) =>
    new Float64Array(unknowns + 1).fill(DAMPING, at, at + 1),
  );
  return {
    add(terms, wanted, weight = 1) {
      for (let at = 0; at < unknowns; at++) {
        const row = rows[at] as Float64Array;
        const term = weight * (terms[at] as number);
        for (let other = at; other < unknowns; other++)
          row[other] = (row[other] as number) + term * (terms[other] as number);
        row[unknowns] = (row[unknowns] as number) + term * wanted;
      }
    },
    solve() {
      for (const [at, pivot] of rows.entries()) {
        for (let below = at + 1; below < unknowns; below++) {
          const factor = (pivot[below] as number) / (pivot[at] as number);
          rows[below] = (rows[below] as Float64Array).map(
            (value, column) => value - factor * (pivot[column] as number),
          );
        }
      }
      const answer = new Array<number>(unknowns).fill(0);
      for (let at = unknowns - 1; at >= 0; at--) {
        const row = rows[at] as Float64Array;
        const known = answer.reduce((sum, value, column) => sum + value * (row[column] as number), 0);
        answer[at] = ((row[unknowns] as number) - known) / (row[at] as number);
      }
      return answer;
    },
  };
}
