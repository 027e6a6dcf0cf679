import { crop, type Raster } from '../image/raster';
import { contains, pointAt, type Region } from '../image/region';
import { RGB, runModel } from '../onnx';

export interface FaceBox extends Region {
  score: number;
}

const INPUT = { width: 320, height: 240 };
const ENCODING = { channels: RGB, mean: 127, scale: 128 };
const MIN_SCORE = 0.65;

/** The faces that stand upright in an area of the image, surest first. */
export async function detectFaces(
  image: Raster,
  area: Region,
  prepare: (view: Raster) => Raster | Promise<Raster> = (view) => view,
): Promise<FaceBox[]> {
  const scale = Math.max(area.width / INPUT.width, area.height / INPUT.height);
  const view = { ...area, width: INPUT.width * scale, height: INPUT.height * scale };
  const input = await prepare(crop(image, view, INPUT.width, INPUT.height, ENCODING.mean));
  const [scores, boxes] = await runModel('faceDetector', input, ENCODING);

  const candidates: FaceBox[] = [];
  for (let anchor = 0; anchor < scores.length / 2; anchor++) {
    const score = scores[anchor * 2 + 1] ?? 0;
    if (score < MIN_SCORE) continue;
    const [left = 0, top = 0, right = 0, bottom = 0] = boxes?.subarray(anchor * 4, anchor * 4 + 4) ?? [];
    candidates.push({
      ...pointAt(view, (left + right) / 2, (top + bottom) / 2),
      width: (right - left) * view.width,
      height: (bottom - top) * view.height,
      angle: view.angle,
      score,
    });
  }

  const faces: FaceBox[] = [];
  for (const box of candidates.sort((a, b) => b.score - a.score)) {
    if (!faces.some((face) => contains(face, box) || contains(box, face))) faces.push(box);
  }
  return faces;
}
