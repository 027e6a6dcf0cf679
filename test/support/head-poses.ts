import sharp from 'sharp';
import type { Turn } from '@/lib/checks/head-turns';
import { fromRaster, toRaster } from '@/lib/vision/image/raster';

type Place = (x: number, y: number) => [x: number, y: number];

/** Redraws a photo. `from` gives each pixel's source, in frame heights from the centre. */
async function warp(photo: Buffer, from: Place): Promise<Buffer> {
  const { data, width, height } = await toRaster(sharp(photo));
  const warped = new Uint8Array(data.length).fill(150);
  for (let at = 0; at < width * height; at++) {
    const [x, y] = from(((at % width) - width / 2) / height, (Math.floor(at / width) - height / 2) / height);
    const [column, row] = [Math.round(x * height + width / 2), Math.round(y * height + height / 2)];
    if (column < 0 || column >= width || row < 0 || row >= height) continue;
    for (let channel = 0; channel < 3; channel++)
      warped[at * 3 + channel] = data[(row * width + column) * 3 + channel] ?? 0;
  }
  return fromRaster({ data: warped, width, height }).jpeg({ quality: 90 }).toBuffer();
}

/** A flat print held close to the lens, and tilted about an axis that leans `lean` degrees from upright. */
export function tiltedFlat(photo: Buffer, degrees: number, lean = 0): Promise<Buffer> {
  const [tilt, axis] = [(degrees * Math.PI) / 180, (lean * Math.PI) / 180];
  const distance = 1.2;
  return warp(photo, (x, y) => {
    const [across, along] = [
      x * Math.cos(axis) + y * Math.sin(axis),
      y * Math.cos(axis) - x * Math.sin(axis),
    ];
    const u = (across * distance) / (distance * Math.cos(tilt) - across * Math.sin(tilt));
    const v = (along * (distance + u * Math.sin(tilt))) / distance;
    return [u * Math.cos(axis) - v * Math.sin(axis), u * Math.sin(axis) + v * Math.cos(axis)];
  });
}

/** A stand-in for a real turn of a centred face: the middle of the face, and the nose most, moves sideways. */
export function turnedHead(photo: Buffer, amount: number): Promise<Buffer> {
  const bump = (x: number, y: number, width: number, height: number): number =>
    Math.exp(-((x / width) ** 2) - (y / height) ** 2);
  const depth = (x: number, y: number): number =>
    0.05 * bump(x, y, 0.14, 0.3) + 0.034 * bump(x, y - 0.03, 0.06, 0.055);
  return warp(photo, (x, y) => {
    let source = x;
    for (let step = 0; step < 12; step++) source = (source + x - amount * depth(source, y)) / 2;
    return [source, y];
  });
}

/** The frames that the page would send: one looking ahead before each turn. */
export function framesFor<Frame>(turns: Turn[], poses: Record<Turn | 'ahead', Frame>): Frame[] {
  return turns.flatMap((turn) => [poses.ahead, poses[turn]]);
}
