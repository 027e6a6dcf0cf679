import { type Grey, type MeanOf, meansOf, toGrey } from './grey';
import { type Box, guideBox, type Subject } from './guide';
import type { Frame } from './read-frame';

/** The guide's width in the reduced picture that is measured. */
const GUIDE_PIXELS = { document: 550, face: 200 };
/** What is looked at, in widths of the guide. An upright phone has room for a document that lies sideways. */
const FIELD = { width: 1.16, height: 1.4 };

export interface Reduced {
  /** The part of the frame that it shows. */
  field: Box;
  grey: Grey;
  meanOf: MeanOf;
  /** Takes a box from the frame's pixels to this picture's. */
  place(box: Box): Box;
  /** And back. */
  inFrame(box: Box): Box;
}

/** The guide and its surroundings, small and in grey. */
export function reduceFrame(frame: Frame, subject: Subject): Reduced {
  const guide = guideBox(subject, frame);
  const width = Math.min(frame.width, guide.width * FIELD.width);
  const height = Math.min(frame.height, guide.width * FIELD.height);
  const field = { x: (frame.width - width) / 2, y: (frame.height - height) / 2, width, height };
  const scale = GUIDE_PIXELS[subject === 'face' ? 'face' : 'document'] / guide.width;
  const grey = toGrey(
    frame.read(field, { width: Math.round(width * scale), height: Math.round(height * scale) }),
  );
  const place = (box: Box): Box => ({
    x: (box.x - field.x) * scale,
    y: (box.y - field.y) * scale,
    width: box.width * scale,
    height: box.height * scale,
  });
  const inFrame = (box: Box): Box => ({
    x: field.x + box.x / scale,
    y: field.y + box.y / scale,
    width: box.width / scale,
    height: box.height / scale,
  });
  return { field, grey, meanOf: meansOf(grey), place, inFrame };
}
