import { distance } from 'fastest-levenshtein';
import { toPlain, toShape } from '@/lib/names/plain-text';

/** The recogniser gets up to one character in this many wrong, in print as small as a label. */
const CHARACTERS_A_SLIP = 7;

export interface Phrase {
  shape: string;
  slips: number;
  /** One more than `slips`, so that a misread phrase still has one of them whole. */
  pieces: { text: string; from: number }[];
}

/** Letters and digits as the recogniser can tell them apart. It takes `rn` for `m`, too. */
export const shapeOf = (text: string): string => toShape(toPlain(text)).replaceAll('RN', 'M');

/** From a list with commas. */
export function toPhrases(list: string): Phrase[] {
  return list
    .split(',')
    .map(shapeOf)
    .filter(Boolean)
    .map((shape) => {
      const slips = Math.floor(shape.length / CHARACTERS_A_SLIP);
      const cut = (index: number) => Math.round((index * shape.length) / (slips + 1));
      const pieces = Array.from({ length: slips + 1 }, (_, index) => ({
        text: shape.slice(cut(index), cut(index + 1)),
        from: cut(index),
      }));
      return { shape, slips, pieces };
    });
}

/** Where a phrase last ends in the shape of a line, or -1. */
export function endOfPhrase(line: string, { shape, slips, pieces }: Phrase): number {
  let best = { end: -1, slips: slips + 1 };
  for (const { text, from } of pieces) {
    const at = line.lastIndexOf(text);
    if (at < 0) continue;
    for (let start = at - from - slips; start <= at - from + slips; start++) {
      for (let end = start + shape.length - slips; end <= start + shape.length + slips; end++) {
        const wrong = distance(line.slice(Math.max(0, start), Math.max(0, end)), shape);
        if (wrong < best.slips) best = { end: Math.min(end, line.length), slips: wrong };
      }
    }
  }
  return best.end;
}

export const hasPhrase = (line: string, phrases: readonly Phrase[]): boolean =>
  phrases.some((phrase) => endOfPhrase(line, phrase) >= 0);
