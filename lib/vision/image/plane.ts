/** One number for each pixel, row by row. */
export interface Plane {
  values: Float32Array;
  width: number;
  height: number;
}

export const mapPlane = (plane: Plane, change: (value: number, at: number) => number): Plane => ({
  ...plane,
  values: plane.values.map(change),
});

/** Between pixels it interpolates, and beyond the edge it repeats. */
export function valueAt({ values, width, height }: Plane, x: number, y: number): number {
  const across = Math.min(Math.max(x, 0), width - 1.001);
  const down = Math.min(Math.max(y, 0), height - 1.001);
  const [right, below] = [across % 1, down % 1];
  const at = (down | 0) * width + (across | 0);
  const upper = (values[at] as number) * (1 - right) + (values[at + 1] as number) * right;
  const lower = (values[at + width] as number) * (1 - right) + (values[at + width + 1] as number) * right;
  return upper * (1 - below) + lower * below;
}

/** Blurs along the rows and returns them as columns, so that twice blurs both ways. */
function blurAndTranspose({ values, width, height }: Plane, weights: number[]): Plane {
  const radius = weights.length >> 1;
  const blurred = new Float32Array(values.length);
  for (let y = 0; y < height; y++) {
    for (let x = 0; x < width; x++) {
      let sum = 0;
      for (let tap = 0; tap < weights.length; tap++) {
        const from = Math.min(Math.max(x + tap - radius, 0), width - 1);
        sum += (weights[tap] as number) * (values[y * width + from] as number);
      }
      blurred[x * height + y] = sum;
    }
  }
  return { values: blurred, width: height, height: width };
}

export function blurPlane(plane: Plane, sigma: number): Plane {
  const radius = Math.ceil(sigma * 2.5);
  const bell = Array.from({ length: 2 * radius + 1 }, (_, tap) =>
    Math.exp(-((tap - radius) ** 2) / (2 * sigma ** 2)),
  );
  const total = bell.reduce((sum, weight) => sum + weight);
  const weights = bell.map((weight) => weight / total);
  return blurAndTranspose(blurAndTranspose(plane, weights), weights);
}

/** The detail of about one size, without the light that falls on it. */
export function detailOf(plane: Plane, sigma: number): Plane {
  const light = blurPlane(plane, sigma * 3).values;
  return mapPlane(blurPlane(plane, sigma), (value, at) => value - (light[at] as number));
}
