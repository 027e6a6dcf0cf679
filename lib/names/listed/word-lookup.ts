import { compareBirths } from './compare-births';
import { matchName } from './match-listed-name';
import { listedName, type Name, nameOf, type Person } from './name';
import type { Match } from './search-index';
import { plainName } from './words';

interface Listed {
  entry: number;
  place: number;
  name: Name;
  birthDates: string[];
}

/** How far in length a name of one word may be from the words that it is a spelling of. */
const LENGTH_REACH = 4;

const lettersIn = ({ words }: Name): number => words.join('').length;

function addTo<Key>(map: Map<Key, Listed[]>, key: Key, listed: Listed): void {
  if (!map.get(key)?.push(listed)) map.set(key, [listed]);
}

/**
 * Searches a few entries for many people, by the same rules as `searchSegment`. That one spends milliseconds
 * preparing each person, to pass quickly over a long list. This compares a person only with the names that
 * have a word or a birth date in common with theirs, or that are one word.
 */
export function lookUpIn(entries: { names: string[]; birth_dates: string[] }[]): (person: Person) => Match[] {
  const all: Listed[] = entries.flatMap(({ names, birth_dates }, entry) =>
    names.map((name, place) => ({
      entry,
      place,
      name: listedName(plainName(name)),
      birthDates: birth_dates,
    })),
  );
  const [byKey, byDate, byLength] = [
    new Map<number, Listed[]>(),
    new Map<string | null, Listed[]>(),
    new Map<number, Listed[]>(),
  ];
  for (const listed of all) {
    const { name, birthDates } = listed;
    for (const { key } of name.parts) addTo(byKey, key, listed);
    for (const date of birthDates) addTo(byDate, date, listed);
    if (name.words.length > 1) continue;
    for (let off = -LENGTH_REACH; off <= LENGTH_REACH; off++) addTo(byLength, lettersIn(name) + off, listed);
  }

  return (person) => {
    const name = nameOf(person);
    const near = [
      ...name.parts.map(({ key }) => byKey.get(key)),
      byDate.get(person.birthDate),
      byLength.get(lettersIn(name)),
    ];
    const candidates = name.words.length === 1 ? all : new Set(near.flatMap((some) => some ?? []));
    const matches: Match[] = [];
    for (const { entry, place, birthDates, name: theirs } of candidates) {
      const births = compareBirths(person.birthDate, birthDates);
      const match = births && matchName(name, theirs, births.agreement);
      if (births && match)
        matches.push({
          entry,
          place,
          births: births.agreement,
          score: match.score,
          why: [...match.why, births.why],
        });
    }
    return matches;
  };
}
