import fc from 'fast-check';
import { expect, test } from 'vitest';
import { buildSegment, toLine } from './name-index';
import { prepareQuery } from './query';
import { searchSegment } from './search-index';

/** `printed` is FAMILY/GIVEN, and ends in `…` where the MRZ ran out. */
function search(printed, listed, birthDates, birthDate = '1970-03-25') {
  const [lastName, firstName = null] = printed.replace('…', '').split('/');
  const lines = [toLine(['Someone Else'], []), toLine(['Unrelated Alias', listed], birthDates)];
  const query = prepareQuery({ firstName, lastName, isNameTruncated: printed.endsWith('…'), birthDate });
  return searchSegment(buildSegment(0, lines.join('\n')), query);
}

test.each([
  ['MUELLER/JUERGEN', 'Jürgen Müller'],
  ['TESTOV/IURII', 'Юрий Тестов'],
  ['TESTOFF/MICHAIL', 'TESTOFF, Mikhail'],
  ['MITHAL/MOHAMED', 'AL-MITHAL, Muhammad'],
  ['MITHAL/ABDALRAHMAN', "'Abd al-Rahman Mithal"],
  ['PAK/JONGHO', 'PAK, Jong Ho'],
  ['ZHANG/XIAOMING', '张小明'],
  ['OEXAMPLE/SEAN', "Seán O'Example, Jr."],
  ['ANNA MARIA/ERIKSSON', 'ERIKSSON, Anna Maria'],
  ['ERIKSSON/ANNA', 'Anna Maria Eriksson'],
  ['ERIKSSON/ANNA MARIA', 'Anna Eriksson'],
  ['TESTOV/IVAN', 'Testov Ivan Petrovich'],
  ['EJEMPLO DE LA TORRE MUESTRA/M…', 'EJEMPLO DE LA TORRE MUESTRA, Maximiliano Jose'],
  ['ERIKSSON/ANMA', 'Anna Eriksson'],
  ['SPECIMEN', 'Specimen'],
  ['HALWF/FOUAD', 'Fuad Khalaf'],
])('%s is %s, whatever the list knows of the birth date', (printed, listed) => {
  for (const dates of [['1970-03-25'], ['1970'], ['circa 1971'], []])
    expect(search(printed, listed, dates), String(dates)).toMatchObject([{ entry: 1, place: 1 }]);
});

test.each([
  ['ERIKSSON/KARIN', 'Anna Eriksson'],
  ['LIND/ANNA MARIA', 'Anna Maria Eriksson'],
  ['ERIKSSON/ANNA KARIN', 'Anna Maria Eriksson'],
  ['ALI/MOHAMMED', 'MITHAL, Mohammed Ali'],
  ['MITHAL/HASSAN', 'Hussein Mithal'],
  ['LI/WEI', 'Li Lei'],
  ['ERIKSSON/ANNA', 'Anna'],
  ['ERIKSSON/ANN', 'Annabelle Eriksson'],
])('%s is not %s on the name alone', (printed, listed) => {
  expect(search(printed, listed, [])).toEqual([]);
});

test.each([
  [['1955', '1970-03-25'], 'exact'],
  [['1970-03'], 'partial'],
  [['1970-03-01 to 1970-03-31'], 'partial'],
  [['1968 to 1971'], 'approximate'],
  [['1970-01-01'], 'approximate'],
  [[], 'unknown'],
  [['1970-03-26'], undefined],
  [['1970-04', '1971'], undefined],
  [['circa 1960', '1980'], undefined],
])('born 1970-03-25 against %j is %s', (dates, births) => {
  expect(search('ERIKSSON/ANNA', 'Anna Eriksson', dates)[0]?.births).toBe(births);
});

test('a swapped day and month, or no birth date to compare, still matches', () => {
  expect(search('ERIKSSON/ANNA', 'Anna Eriksson', ['1970-04-03'], '1970-03-04')[0].births).toBe('partial');
  expect(search('ERIKSSON/ANNA', 'Anna Eriksson', ['1970-04-03'], null)[0].births).toBe('unknown');
});

test('two wrong letters in a word match only with the very birth date', () => {
  expect(search('MITHAL/MOUHAMXAD', 'MITHAL, Muhammad', ['1970-03-25'])).toMatchObject([{ entry: 1 }]);
  expect(search('MITHAL/MOUHAMXAD', 'MITHAL, Muhammad', ['1970'])).toEqual([]);
});

test('it says why', () => {
  expect(search('TESTOW/IVAN', 'TESTOV, Ivan Petrovich', ['1970', '1972'])[0].why).toEqual([
    'Both names have IVAN.',
    'TESTOW is another spelling of TESTOV.',
    'Only the list has PETROVICH.',
    'The birth date fits 1970, one of 2 listed.',
  ]);
});

test.each([
  ['EJEMPLO/MARIA', 'EJEMPLO MUESTRA, Maria Luisa'],
  ['MUESTRA/MARIA', 'EJEMPLO MUESTRA, Maria Luisa'],
  ['ALMITHAL/OMAR', 'Omar Said al Mithal'],
  ['MITHAL/OMAR', 'Omar Said Mithal II'],
])('%s is %s, though the list has more words and no birth date', (printed, listed) => {
  expect(search(printed, listed, [])).toMatchObject([{ entry: 1 }]);
});

test('any name is found in any order, with any one letter changed, added or dropped', () => {
  const words = fc.array(fc.stringMatching(/^[A-Z]{5,10}$/), { minLength: 2, maxLength: 4 });
  const letter = fc.stringMatching(/^[A-Z]?$/);
  const isFound = ([first, ...rest], at, wrong, replaced, dates) => {
    const printed = first.slice(0, at) + wrong + first.slice(at + replaced);
    return (
      search(`${rest.toReversed().join(' ')}/${printed}`, [first, ...rest].join(' '), dates).length === 1
    );
  };
  const dates = fc.constantFrom([], ['1970'], ['1970-03-25']);
  fc.assert(fc.property(words, fc.nat(9), letter, fc.nat(1), dates, isFound), { seed: 1, numRuns: 500 });
});
