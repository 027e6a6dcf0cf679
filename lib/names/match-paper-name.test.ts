import { expect, test } from 'vitest';
import { matchPaperName } from './match-paper-name';
import { toPersonName } from './paper-words';

const ANNA = { given: ['ANNA', 'MARIA'], family: ['ERIKSSON'] };

test.each([
  ['Ms Anna Eriksson', 'full'],
  ['ERIKSSON, ANNA MARIA', 'full'],
  ['MRSANNAMERIKSSON', 'full'],
  ['AnnaEriksson', 'full'],
  ['Account holder: Anna-Maria Eriksson', 'full'],
  ['Anna & Erik Eriksson', 'full'],
  ['Mr Erik Berg and Mrs Anna Eriksson', 'full'],
  ['Anna Eriksson, 14 Specimen Road, Exampleton', 'full'],
  ['Mrs A M Eriksson', 'initials'],
  ['A.Eriksson', 'initials'],
  ['Johanna Eriksson', null],
  ['HANNAERIKSSON', null],
  ['Anna Erikssonova', null],
  ['Erik Eriksson', null],
  ['Maria Eriksson', null],
  ['Anna Sofia Eriksson', null],
  ['DANNAERIKSSON', null],
  ['Mr B A Eriksson', null],
  ['Mr D A Eriksson', null],
  ['A Peter Eriksson', null],
  ['Anna Berg and Erik Eriksson', null],
  ['Transfer to Anna Eriksson', null],
  ['c/o Anna Eriksson', null],
  ['Eriksson', null],
])('%s: %s', (line, match) => expect(matchPaperName(ANNA, line)).toBe(match));

test.each([
  ['Jördis Müller', 'Frau Jordis Muller', 'full'],
  ['Mueller, Joerdis', 'Frau Jördis Müller', 'full'],
  ['Łucja Wójcik', 'tucja w6jcik', 'full'],
  ['Dr Jan Weiß', 'Jan WeiB', 'full'],
  ['María Núñez', 'Dna. Maria Nunez Garcia', 'full'],
  ['Jan van der Berg', 'Dhr. J. van der Berg', 'initials'],
  ['Sean O’Brien', "Mr Sean O'Brien", 'full'],
  ['Ian McDonald', 'Ian McDonald', 'full'],
  ['Olena Koval', 'Олена Коваль', 'full'],
  ['王小明', '王小明', 'full'],
  ['Maria Rossi', 'MARIOROSSI', null],
  ['Paul Andrew Smith', 'Paula Smith', null],
  ['Sukarno', 'Mr Sukarno', 'full'],
])('%s in %s: %s', (name, line, match) => expect(matchPaperName(toPersonName(name), line)).toBe(match));
