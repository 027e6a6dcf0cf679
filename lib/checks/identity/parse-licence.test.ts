import { describe, expect, it } from 'vitest';
import { printOf, TODAY } from '@/test/fixtures/evidence';
import { parseLicence } from './parse-licence';

const uk = (number: string) =>
  printOf(
    'DRIVING LICENCE',
    '1.',
    'HOLLIS',
    '2. MRS JUNE ADA',
    '3. 09.04.1981 FRANCE',
    '4a. 02.03.2021 4c. DVLA',
    '4b. 01.03.2031',
    `5. ${number} 21`,
    '8. 4 MILL LANE',
    'YORK YO1 7HH',
    '9. AM/B',
  );

describe('parseLicence', () => {
  it('reads a UK licence', () => {
    expect(parseLicence(uk('HOLLI854091JA9KT'), TODAY)).toMatchObject({
      lastName: 'HOLLIS',
      firstName: 'JUNE ADA',
      birthDate: '1981-04-09',
      issueDate: '2021-03-02',
      expiryDate: '2031-03-01',
      number: 'HOLLI854091JA9KT',
      country: 'GB',
      address: '4 MILL LANE, YORK YO1 7HH',
      verified: false,
    });
  });

  it('does not trust a UK licence whose number holds another birth date', () => {
    expect(parseLicence(uk('HOLLI054099JA9KT'), TODAY)).toBeNull();
  });

  it.each([
    ['09.04.81', '01.03.31'],
    ['09/04/1981', '01/03/2031'],
    ['09-04-1981', '01-03-2031'],
    ['1981-04-09', '2031-03-01'],
    ['1981.04.09.', '2031.03.01.'],
    ['09 04 1981', '01032031'],
    ['09 APR 1981', '1 MAR 31'],
  ])('reads dates spelt %s', (birth, expiry) => {
    const print = printOf(
      'RIJBEWIJS',
      '1 Visser',
      '2 Eva',
      `3 ${birth} Delft`,
      `4a 02.03.2021 4b ${expiry}`,
      '5 5094962111',
    );
    expect(parseLicence(print, TODAY)).toMatchObject({
      birthDate: '1981-04-09',
      expiryDate: '2031-03-01',
      country: 'NL',
    });
  });

  it('leaves a US licence, with the month first, to its barcode', () => {
    const print = printOf('1 REED', '2 ALMA', '3 DOB 04/09/1981', '4b EXP 03/01/2031', '5 DD 7710042');
    expect(parseLicence(print, TODAY)).toBeNull();
  });

  it('reads nothing from faint print, or from the legend on the back', () => {
    expect(
      parseLicence(
        uk('HOLLI854091JA9KT').map((line) => ({ ...line, confidence: 0.7 })),
        TODAY,
      ),
    ).toBeNull();
    expect(
      parseLicence(
        printOf('1. Name 2. First name', '3. Date of birth', '4b. Date of expiry', '5. Number'),
        TODAY,
      ),
    ).toBeNull();
  });
});
