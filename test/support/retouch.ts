import sharp from 'sharp';

// Ways in which a good camera frame goes wrong.

export const darkened = async (photo) =>
  sharp(await photo)
    .linear(0.15, 0)
    .jpeg()
    .toBuffer();

export async function withGlare(photo) {
  const image = sharp(await photo);
  const { width, height } = await image.metadata();
  const spot = `<svg width="${width}" height="${height}"><circle cx="60%" cy="45%" r="${height / 8}" fill="#fff"/></svg>`;
  return image
    .composite([{ input: Buffer.from(spot) }])
    .jpeg()
    .toBuffer();
}

/** As if the camera had moved: `zoom` about the centre, and `across` as a share of the width. */
export async function reframed(photo, { zoom = 1, across = 0 }) {
  const { width, height } = await sharp(await photo).metadata();
  const margin = width;
  const padded = await sharp(await photo)
    .extend({ top: margin, bottom: margin, left: margin, right: margin, extendWith: 'copy' })
    .raw()
    .toBuffer({ resolveWithObject: true });
  const part = { width: Math.round(width / zoom), height: Math.round(height / zoom) };
  const left = Math.round(margin + (width - part.width) / 2 - across * part.width);
  const top = Math.round(margin + (height - part.height) / 2);
  return sharp(padded.data, { raw: padded.info })
    .extract({ left, top, ...part })
    .resize(width, height)
    .jpeg({ quality: 92 })
    .toBuffer();
}

/** The middles of two frames, side by side. */
export async function sideBySide(...photos) {
  const { width, height } = await sharp(await photos[0]).metadata();
  const middle = async (photo, index) => ({
    input: await sharp(await photo)
      .extract({ left: width / 4, top: 0, width: width / 2, height })
      .toBuffer(),
    left: (index * width) / 2,
    top: 0,
  });
  return sharp(await photos[0])
    .composite(await Promise.all(photos.map(middle)))
    .jpeg()
    .toBuffer();
}
