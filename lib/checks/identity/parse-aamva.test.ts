import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { parseAamva } from './parse-aamva';

const payload = (type: string, elements: string) =>
  `@\n\x1e\rANSI 636000090001${type}00310000${type}${elements.replaceAll('|', '\n')}\r`;

describe('parseAamva', () => {
  it.each([
    [
      'the first version',
      'DL',
      'DAQ771|DAAREED,ALMA,J|DBB19700203|DBA20300203|DBCF',
      { firstName: 'ALMA J', gender: 'F', country: 'US' },
    ],
    [
      'given names in one element',
      'DL',
      'DAQ771|DCSREED   |DCTALMA,JO|DBB02031970|DBA02032030',
      { firstName: 'ALMA JO' },
    ],
    [
      'no middle name',
      'DL',
      'DAQ771|DCSREED|DACALMA|DADNONE|DBB02031970|DBA02032030|DDET',
      { firstName: 'ALMA', isNameTruncated: true },
    ],
    ['Canadian dates', 'DL', 'DAQ771|DCSREED|DBB19700203|DBA20300203|DAJBC', { country: 'CA' }],
    [
      'an identity card',
      'ID',
      'DAQ771|DCSREED|DBB02031970|DBA02032030|DAG1 ELM ST|DAIBEND|DAJOR|DAK977010000',
      { types: ['id_card'], address: '1 ELM ST, BEND, OR 97701' },
    ],
  ])('reads %s', (_, type, elements, expected) => {
    const common = { lastName: 'REED', number: '771', birthDate: '1970-02-03', expiryDate: '2030-02-03' };
    expect(parseAamva(payload(type, elements))).toMatchObject({ ...common, ...expected });
  });

  it('ignores other barcodes', () => {
    fc.assert(
      fc.property(fc.string(), (text) => parseAamva(text) === null),
      { seed: 1 },
    );
  });

  it('reports a date that does not exist', () => {
    expect(parseAamva(payload('DL', 'DAQ1|DBB13451970'))).toMatchObject({
      birthDate: null,
      hasInvalidDate: true,
    });
  });
});
