import sharp, { type Metadata, type Sharp } from 'sharp';
import { HeicFile, type Pixels, type Tiling } from './heic-file';
import type { Source } from './source';

/** Measured, for each pixel that is decoded at once. */
const BYTES_PER_PIXEL = { plain: 7, deep: 14 };
/** Tiles are shrunk to no less than this many times the final size, so that the last resize hides their seams. */
const OVERSAMPLING = 2;

const toSharp = ({ data, ...raw }: Pixels): Sharp => sharp(data, { raw, limitInputPixels: false });

/** Shrinks each tile as it is decoded, so that the picture is never held at its full size. */
async function joinTiles(
  heic: HeicFile,
  tiling: Tiling,
  { width, height }: Metadata,
  scale: number,
): Promise<Sharp> {
  const { channels } = heic;
  const [across, down] = [Math.ceil(tiling.tileWidth * scale), Math.ceil(tiling.tileHeight * scale)];
  const size = { width: across * tiling.columns, height: down * tiling.rows };
  const data = new Uint8Array(size.width * size.height * channels);
  for (let row = 0; row < tiling.rows; row++) {
    for (let column = 0; column < tiling.columns; column++) {
      const tile = heic.decode({ column, row });
      const isRightSize = tile.width === across && tile.height === down;
      const pixels = isRightSize
        ? tile.data
        : await toSharp(tile).resize(across, down, { fit: 'fill' }).raw().toBuffer();
      for (let line = 0; line < down; line++) {
        const at = ((row * down + line) * size.width + column * across) * channels;
        data.set(pixels.subarray(line * across * channels, (line + 1) * across * channels), at);
      }
    }
  }
  const toX = (x: number) => Math.floor((x * across) / tiling.tileWidth);
  const toY = (y: number) => Math.floor((y * down) / tiling.tileHeight);
  const picture = { left: toX(tiling.left), top: toY(tiling.top), width: toX(width), height: toY(height) };
  return toSharp({ data, ...size, channels }).extract(picture);
}

/** sharp reads a HEIC's header but ships no decoder for it. `side` is the longest that the result will be. */
export function openHeic(file: Uint8Array, header: Metadata, side: number): Source {
  const heic = new HeicFile(file);
  const { tiling } = heic;
  const close = () => heic.close();
  const perPixel = BYTES_PER_PIXEL[header.depth === 'uchar' && !header.hasAlpha ? 'plain' : 'deep'];
  if (!tiling) {
    const bytes = header.width * header.height * perPixel;
    return { kind: 'HEIC without tiles', bytes, decode: async () => toSharp(heic.decode()), close };
  }
  const scale = Math.min(1, (side * OVERSAMPLING) / Math.max(header.width, header.height));
  const joinedPerPixel = tiling.columns * tiling.rows * scale ** 2 * heic.channels;
  const bytes = tiling.tileWidth * tiling.tileHeight * (perPixel + joinedPerPixel);
  return { kind: 'HEIC', bytes, decode: () => joinTiles(heic, tiling, header, scale), close };
}
