import { stretchContrast } from '../image/grey';
import { crop, fromRaster, type Raster, toRaster } from '../image/raster';
import { contains, pointAt, type Region, scaled, wholeOf } from '../image/region';
import { PATCH_SIZE, removeLines } from '../image/remove-lines';
import { RGB, runModel } from '../onnx';

export interface FaceBox extends Region {
  score: number;
}

const INPUT = { width: 320, height: 240 };
const ENCODING = { channels: RGB, mean: 127, scale: 128 };
const MIN_SCORE = 0.65;
const SOFTEN_SIGMA = 1.5;

/** The surest box for each face, surest first. */
export function dropOverlaps(boxes: FaceBox[]): FaceBox[] {
  const faces: FaceBox[] = [];
  for (const box of boxes.toSorted((a, b) => b.score - a.score)) {
    if (!faces.some((face) => contains(face, box) || contains(box, face))) faces.push(box);
  }
  return faces;
}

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

  return dropOverlaps(candidates);
}

/** Also tries with security lines and poor contrast taken out of the way. */
export async function detectFacesHard(image: Raster, area: Region): Promise<FaceBox[]> {
  const softened = async (view: Raster) =>
    stretchContrast(await toRaster(fromRaster(view).blur(SOFTEN_SIGMA)));
  const faces = [...(await detectFaces(image, area)), ...(await detectFaces(image, area, softened))];

  const side = Math.max(area.width, area.height);
  const square = { ...area, width: side, height: side };
  const clean = removeLines(crop(image, square, PATCH_SIZE, PATCH_SIZE));
  for (const face of clean ? await detectFaces(clean, wholeOf(clean), stretchContrast) : []) {
    const centre = pointAt(square, face.x / PATCH_SIZE, face.y / PATCH_SIZE);
    faces.push({ ...scaled(face, side / PATCH_SIZE), ...centre, angle: square.angle, score: face.score });
  }
  return dropOverlaps(faces);
}
