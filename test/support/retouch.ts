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

/** On the selfie of person `b`. */
const COVERINGS = {
  mask: '<path d="M560 385 Q655 345 760 355 L750 450 Q690 530 640 520 Q580 490 560 385" fill="#a9cfe8"/>',
  sunglasses:
    '<g fill="#0b0b0d" transform="rotate(-9 652 339)"><rect x="556" y="312" width="88" height="58" rx="22"/><rect x="660" y="312" width="88" height="58" rx="22"/><rect x="630" y="322" width="44" height="9"/></g>',
};

export async function wearing(photo, covering: keyof typeof COVERINGS) {
  const input = Buffer.from(`<svg width="1280" height="720">${COVERINGS[covering]}</svg>`);
  return sharp(await photo)
    .composite([{ input }])
    .jpeg({ quality: 92 })
    .toBuffer();
}

/** Before a bright window, which leaves the face of person `b` dim and flat. */
export async function backlit(photo) {
  const input =
    Buffer.from(`<svg width="1280" height="720"><filter id="soft"><feGaussianBlur stdDeviation="14"/></filter>
    <path d="M-60 -60H1340V780H860V380A205 230 0 0 0 450 380V780H-60Z" fill="#fff" filter="url(#soft)"/></svg>`);
  const dim = await sharp(await photo)
    .linear(0.3, 22)
    .toBuffer();
  return sharp(dim).composite([{ input }]).jpeg({ quality: 92 }).toBuffer();
}

export const overexposed = async (photo, gain = 2.2, lift = 40) =>
  sharp(await photo)
    .linear(gain, lift)
    .jpeg()
    .toBuffer();

/** A wide frame's middle, as a phone that is held upright would see it. */
export async function onUprightPhone(photo: Buffer | Promise<Buffer>) {
  const middle = await sharp(await photo)
    .resize(1080, 834)
    .toBuffer();
  return sharp(middle).extend({ top: 543, bottom: 543, extendWith: 'copy' }).jpeg({ quality: 92 }).toBuffer();
}
