export const THUMBNAIL_SIZE = 48;

/** Alignment differs a little from copy to copy, so each tile of a three-by-three grid finds its own shift. */
const TILE = 12;
const TILE_STARTS = [6, 18, 30];
const SHIFTS = [-2, -1.5, -1, -0.5, 0, 0.5, 1, 1.5, 2];

/** A tile's fine detail, which printing keeps and a change of light or expression does not. */
function detail(grey: Uint8Array, left: number, top: number): number[] {
  const pixel = (x: number, y: number) => grey[y * THUMBNAIL_SIZE + x] ?? 0;
  const level = (x: number, y: number) =>
    [Math.floor(x), Math.ceil(x)].reduce(
      (sum, column) => sum + pixel(column, Math.floor(y)) + pixel(column, Math.ceil(y)),
      0,
    );
  return Array.from({ length: TILE * TILE }, (_, at) => {
    const [x, y] = [left + (at % TILE), top + Math.floor(at / TILE)];
    return 4 * level(x, y) - level(x - 2, y) - level(x + 2, y) - level(x, y - 2) - level(x, y + 2);
  });
}

function cosine(a: number[], b: number[]): number {
  const dot = a.reduce((sum, value, at) => sum + value * (b[at] ?? 0), 0);
  return dot / (Math.hypot(...a) * Math.hypot(...b) || 1);
}

/** Near 1 when two faces' thumbnails come from one photograph, whatever was done to its size, colour or contrast. */
export function pictureLikeness(a: string, b: string): number {
  const [first, second] = [Buffer.from(a, 'base64'), Buffer.from(b, 'base64')];
  const tiles = TILE_STARTS.flatMap((top) =>
    TILE_STARTS.map((left) => {
      const tile = detail(first, left, top);
      return Math.max(
        ...SHIFTS.flatMap((y) => SHIFTS.map((x) => cosine(tile, detail(second, left + x, top + y)))),
      );
    }),
  );
  return tiles.reduce((sum, value) => sum + value, 0) / tiles.length;
}
