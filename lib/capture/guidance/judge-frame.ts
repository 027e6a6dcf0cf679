import type { Candidate } from './auto-shutter';
import { documentHint, faceHint, fillsGuide, type Hint, isDocument } from './choose-hint';
import type { DetectFaces } from './face-detector';
import { facesInView, findPortrait } from './find-faces';
import { findPrint, type Print } from './find-print';
import { thumbnail } from './grey';
import { type Box, contains, guideBox, type Subject, scaleBox } from './guide';
import { measureGlare } from './measure-glare';
import { measureLight } from './measure-light';
import type { Frame } from './read-frame';
import { type Reduced, reduceFrame } from './reduce-frame';
import { isSameSide, signatureOf } from './same-side';

/**
 * How far print stays from the edge of what is seen, as a share of the guide's width. Above and below it is
 * a line's spacing, or a whole line could be missing.
 */
const PRINT_MARGIN = { x: 0.012, y: 0.035 };
/** Edges this strong are something in the guide, though its print cannot be made out yet. */
const OCCUPIED_FROM = 80;

export interface Judgement extends Omit<Candidate, 'time'> {
  hint: Hint;
  isFound: boolean;
  /** The face, or all the print in view. */
  found: Box | undefined;
}

export interface Knowledge {
  detectFaces: DetectFaces | null;
  /** Of the front, if this browser saw it. */
  frontSignature: number[] | null;
}

/** What is in the guide, where that will do: print further out may be a newspaper that the document lies on. */
function printInView(
  { grey, meanOf, field, place }: Reduced,
  guide: Box,
  subject: Exclude<Subject, 'face'>,
): Record<'print' | 'allPrint', Print | null> {
  const printIn = findPrint(grey, meanOf);
  const [inGuide, allPrint] = [printIn(guide), printIn(place(field))];
  return { allPrint, print: isDocument(inGuide) && fillsGuide(inGuide, guide, subject) ? inGuide : allPrint };
}

export function frontSignatureOf(frame: Frame): number[] | null {
  const reduced = reduceFrame(frame, 'card_front');
  const { print } = printInView(reduced, reduced.place(guideBox('card_front', frame)), 'card_front');
  return print && signatureOf(reduced.meanOf, print.box);
}

const reachesPast = ({ y, height }: Box, top: number, bottom: number): boolean =>
  y < top || y + height > bottom;

type Sight = Pick<Judgement, 'hint' | 'isFound' | 'found' | 'sharpness'>;

function seeFace(frame: Frame, { grey, place }: Reduced, knowledge: Knowledge): Sight {
  const guide = guideBox('face', frame);
  const faces = facesInView(frame, knowledge.detectFaces);
  const [face] = faces;
  // A face whose middle is outside the guide is hardly in the reduced picture, and would measure as dark.
  const lit = face && contains(guide, scaleBox(face, 0, frame)) ? face : guide;
  const light = measureLight(grey, scaleBox(place(lit), 0.8, grey));
  const hint = faceHint({ guide, frame, light, faces });
  return {
    hint,
    isFound: face !== undefined,
    found: face,
    sharpness: light.sharpness,
  };
}

function seeDocument(
  frame: Frame,
  reduced: Reduced,
  subject: Exclude<Subject, 'face'>,
  knowledge: Knowledge,
): Sight {
  const { grey, meanOf, place, inFrame } = reduced;
  const { detectFaces, frontSignature } = knowledge;
  const guide = place(guideBox(subject, frame));
  const { print, allPrint } = printInView(reduced, guide, subject);
  const light = measureLight(grey, isDocument(print) ? print.box : scaleBox(guide, 0.8, grey));
  const [x, y] = [guide.width * PRINT_MARGIN.x, guide.width * PRINT_MARGIN.y];
  const hint = documentHint({
    subject,
    guide,
    safe: { x, y, width: grey.width - 2 * x, height: grey.height - 2 * y },
    light,
    print,
    // An upright phone sees far past the guide, where print is more likely the table's than the document's.
    isCutOff:
      frame.width > frame.height && allPrint !== null && reachesPast(allPrint.box, y, grey.height - y),
    glare: print ? measureGlare(grey, meanOf, print) : 0,
    mayBeFront: ({ box }) =>
      subject === 'card_back' &&
      // With no way to tell the sides apart, the shutter is left to the person.
      (!(detectFaces || frontSignature) ||
        findPortrait(frame, guideBox(subject, frame), detectFaces) !== undefined ||
        (frontSignature !== null && isSameSide(frontSignature, meanOf, box))),
  });
  return {
    hint,
    isFound: hint !== 'turn_over' && (isDocument(print) || light.contrast >= OCCUPIED_FROM),
    found: allPrint ? inFrame(allPrint.box) : undefined,
    sharpness: light.sharpness,
  };
}

export function judgeFrame(frame: Frame, subject: Subject, knowledge: Knowledge): Judgement {
  const reduced = reduceFrame(frame, subject);
  const sight =
    subject === 'face' ? seeFace(frame, reduced, knowledge) : seeDocument(frame, reduced, subject, knowledge);
  return {
    ...sight,
    isGood: sight.hint === 'hold_still',
    thumbnail: thumbnail(reduced.meanOf, reduced.place(guideBox(subject, frame)), 16, 12),
  };
}
