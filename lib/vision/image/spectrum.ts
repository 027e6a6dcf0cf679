import FFT from 'fft.js';

/** Kept, because V8 throws away the code that it optimised for a plan when the plan is collected. */
const plans = new Map<number, FFT>();

/** The Fourier transform of a square of interleaved complex numbers, in place. */
export function transform(
  plane: Float64Array,
  size: number,
  direction: 'transform' | 'inverseTransform',
): void {
  const fft = plans.get(size) ?? new FFT(size);
  plans.set(size, fft);
  const [input, output] = [new Float64Array(size * 2), new Float64Array(size * 2)];
  for (let row = 0; row < size; row++) {
    fft[direction](output, plane.subarray(row * size * 2, (row + 1) * size * 2));
    plane.set(output, row * size * 2);
  }
  for (let column = 0; column < size * 2; column += 2) {
    for (let at = 0; at < size * 2; at += 2) {
      input[at] = plane[at * size + column] as number;
      input[at + 1] = plane[at * size + column + 1] as number;
    }
    fft[direction](output, input);
    for (let at = 0; at < size * 2; at += 2) {
      plane[at * size + column] = output[at] as number;
      plane[at * size + column + 1] = output[at + 1] as number;
    }
  }
}
