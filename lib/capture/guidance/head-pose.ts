import type { Point } from '@/lib/vision/image/region';
import type { Pose } from '@/lib/vision/motion/pose';

/** These two make the angles agree with the server's model on real clips. The first is in ear distances. */
const NOSE_BEFORE_EARS = 0.75;
const DEGREES_PER_FACE_WIDTH = 100;

/** From where the nose lies between the ears, along the line of the eyes and across it. */
export function headPose(eyes: [Point, Point], nose: Point, ears: [Point, Point], faceWidth: number): Pose {
  // By the slope alone, since the eyes change places in a full profile.
  const tilt = Math.atan((eyes[1].y - eyes[0].y) / (eyes[1].x - eyes[0].x)) || 0;
  const [cos, sin] = [Math.cos(tilt), Math.sin(tilt)];
  const [x, y] = [nose.x - (ears[0].x + ears[1].x) / 2, nose.y - (ears[0].y + ears[1].y) / 2];
  const earDistance = Math.abs((ears[1].x - ears[0].x) * cos + (ears[1].y - ears[0].y) * sin);
  return {
    yaw: (Math.atan2(x * cos + y * sin, earDistance * NOSE_BEFORE_EARS) * 180) / Math.PI,
    pitch: ((x * sin - y * cos) / faceWidth) * DEGREES_PER_FACE_WIDTH,
  };
}
