import fc from 'fast-check';
import { expect, test } from 'vitest';
import { buildSegment, toLine } from './name-index';
import { prepareQuery } from './query';
import { searchSegment } from './search-index';
import { lookUpIn } from './word-lookup';

const WORDS =
  'MOHAMED MUHAMMAD ANNA ANMA MARIA AL MITHAL ALMITHAL JONG HO JONGHO PAK TESTOV TESTOFF IURII YURI LI';
const word = fc.constantFrom(...WORDS.split(' '));
const words = (minLength, maxLength) =>
  fc.array(word, { minLength, maxLength }).map((some) => some.join(' '));
const entry = fc.record({
  names: fc.array(words(1, 4), { minLength: 1, maxLength: 2 }),
  birth_dates: fc.constantFrom([], ['1970'], ['1970-03-25'], ['1981-01-02']),
});
const person = fc.record({
  firstName: fc.option(words(1, 2)),
  lastName: words(1, 2),
  birthDate: fc.constantFrom('1970-03-25', null),
});

test('monitoring finds every entry that a search finds', () => {
  let found = 0;
  const property = fc.property(fc.array(entry, { minLength: 20, maxLength: 30 }), person, (entries, who) => {
    const lines = entries.map(({ names, birth_dates }) => toLine(names, birth_dates));
    const searched = searchSegment(buildSegment(0, lines.join('\n')), prepareQuery(who));
    const places = (matches) => matches.map((match) => match.entry);
    expect(places(lookUpIn(entries)(who))).toEqual(expect.arrayContaining(places(searched)));
    found += searched.length;
  });
  fc.assert(property, { seed: 1, numRuns: 400 });
  expect(found).toBeGreaterThan(100);
});
