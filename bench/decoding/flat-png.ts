import { constants, crc32, deflateRawSync } from 'node:zlib';

const SIGNATURE = Buffer.from('\x89PNG\r\n\x1a\n', 'latin1');
const RGBA = 6;
/** Each pass of an interlaced file: its first column and row, and the steps between them. */
const ADAM7 = [
  [0, 0, 8, 8],
  [4, 0, 8, 8],
  [0, 4, 4, 8],
  [2, 0, 4, 4],
  [0, 2, 2, 4],
  [1, 0, 2, 2],
  [0, 1, 1, 2],
] as const;
const BLOCK_BYTES = 2 ** 20;
const ZLIB_HEADER = Buffer.of(0x78, 0x9c);
const ADLER_MODULUS = 65_521;

export function uint32(...values: number[]): Buffer {
  const bytes = Buffer.alloc(values.length * 4);
  for (const [at, value] of values.entries()) bytes.writeUInt32BE(value, at * 4);
  return bytes;
}

function chunk(type: string, ...parts: Buffer[]): Buffer {
  const body = Buffer.concat([Buffer.from(type), ...parts]);
  return Buffer.concat([uint32(body.length - 4), body, uint32(crc32(body))]);
}

/** One block, repeated: compressing gigabytes would take longer than the benchmark. */
function deflatedZeros(length: number): Buffer[] {
  const block = deflateRawSync(Buffer.alloc(BLOCK_BYTES), { finishFlush: constants.Z_FULL_FLUSH });
  const blocks = Array<Buffer>(Math.floor(length / BLOCK_BYTES)).fill(block);
  const checksum = uint32((length % ADLER_MODULUS) * 2 ** 16 + 1);
  return [ZLIB_HEADER, ...blocks, deflateRawSync(Buffer.alloc(length % BLOCK_BYTES)), checksum];
}

/** A valid, wholly transparent PNG of any size. */
export function flatPng(width: number, height: number, { bits = 8, isInterlaced = false } = {}): Buffer {
  const passes = isInterlaced ? ADAM7 : ([[0, 0, 1, 1]] as const);
  const lengths = passes.map(
    ([left, top, across, down]) =>
      Math.ceil((height - top) / down) * (1 + (Math.ceil((width - left) / across) * 4 * bits) / 8),
  );
  return Buffer.concat([
    SIGNATURE,
    chunk('IHDR', uint32(width, height), Buffer.of(bits, RGBA, 0, 0, Number(isInterlaced))),
    chunk('IDAT', ...deflatedZeros(lengths.reduce((sum, length) => sum + length))),
    chunk('IEND'),
  ]);
}
