import type { Grey } from './grey';
import type { Box } from './guide';

export const BURNT_OUT = 250;
/** Wider than the blur that we care to tell apart, in pixels. */
const EDGE_SPAN = 3;

export interface Light {
  /** The level, from 0 to 255, that the brightest tenth of the area reaches. */
  highlights: number;
  /** The share of the area that is burnt out to white. */
  burntOut: number;
  /** The height of the strongest edges, from 0 to 255. */
  contrast: number;
  /** How much of an edge's height is climbed in one pixel: 1 is crisp, 1/6 is all blur. */
  sharpness: number;
}

const total = (histogram: Uint32Array): number => histogram.reduce((sum, count) => sum + count, 0);

function levelAt(histogram: Uint32Array, share: number): number {
  let remaining = share * total(histogram);
  return histogram.findIndex((count) => {
    remaining -= count;
    return remaining <= 0;
  });
}

function count(histogram: Uint32Array, level: number): void {
  histogram[level] = (histogram[level] ?? 0) + 1;
}

/** The edges along one direction. `step` is the distance between neighbours in the pixel array. */
function measureEdges(
  { pixels }: Grey,
  forEach: (visit: (at: number) => void) => void,
  step: number,
): [height: number, sharpness: number] {
  const near = new Uint32Array(256);
  const far = new Uint32Array(256);
  forEach((at) => {
    count(near, Math.abs((pixels[at + step] ?? 0) - (pixels[at] ?? 0)));
    count(far, Math.abs((pixels[at + EDGE_SPAN * step] ?? 0) - (pixels[at - EDGE_SPAN * step] ?? 0)));
  });
  const height = levelAt(far, 0.99);
  return [height, levelAt(near, 0.995) / Math.max(height, 1)];
}

export function measureLight(grey: Grey, box: Box): Light {
  const { pixels, width, height } = grey;
  const right = Math.min(box.x + box.width, width - EDGE_SPAN);
  const bottom = Math.min(box.y + box.height, height - EDGE_SPAN);
  const forEach = (visit: (at: number) => void): void => {
    for (let y = Math.max(Math.round(box.y), EDGE_SPAN); y < bottom; y++) {
      for (let x = Math.max(Math.round(box.x), EDGE_SPAN); x < right; x++) visit(y * width + x);
    }
  };
  const levels = new Uint32Array(256);
  forEach((at) => count(levels, pixels[at] ?? 0));

  const [acrossHeight, across] = measureEdges(grey, forEach, 1);
  const [downHeight, down] = measureEdges(grey, forEach, width);
  return {
    highlights: levelAt(levels, 0.9),
    burntOut: total(levels.subarray(BURNT_OUT)) / Math.max(total(levels), 1),
    contrast: Math.max(acrossHeight, downHeight),
    // A shaking hand blurs one direction only.
    sharpness: Math.min(across, down),
  };
}
