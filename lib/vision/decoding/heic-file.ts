import libheif from 'libheif-js/wasm-bundle.js';

// libheif's own numbers.
const COLOURSPACE_RGB = 1;
const CHROMA = { 3: 10, 4: 11 };
const CHANNEL_INTERLEAVED = 10;
const UPRIGHT = 1;
const TILING_WORDS = 9;

/** Room for a function's error, and for the largest thing that one writes: a `heif_image_tiling`. */
const ERROR = libheif._malloc(16);
const RESULT = libheif._malloc(128);

const wordsAt = (pointer: number) => libheif.HEAPU32.subarray(pointer / 4);
const result = () => wordsAt(RESULT)[0] as number;

function check(): void {
  const [code] = wordsAt(ERROR);
  if (code !== 0) throw new Error(`libheif gave error ${code}.`);
}

/** Turning a picture can bring its cut tile to the start. libheif then reports the part that shows, not the part cut off. */
function overhangBefore(offset: number, size: number, tile: number, count: number): number | null {
  const overhang = count * tile - size;
  if (offset === 0) return 0;
  return offset === size % tile || offset === overhang ? overhang : null;
}

export interface Pixels {
  data: Uint8Array;
  width: number;
  height: number;
  channels: 3 | 4;
}

export interface Tiling {
  columns: number;
  rows: number;
  tileWidth: number;
  tileHeight: number;
  /** Where the picture starts in the tiles, which overhang it. */
  left: number;
  top: number;
}

/**
 * The main picture of a HEIC, upright. This calls libheif's C functions, because its JavaScript wrappers
 * decode only whole pictures, at 12 bytes a pixel. Call `close` when done.
 */
export class HeicFile {
  readonly #bytes: number;
  readonly #context = libheif._heif_context_alloc();
  #handle = 0;
  #image = 0;

  constructor(file: Uint8Array) {
    this.#bytes = libheif._malloc(file.length);
    libheif.HEAPU8.set(file, this.#bytes);
    try {
      libheif._heif_context_read_from_memory_without_copy(ERROR, this.#context, this.#bytes, file.length, 0);
      check();
      libheif._heif_context_get_primary_image_handle(ERROR, this.#context, RESULT);
      check();
      this.#handle = result();
    } catch (error) {
      this.close();
      throw error;
    }
  }

  /** Null when the picture is in one piece, or is cropped so that its place among the tiles is not known. */
  get tiling(): Tiling | null {
    libheif._heif_image_handle_get_image_tiling(ERROR, this.#handle, UPRIGHT, RESULT);
    check();
    const [, columns = 0, rows = 0, tileWidth = 0, tileHeight = 0, width = 0, height = 0, ...offsets] =
      wordsAt(RESULT).subarray(0, TILING_WORDS);
    const top = overhangBefore(offsets[0] ?? 0, height, tileHeight, rows);
    const left = overhangBefore(offsets[1] ?? 0, width, tileWidth, columns);
    if (columns * rows <= 1 || top === null || left === null) return null;
    return { columns, rows, tileWidth, tileHeight, left, top };
  }

  get channels(): 3 | 4 {
    return libheif._heif_image_handle_has_alpha_channel(this.#handle) ? 4 : 3;
  }

  /** One tile, or the whole picture. The pixels are valid until the next call. */
  decode(tile?: { column: number; row: number }): Pixels {
    this.#releaseImage();
    const { channels } = this;
    const request = [ERROR, this.#handle, RESULT, COLOURSPACE_RGB, CHROMA[channels], 0] as const;
    if (tile) libheif._heif_image_handle_decode_image_tile(...request, tile.column, tile.row);
    else libheif._heif_decode_image(...request);
    check();
    this.#image = result();

    const width = libheif._heif_image_get_width(this.#image, CHANNEL_INTERLEAVED);
    const height = libheif._heif_image_get_height(this.#image, CHANNEL_INTERLEAVED);
    const start = libheif._heif_image_get_plane(this.#image, CHANNEL_INTERLEAVED, RESULT) >>> 0;
    const [stride, rowBytes] = [result(), width * channels];
    // Rows are padded. Closing them up where they lie saves a copy of the picture.
    for (let row = 1; row < height; row++) {
      libheif.HEAPU8.copyWithin(
        start + row * rowBytes,
        start + row * stride,
        start + row * stride + rowBytes,
      );
    }
    return { data: libheif.HEAPU8.subarray(start, start + height * rowBytes), width, height, channels };
  }

  close(): void {
    this.#releaseImage();
    if (this.#handle) libheif._heif_image_handle_release(this.#handle);
    libheif._heif_context_free(this.#context);
    libheif._free(this.#bytes);
  }

  #releaseImage(): void {
    if (this.#image) libheif._heif_image_release(this.#image);
    this.#image = 0;
  }
}
