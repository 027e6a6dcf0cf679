import type { Covering } from '../evidence';
import { crop, type Raster } from '../image/raster';
import type { Region } from '../image/region';
import { median, quantile } from '../statistics';
import { ALIGNED_SIZE } from './align-face';
import { embed } from './describe-face';
import { faceSimilarity } from './face-similarity';

type Colour = [red: number, green: number, blue: number];
/** In pixels of the aligned face. */
type Zone = (x: number, y: number) => boolean;

const oval =
  (centreX: number, centreY: number, halfWidth: number, halfHeight: number): Zone =>
  (x, y) =>
    ((x - centreX) / halfWidth) ** 2 + ((y - centreY) / halfHeight) ** 2 < 1;
const box =
  (left: number, top: number, right: number, bottom: number): Zone =>
  (x, y) =>
    x >= left && x < right && y >= top && y < bottom;

const NOSE_AND_MOUTH = oval(56, 88, 32, 24);
const EYES = [oval(38, 52, 12, 7), oval(74, 52, 12, 7)];
const LENSES = [box(30, 48, 46, 62), box(66, 48, 82, 62)];
const [MOUTH, BRIDGE] = [box(40, 84, 72, 102), box(50, 36, 62, 50)];
const [CHEEKS, BROW] = [box(30, 68, 82, 80), box(44, 28, 68, 42)];
/** Added to every level, so that noise in the shadows stays small under the logarithm. */
const BLACK_LEVEL = 8;

const PIXELS = Array.from({ length: ALIGNED_SIZE ** 2 }, (_, at) => at);
const pixelsIn = (zone: Zone): number[] =>
  PIXELS.filter((at) => zone(at % ALIGNED_SIZE, Math.floor(at / ALIGNED_SIZE)));

const brightness = ([red, green, blue]: Colour): number => 0.299 * red + 0.587 * green + 0.114 * blue;
const redness = ([red, green]: Colour): number => Math.log((red + BLACK_LEVEL) / (green + BLACK_LEVEL));

function coloursIn({ data }: Raster, zone: Zone): Colour[] {
  return pixelsIn(zone).map((at) => [data[at * 3] ?? 0, data[at * 3 + 1] ?? 0, data[at * 3 + 2] ?? 0]);
}

function paintedOver(face: Raster, zone: Zone): Raster {
  const colours = coloursIn(face, zone);
  const mean = [0, 1, 2].map(
    (channel) => colours.reduce((sum, one) => sum + (one[channel] ?? 0), 0) / colours.length,
  );
  const data = Uint8Array.from(face.data);
  for (const at of pixelsIn(zone)) data.set(mean, at * 3);
  return { ...face, data };
}

/** A part that is covered says nothing of who this is, so painting over it leaves the face's vector as it was. */
export async function measureCovering(image: Raster, alignedSquare: Region): Promise<Covering> {
  const face = crop(image, alignedSquare, ALIGNED_SIZE, ALIGNED_SIZE);
  const whole = await embed(face);
  const keptWithout = async (zone: Zone): Promise<number> =>
    faceSimilarity(whole, await embed(paintedOver(face, zone))) ?? 0;
  const typical = (zone: Zone, measure: (colour: Colour) => number): number =>
    median(coloursIn(face, zone).map(measure));
  const lens = Math.max(...LENSES.map((zone) => quantile(coloursIn(face, zone).map(brightness), 0.75)));
  return {
    withoutMouth: await keptWithout(NOSE_AND_MOUTH),
    withoutEyes: await keptWithout((x, y) => EYES.some((eye) => eye(x, y))),
    mouthPallor: typical(BRIDGE, redness) - typical(MOUTH, redness),
    eyeBrightness: lens / Math.max(typical(CHEEKS, brightness), typical(BROW, brightness), 1),
  };
}
