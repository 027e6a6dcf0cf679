import { around, type Box, contains, guideBox, type Size, type Subject, scaleBox } from './guide';

/** How much larger than what was found: a head with its shoulders, a face's portrait, and a document's edges. */
const REACH = { head: 1.4, portrait: 1.7, edges: 1.2, strayPrint: 1.6 };

/** What was seen in a photo, in its pixels. */
interface Seen {
  /** The face, or the print. */
  found?: Box;
  portrait?: Box;
}

function partToShow(subject: Subject, frame: Size, { found, portrait }: Seen): Box {
  const guide = guideBox(subject, frame);
  if (subject === 'face') return scaleBox(around(guide, found ?? guide), REACH.head, frame);
  if (!found) return guide;
  if (portrait) return scaleBox(around(found, scaleBox(portrait, REACH.portrait, frame)), REACH.edges, frame);
  // Print alone does not tell where a document ends, so this errs on the wide side.
  const isInGuide = contains(scaleBox(guide, 0.97, frame), found);
  return isInGuide ? guide : around(guide, scaleBox(found, REACH.strayPrint, frame));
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
