import type { Grey, MeanOf } from './grey';
import type { Box } from './guide';

/** Ink is this much darker than the paper around it. */
const INK_RATIO = 0.8;
const INK_DEPTH = 16;
const SURROUNDINGS = 10;
/** Letter heights in pixels, with the guide about 550 wide: from small print to a heading. */
const LETTER_HEIGHT = { min: 5, max: 34 };
const LETTERS_PER_LINE = 5;
/** A line with less than this inside the guide is on whatever the document lies on. */
const INSIDE_FROM = 0.8;

export interface Print {
  /** The number of letters that stand in lines. */
  letters: number;
  /** Around those letters. */
  box: Box;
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

function findLetters(grey: Grey, meanOf: MeanOf): Box[] {
  const ink = findInk(grey, meanOf);
  const letters: Box[] = [];
  for (let at = ink.indexOf(1); at >= 0; at = ink.indexOf(1, at)) {
    const blot = liftBlot(ink, grey.width, at);
    const fits = blot.height >= LETTER_HEIGHT.min && blot.height <= LETTER_HEIGHT.max;
    if (fits && blot.width <= blot.height * 2.2 && blot.fill > 0.2) letters.push(blot);
  }
  return letters.sort((a, b) => a.x - b.x);
}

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

function isMostlyInside(line: Box[], guide: Box): boolean {
  const inside = line.filter(
    ({ x, y, width, height }) =>
      x >= guide.x &&
      y >= guide.y &&
      x + width <= guide.x + guide.width &&
      y + height <= guide.y + guide.height,
  );
  return inside.length >= line.length * INSIDE_FROM;
}

/**
 * Finds lines of print. They are what tells a document from a table top: outlines are too often lost
 * against the background, and grain or cloth has plenty of edges but no rows of like-sized letters.
 */
export function findPrint(grey: Grey, meanOf: MeanOf, guide: Box): Print | null {
  const lines: Box[][] = [];
  let open: Box[][] = [];
  for (const letter of findLetters(grey, meanOf)) {
    open = open.filter((line) => (line.at(-1)?.x ?? 0) > letter.x - LETTER_HEIGHT.max * 3);
    const line = open.find((candidate) => follows(candidate.at(-1) ?? letter, letter));
    if (line) line.push(letter);
    else {
      const started = [letter];
      lines.push(started);
      open.push(started);
    }
  }
  const letters = lines
    .filter((line) => line.length >= LETTERS_PER_LINE && isMostlyInside(line, guide))
    .flat();
  if (!letters.length) return null;
  const x = Math.min(...letters.map((letter) => letter.x));
  const y = Math.min(...letters.map((letter) => letter.y));
  const right = Math.max(...letters.map((letter) => letter.x + letter.width));
  const bottom = Math.max(...letters.map((letter) => letter.y + letter.height));
  return { letters: letters.length, box: { x, y, width: right - x, height: bottom - y } };
}
