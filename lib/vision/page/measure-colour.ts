import { crop, type Raster } from '../image/raster';
import type { Region } from '../image/region';
import { leastSquares } from '../least-squares';
import { quantile } from '../statistics';

const VIEW_WIDTH = 64;
/** The powers of across and down in a smooth change over the page. */
const POWERS = [0, 1, 2, 3, 4].flatMap((across) =>
  [0, 1, 2, 3, 4].slice(0, 5 - across).map((down) => ({ across, down })),
);
/** The share of the area whose colour counts: an emblem or a flag may be all that a pale card has. */
const COLOURED_SHARE = 0.01;

/** What is left of each value once all that its `causes` explain is taken away. */
function unexplained(values: number[], causes: number[][]): number[] {
  const fit = leastSquares(causes[0]?.length ?? 0);
  for (const [at, terms] of causes.entries()) fit.add(terms, values[at] as number);
  const weights = fit.solve();
  return causes.map((terms, at) =>
    terms.reduce((left, term, cause) => left - term * (weights[cause] as number), values[at] as number),
  );
}

/**
 * How much colour of its own an area has; near 0 for grey print under any lamp. A lamp's tint changes
 * smoothly over the page, and a camera's with brightness, so both are fitted and taken away.
 */
export function measureColour(image: Raster, area: Region): number {
  const height = Math.min(VIEW_WIDTH * 2, Math.max(8, Math.round((VIEW_WIDTH * area.height) / area.width)));
  const { data } = crop(image, area, VIEW_WIDTH, height);
  const mean = data.reduce((sum, level) => sum + level, 1) / data.length;
  const pixels = Array.from({ length: data.length / 3 }, (_, at) =>
    Array.from(data.subarray(at * 3, at * 3 + 3), (level) => level / mean),
  ) as [number, number, number][];
  const causes = pixels.map(([red, green, blue], at) => {
    const [x, y] = [(2 * (at % VIEW_WIDTH)) / VIEW_WIDTH - 1, (2 * at) / pixels.length - 1];
    const light = (red + green + blue) / 3;
    return [1, light ** 2, light ** 3, ...POWERS.map(({ across, down }) => light * x ** across * y ** down)];
  });
  const redness = unexplained(
    pixels.map(([red, green]) => red - green),
    causes,
  );
  const blueness = unexplained(
    pixels.map(([, green, blue]) => blue - green),
    causes,
  );
  return quantile(
    redness.map((red, at) => Math.hypot(red, blueness[at] as number)),
    1 - COLOURED_SHARE,
  );
}
