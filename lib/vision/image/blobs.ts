import type { Point } from './region';

/** The connected patches of a map that reach a threshold, as the centres of their cells. */
export function findBlobs(map: Float32Array, width: number, threshold: number): Point[][] {
  const isOpen = new Uint8Array(map.length);
  for (let at = 0; at < map.length; at++) isOpen[at] = (map[at] as number) >= threshold ? 1 : 0;
  const blobs: Point[][] = [];
  for (let seed = isOpen.indexOf(1); seed >= 0; seed = isOpen.indexOf(1, seed)) {
    const cells = [seed];
    isOpen[seed] = 0;
    for (const at of cells) {
      const column = at % width;
      for (const next of [
        at - width,
        at + width,
        column > 0 ? at - 1 : at,
        column < width - 1 ? at + 1 : at,
      ]) {
        if (!isOpen[next]) continue;
        isOpen[next] = 0;
        cells.push(next);
      }
    }
    blobs.push(cells.map((at) => ({ x: (at % width) + 0.5, y: Math.floor(at / width) + 0.5 })));
  }
  return blobs;
}
