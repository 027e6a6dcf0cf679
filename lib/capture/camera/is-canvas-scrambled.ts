const SIDE = 8;
const COLOUR = [40, 120, 200, 255];
/** Brave, Safari and Firefox's milder protection add noise of a level or two, which harms no photo. */
const NOISE = 24;

/** Whether the browser gives random pixels for what was drawn, as Firefox does to resist fingerprinting. */
export function isCanvasScrambled(): boolean {
  const context = new OffscreenCanvas(SIDE, SIDE).getContext('2d', { willReadFrequently: true });
  if (!context) return false;
  context.fillStyle = `rgb(${COLOUR.slice(0, 3)})`;
  context.fillRect(0, 0, SIDE, SIDE);
  const { data } = context.getImageData(0, 0, SIDE, SIDE);
  return data.some((level, at) => Math.abs(level - (COLOUR[at % 4] ?? 0)) > NOISE);
}
