export interface Observations {
  largestPaint: number;
  layoutShift: number;
  /** Main-thread tasks of 50 ms or more while a camera was playing. */
  cameraTasks: number[];
  uploadBytes: number;
  taps: number;
}
