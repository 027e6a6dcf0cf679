import { yearsOf } from './compare-births';
import { consonantsOf, plainName, runsOf, spellingOf } from './words';

export const KEY_BITS = 18;
export const ANY_YEAR = { first: 0, last: 9999 };
/** Ahead of a name's keys: its line, its place among the entry's names, its years, its counts of words and keys. */
export const HEADER = 3;

/** Some thousand entries of a list, in three flat arrays, so that a million names are not a million objects. */
export interface Segment {
  /** The number, in its list, of the first entry. */
  first: number;
  /** What `toLine` gave for each entry. */
  lines: Buffer;
  lineStarts: Uint32Array;
  names: Uint32Array;
}

/** All that matching needs of an entry. Keys are worked out at loading, so the rules can change without a new import. */
export function toLine(names: string[], birthDates: string[]): string {
  return [birthDates.join(';'), ...names.map(plainName)].join('|');
}

export function fromLine(line: string): { birthDates: string[]; names: string[] } {
  const [births = '', ...names] = line.split('|');
  return { birthDates: births ? births.split(';') : [], names };
}

/** FNV-1a, folded to `KEY_BITS`. A doubled letter counts once, so that joined words need no tidying. */
export function hashOf(consonants: string): number {
  let hash = 0x811c9dc5;
  for (let at = 0; at < consonants.length; at++) {
    if (consonants[at] !== consonants[at - 1]) hash = Math.imul(hash ^ consonants.charCodeAt(at), 0x01000193);
  }
  return ((hash >>> KEY_BITS) ^ hash) & ((1 << KEY_BITS) - 1);
}

/** `text` is lines of ASCII. */
export function buildSegment(first: number, text: string): Segment {
  const known = new Map<string, string>();
  function consonantsIn(word: string): string {
    const consonants = known.get(word) ?? consonantsOf(spellingOf(word));
    known.set(word, consonants);
    return consonants;
  }

  const lineStarts = [0];
  const cells: number[] = [];
  for (const [line, content] of text.split('\n').entries()) {
    lineStarts.push((lineStarts.at(-1) ?? 0) + content.length + 1);
    const { birthDates, names } = fromLine(content);
    const years = birthDates.length ? birthDates.flatMap(yearsOf) : [ANY_YEAR.first, ANY_YEAR.last];
    const span = (Math.min(...years) << 16) | Math.max(...years);
    for (const [place, name] of names.entries()) {
      const words = name.split(/[ ,]/);
      const [consonants, runs] = [words.map(consonantsIn), runsOf(words)];
      cells.push((line << 16) | place, span, (words.length << 16) | runs.length);
      for (const [from, to] of runs) {
        let joined = '';
        for (let at = from; at < to; at++) joined += consonants[at];
        // The first letter rides above the hash, for words that an MRZ cut short.
        cells.push(((words[from]?.charCodeAt(0) ?? 0) << KEY_BITS) | hashOf(joined));
      }
    }
  }
  return {
    first,
    lines: Buffer.from(text, 'latin1'),
    lineStarts: Uint32Array.from(lineStarts),
    names: Uint32Array.from(cells),
  };
}
