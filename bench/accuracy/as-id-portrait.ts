import sharp from 'sharp';

/** About half of an LFW photo's side, which leaves some 22 pixels between the eyes. */
const SIZE = 130;
const LINE_SPACING = 5;

/** Grey, small, and under wavy security lines. */
export async function asIdPortrait(file: string, lineOpacity: number): Promise<Buffer> {
  const waves = Array.from({ length: SIZE / LINE_SPACING + 2 }, (_, row) => {
    return `<path d="M0 ${row * LINE_SPACING} q10 -6 20 0${' t20 0'.repeat(6)}"/>`;
  });
  const lines = `<svg width="${SIZE}" height="${SIZE}">
    <g fill="none" stroke="black" stroke-opacity="${lineOpacity}">${waves.join('')}</g></svg>`;
  const small = await sharp(file).resize(SIZE, SIZE).greyscale().linear(0.8, 35).png().toBuffer();
  return sharp(small)
    .composite([{ input: Buffer.from(lines) }])
    .jpeg({ quality: 80 })
    .toBuffer();
}
