/** 8-bit RGB pixels, row by row. */
export interface Raster {
  data: Uint8Array;
  width: number;
  height: number;
}
