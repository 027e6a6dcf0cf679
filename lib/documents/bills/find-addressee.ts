import { matchPaperName, type NameMatch } from '@/lib/names/match-paper-name';
import type { PersonName } from '@/lib/names/paper-words';
import type { PaperLine } from '@/lib/vision/evidence';
import { beside, stacked } from '../print/neighbours';

export interface Addressee {
  /** One line, or two when the name runs over. */
  lines: PaperLine[];
  match: NameMatch;
}

export const AMOUNT = /\d[.,]\d\d(?![\d.,/-])/;

/** On a statement, a name between a date and an amount is someone who paid or was paid. */
function isPayee(line: PaperLine, lines: PaperLine[]): boolean {
  const [left, right] = [beside(line, 'left', lines), beside(line, 'right', lines)];
  return /\d/.test(left?.text ?? '') && AMOUNT.test(right?.text ?? '');
}

/** Every place where the paper is addressed to this person, from the top down. */
export function findAddressees(name: PersonName, lines: PaperLine[]): Addressee[] {
  return lines.flatMap((line) => {
    const alone = matchPaperName(name, line.text);
    if (alone) return isPayee(line, lines) ? [] : [{ lines: [line], match: alone }];
    const next = stacked(line, 'below', lines);
    // The line below is a word or two: a whole name there may be someone else's.
    const isRest =
      next && next.text.split(' ').length <= name.family.length && !matchPaperName(name, next.text);
    const wrapped = isRest && !isPayee(line, lines) && matchPaperName(name, `${line.text} ${next.text}`);
    return wrapped ? [{ lines: [line, next], match: wrapped }] : [];
  });
}
