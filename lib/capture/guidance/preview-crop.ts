import { around, type Box, contains, guideBox, type Size, type Subject, scaleBox } from './guide';

/** How much larger than what was found: a head with its shoulders, a face's portrait, a document's edges, and print that may have been missed. */
const REACH = { head: 1.4, portrait: 1.5, edges: 1.08, unseenPrint: 1.3, strayPrint: 1.6 };

/** What was seen in a photo, in its pixels. */
interface Seen {
  /** The face, or the print. */
  found?: Box;
  portrait?: Box;
}

function overlap(a: Box, b: Box): Box {
  const [x, y] = [Math.max(a.x, b.x), Math.max(a.y, b.y)];
  const [right, bottom] = [Math.min(a.x + a.width, b.x + b.width), Math.min(a.y + a.height, b.y + b.height)];
  return { x, y, width: right - x, height: bottom - y };
}

function partToShow(subject: Subject, frame: Size, { found, portrait }: Seen): Box {
  const guide = guideBox(subject, frame);
  if (subject === 'face') return scaleBox(around(guide, found ?? guide), REACH.head, frame);
  if (!found) return guide;
  // Print alone does not tell where a document ends, so this errs on the wide side.
  if (!portrait) {
    const isInGuide = contains(scaleBox(guide, 0.97, frame), found);
    return isInGuide ? guide : around(guide, scaleBox(found, REACH.strayPrint, frame));
  }
  const content = around(found, scaleBox(portrait, REACH.portrait, frame));
  const widening = Math.max(1, (content.height * guide.width) / guide.height / content.width);
  const limit = around(guide, scaleBox(content, REACH.edges, frame));
  return overlap(scaleBox(content, REACH.unseenPrint * widening, frame), limit);
}

/** The part of a photo that its preview shows, as shares of its width and height. */
export function previewCrop(subject: Subject, frame: Size, seen: Seen = {}): Box {
  const { x, y, width, height } = partToShow(subject, frame, seen);
  return {
    x: x / frame.width,
    y: y / frame.height,
    width: width / frame.width,
    height: height / frame.height,
  };
}
