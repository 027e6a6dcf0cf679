import { type BirthEvidence, compareBirths } from './compare-births';
import { hasBothNames, matchName, type NameMatch } from './match-name';
import { listedName, type Name, nameOf, type Person } from './name';
import { ANY_YEAR, fromLine, HEADER, hashOf, KEY_BITS, type Segment } from './name-index';
import { consonantsOf, MAX_WORDS, spellingOf } from './words';

/** Above the bits of the words: some word has its very consonants, and not a slip of them. */
const SURE = 1 << MAX_WORDS;
const KEY_MASK = (1 << KEY_BITS) - 1;
const CONSONANTS = 'BDFKLMNPRST';

export interface Match extends NameMatch {
  /** The entry's number in its list, and which of its names matched. */
  entry: number;
  place: number;
  births: BirthEvidence['agreement'];
}

export interface Query {
  name: Name;
  birthDate: string | null;
  /** For each key, and each first letter, the person's words that a listed word with it could be. */
  byKey: Uint16Array;
  byInitial: Uint16Array;
}

/** What one wrong letter can make of a word's consonants. */
function slipsOf(consonants: string): string[] {
  const slips: string[] = [];
  for (let at = 0; at <= consonants.length; at++) {
    const [head, here, tail] = [consonants.slice(0, at), consonants.charAt(at), consonants.slice(at + 1)];
    slips.push(head + tail, head + tail.charAt(0) + here + tail.slice(1));
    for (const letter of CONSONANTS)
      slips.push(head + letter + tail, head + letter + here + tail, head + here + letter + here + tail);
  }
  return slips;
}

export function prepareQuery(person: Person): Query {
  const name = nameOf(person);
  const [byKey, byInitial] = [new Uint16Array(1 << KEY_BITS), new Uint16Array(128)];
  const mark = (table: Uint16Array, at: number, bits: number): void => {
    table[at] = (table[at] ?? 0) | bits;
  };
  for (const { text, consonants, mask } of name.parts) {
    mark(byKey, hashOf(consonants), mask | SURE);
    for (const slip of slipsOf(consonants)) mark(byKey, hashOf(slip), mask);
    // Dropping a letter can change how its neighbours are read, as it makes KH of KAH.
    for (let at = 0; at < text.length; at++)
      mark(byKey, hashOf(consonantsOf(spellingOf(text.slice(0, at) + text.slice(at + 1)))), mask);
    if (name.isTruncated) mark(byInitial, text.charCodeAt(0), mask);
  }
  return { name, birthDate: person.birthDate, byKey, byInitial };
}

/** The cheap pass over every name: where those begin that are worth comparing. */
function findCandidates({ names }: Segment, { name, birthDate, byKey, byInitial }: Query): number[] {
  const year = birthDate ? Number(birthDate.slice(0, 4)) : null;
  const candidates: number[] = [];
  for (let at = 0, end = 0; at < names.length; at = end) {
    const years = names[at + 1] ?? 0;
    const counts = names[at + 2] ?? 0;
    end = at + HEADER + (counts & 0xffff);
    if (year !== null && (year < years >>> 16 || year > (years & 0xffff))) continue;
    let found = 0;
    let foundSurely = 0;
    let keysFound = 0;
    for (let cell = at + HEADER; cell < end; cell++) {
      const key = names[cell] ?? 0;
      const words = (byKey[key & KEY_MASK] ?? 0) | (byInitial[key >>> KEY_BITS] ?? 0);
      if (!words) continue;
      found |= words;
      keysFound++;
      if (words & SURE) foundSurely++;
    }
    if (!found) continue;
    const isDated = year !== null && years !== ANY_YEAR.last;
    const isOneWord = counts >>> 16 === 1;
    const isWorthIt =
      isOneWord || name.words.length === 1
        ? isDated || (isOneWord && name.words.length === 1) || foundSurely > 0
        : foundSurely > 0 && keysFound > 1 && hasBothNames(name, found);
    if (isWorthIt) candidates.push(at);
  }
  return candidates;
}

/** The entries that match, each by its closest name. */
export function searchSegment(segment: Segment, query: Query): Match[] {
  const best = new Map<number, Match>();
  for (const at of findCandidates(segment, query)) {
    const [line, place] = [(segment.names[at] ?? 0) >>> 16, (segment.names[at] ?? 0) & 0xffff];
    const [start, next = 0] = segment.lineStarts.subarray(line, line + 2);
    const { birthDates, names } = fromLine(segment.lines.toString('latin1', start, next - 1));
    const births = compareBirths(query.birthDate, birthDates);
    const match = births && matchName(query.name, listedName(names[place] ?? ''), births.agreement);
    if (!births || !match || match.score <= (best.get(line)?.score ?? -1)) continue;
    const why = [...match.why, births.why];
    best.set(line, { entry: segment.first + line, place, births: births.agreement, score: match.score, why });
  }
  return [...best.values()];
}
