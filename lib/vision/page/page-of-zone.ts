import { corners, enclose, type Region, toImage } from '../image/region';
import type { Zone } from '../mrz/read-mrz';

/** In lengths of the MRZ, from its middle. Doc 9303's three sizes of page have nearly the same proportions. */
const EXTENT = {
  /** All of the page, with room for perspective. */
  outer: { width: 1.16, above: 0.74, below: 0.11 },
  /** Nothing but the page. */
  inner: { width: 0.98, above: 0.56, below: 0.03 },
};

export function pageOf({ rows }: Zone, extent: keyof typeof EXTENT = 'outer'): Region {
  const { width, above, below } = EXTENT[extent];
  const zone = enclose(rows.flatMap(corners), rows[0]?.angle ?? 0);
  const centre = toImage(zone, { x: 0, y: ((below - above) / 2) * zone.width });
  return { ...centre, width: width * zone.width, height: (above + below) * zone.width, angle: zone.angle };
}
