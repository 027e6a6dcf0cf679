export type Subject = 'passport' | 'card_front' | 'card_back' | 'face';

export interface Size {
  width: number;
  height: number;
}

export interface Box extends Size {
  x: number;
  y: number;
}

const CARD = { aspect: 85.6 / 54, share: 0.86 };

/** `share` is the most that the guide takes of either side of the frame. */
const SHAPES: Record<Subject, { aspect: number; share: number }> = {
  passport: { aspect: 125 / 88, share: 0.86 },
  card_front: CARD,
  card_back: CARD,
  // Liveness looks at what surrounds a face, so the oval leaves room.
  face: { aspect: 0.78, share: 0.64 },
};

/** Where the subject belongs, in the frame's pixels. The page draws this box and the worker measures it. */
export function guideBox(subject: Subject, frame: Size): Box {
  const { aspect, share } = SHAPES[subject];
  const width = share * Math.min(frame.width, frame.height * aspect);
  const height = width / aspect;
  return { x: (frame.width - width) / 2, y: (frame.height - height) / 2, width, height };
}

/** The box scaled about its centre, and cut to the frame. */
export function scaleBox(box: Box, factor: number, frame: Size): Box {
  const x = Math.max(0, box.x - (box.width * (factor - 1)) / 2);
  const y = Math.max(0, box.y - (box.height * (factor - 1)) / 2);
  const right = Math.min(frame.width, box.x + (box.width * (factor + 1)) / 2);
  const bottom = Math.min(frame.height, box.y + (box.height * (factor + 1)) / 2);
  return { x, y, width: right - x, height: bottom - y };
}

export const contains = (outer: Box, { x, y, width, height }: Box): boolean =>
  x >= outer.x && y >= outer.y && x + width <= outer.x + outer.width && y + height <= outer.y + outer.height;

export function around(a: Box, b: Box): Box {
  const [x, y] = [Math.min(a.x, b.x), Math.min(a.y, b.y)];
  const [right, bottom] = [Math.max(a.x + a.width, b.x + b.width), Math.max(a.y + a.height, b.y + b.height)];
  return { x, y, width: right - x, height: bottom - y };
}
