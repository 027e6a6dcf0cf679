import type { Grey, MeanOf } from './grey';
import { around, type Box, contains } from './guide';

/** Ink is this much darker than the paper around it. */
const INK_RATIO = 0.8;
const INK_DEPTH = 16;
const SURROUNDINGS = 10;
/** Letter heights in pixels, with the guide about 550 wide: from small print to a heading. */
const LETTER_HEIGHT = { min: 5, max: 34 };
const LETTERS_PER_LINE = 5;
/** A line with less than this inside the area is on whatever the document lies on. */
const INSIDE_FROM = 0.8;

export interface Print {
  /** The number of letters that stand in lines. */
  letters: number;
  /** Around those letters. */
  box: Box;
  /** Around each line of them. */
  lines: Box[];
}

function findInk({ pixels, width, height }: Grey, meanOf: MeanOf): Uint8Array {
  const ink = new Uint8Array(pixels.length);
  // The border stays empty, so that a flood fill needs no bounds checks.
  for (let y = 1; y < height - 1; y++) {
    for (let x = 1; x < width - 1; x++) {
      const paper = meanOf(x - SURROUNDINGS, y - SURROUNDINGS, x + SURROUNDINGS, y + SURROUNDINGS);
      const level = pixels[y * width + x] ?? 0;
      ink[y * width + x] = Number(level < paper * INK_RATIO && paper - level > INK_DEPTH);
    }
  }
  return ink;
}

/** Removes the blot at `start` from `ink`, and returns its box and the share of the box that it fills. */
function liftBlot(ink: Uint8Array, width: number, start: number): Box & { fill: number } {
  const blot = [start];
  ink[start] = 0;
  let [left, right, bottom] = [width, 0, 0];
  for (const at of blot) {
    left = Math.min(left, at % width);
    right = Math.max(right, at % width);
    bottom = Math.max(bottom, Math.floor(at / width));
    for (const next of [at - 1, at + 1, at - width, at + width]) {
      if (ink[next]) blot.push(next);
      ink[next] = 0;
    }
  }
  const y = Math.floor(start / width);
  const size = { width: right - left + 1, height: bottom - y + 1 };
  return { x: left, y, ...size, fill: blot.length / (size.width * size.height) };
}

/** Every blot of ink that could be a letter, either way up. */
function findBlots(grey: Grey, meanOf: MeanOf): Box[] {
  const ink = findInk(grey, meanOf);
  const blots: Box[] = [];
  for (let at = ink.indexOf(1); at >= 0; at = ink.indexOf(1, at)) {
    const blot = liftBlot(ink, grey.width, at);
    if (blot.fill > 0.2 && Math.max(blot.width, blot.height) >= LETTER_HEIGHT.min) blots.push(blot);
  }
  return blots;
}

const isLetter = ({ width, height }: Box): boolean =>
  height >= LETTER_HEIGHT.min && height <= LETTER_HEIGHT.max && width <= height * 2.2;

const transposed = ({ x, y, width, height }: Box): Box => ({ x: y, y: x, width: height, height: width });

function follows(last: Box, next: Box): boolean {
  const height = Math.max(last.height, next.height);
  const gap = next.x - (last.x + last.width);
  const baselineStep = Math.abs(last.y + last.height - (next.y + next.height));
  return (
    Math.min(last.height, next.height) > height * 0.65 &&
    gap > -2 &&
    gap < height * 1.1 &&
    baselineStep <= height * 0.22
  );
}

function joinLines(blots: Box[]): Box[][] {
  const lines: Box[][] = [];
  let open: Box[][] = [];
  for (const letter of blots.filter(isLetter).sort((a, b) => a.x - b.x)) {
    open = open.filter((line) => (line.at(-1)?.x ?? 0) > letter.x - LETTER_HEIGHT.max * 3);
    const line = open.find((candidate) => follows(candidate.at(-1) ?? letter, letter));
    if (line) line.push(letter);
    else {
      const started = [letter];
      lines.push(started);
      open.push(started);
    }
  }
  return lines.filter((line) => line.length >= LETTERS_PER_LINE);
}

function printOf(lines: Box[][], area: Box): Print | null {
  const inside = lines.filter(
    (line) => line.filter((letter) => contains(area, letter)).length >= line.length * INSIDE_FROM,
  );
  if (!inside.length) return null;
  const boxes = inside.map((line) => line.reduce(around));
  return { letters: inside.flat().length, box: boxes.reduce(around), lines: boxes };
}

/**
 * Finds lines of print, across or down, and gives the way to ask for those in an area. They are what tells
 * a document from a table top: outlines are too often lost against the background, and grain or cloth has
 * plenty of edges but no rows of like-sized letters.
 */
export function findPrint(grey: Grey, meanOf: MeanOf): (area: Box) => Print | null {
  const blots = findBlots(grey, meanOf);
  const across = joinLines(blots);
  const down = joinLines(blots.map(transposed)).map((line) => line.map(transposed));
  return (area) => {
    const [upright, sideways] = [printOf(across, area), printOf(down, area)];
    return (sideways?.letters ?? 0) > (upright?.letters ?? 0) ? sideways : upright;
  };
}
