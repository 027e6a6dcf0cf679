import type { Point } from '../image/region';

/**
 * How far the nose stands beside the line from between the eyes to the mouth, in eye distances. The nose
 * sticks out, so a real turn moves it; squeezing, shearing or rotating a flat picture does not.
 */
export function noseOffset(leftEye: Point, rightEye: Point, nose: Point, mouth: Point): number {
  const between = { x: (leftEye.x + rightEye.x) / 2, y: (leftEye.y + rightEye.y) / 2 };
  const across = (from: Point, to: Point): number =>
    (to.x - from.x) * (mouth.y - between.y) - (to.y - from.y) * (mouth.x - between.x);
  return across(between, nose) / across(leftEye, rightEye);
}
