export const THUMBNAIL_SIZE = 48;

/** Alignment differs a little from copy to copy, so each tile of a three-by-three grid finds its own shift. */
const TILE = 12;
const TILE_STARTS = [6, 18, 30];
/** In half pixels, which is the grid that everything below is on. */
const SHIFTS = [-4, -3, -2, -1, 0, 1, 2, 3, 4];
const GRID = 2 * THUMBNAIL_SIZE;
/** Two pixels. */
const REACH = 4;

/** The fine detail, which printing keeps and a change of light or expression does not. */
function detailOf(thumbnail: string): Int16Array {
  const grey = Buffer.from(thumbnail, 'base64');
  const pixel = (x: number, y: number): number => grey[(y >> 1) * THUMBNAIL_SIZE + (x >> 1)] ?? 0;
  const levels = new Int16Array(GRID * GRID).map((_, at) => {
    const [x, y] = [at % GRID, Math.floor(at / GRID)];
    return pixel(x, y) + pixel(x + 1, y) + pixel(x, y + 1) + pixel(x + 1, y + 1);
  });
  const around = (at: number, step: number): number => (levels[at - step] ?? 0) + (levels[at + step] ?? 0);
  return levels.map((level, at) => 4 * level - around(at, REACH) - around(at, REACH * GRID));
}

/** Between the tile that starts at `start` and the other picture's, `shift` further on. */
function cosine(a: Int16Array, b: Int16Array, start: number, shift: number): number {
  let [dot, squaresA, squaresB] = [0, 0, 0];
  for (let place = 0; place < TILE * TILE; place++) {
    const at = start + 2 * (Math.floor(place / TILE) * GRID + (place % TILE));
    const first = a[at] as number;
    const second = b[at + shift] as number;
    dot += first * second;
    squaresA += first * first;
    squaresB += second * second;
  }
  return dot / (Math.sqrt(squaresA * squaresB) || 1);
}

/** Near 1 when two faces' thumbnails come from one photograph, whatever was done to its size, colour or contrast. */
export function pictureLikeness(a: string, b: string): number {
  const [first, second] = [detailOf(a), detailOf(b)];
  const shifts = SHIFTS.flatMap((y) => SHIFTS.map((x) => y * GRID + x));
  const starts = TILE_STARTS.flatMap((top) => TILE_STARTS.map((left) => 2 * (top * GRID + left)));
  const tiles = starts.map((start) =>
    Math.max(...shifts.map((shift) => cosine(first, second, start, shift))),
  );
  return tiles.reduce((sum, value) => sum + value, 0) / tiles.length;
}
