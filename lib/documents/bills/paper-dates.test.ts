import fc from 'fast-check';
import { expect, test } from 'vitest';
import { findPaperDates } from './paper-dates';

const days = fc.date({ min: new Date('2001-01-01'), max: new Date('2060-01-01'), noInvalidDate: true });
const languages = fc.constantFrom(...'en-GB en-US de fr es it pt nl pl tr sv uk zh ja'.split(' '));

test.each([
  ['3rd March 2026', '2026-03-03'],
  ['1st of June, 2026', '2026-06-01'],
  ['1er août 2026', '2026-08-01'],
  ['Sept. 4, 2025', '2025-09-04'],
  ['Dec122025', '2025-12-12'],
  ['04-MAY-26', '2026-05-04'],
  ['2026-05-04T10:00', '2026-05-04'],
  ['2026/5/4', '2026-05-04'],
  ['14 0ct 2025', '2025-10-14'],
  ['2O.O5.2026', '2026-05-20'],
  ['20,05.2026', '2026-05-20'],
  ['20. 5. 26', '2026-05-20'],
])('%s is %s', (text, date) => {
  expect(findPaperDates(`Date: ${text}`).map(({ dayFirst }) => dayFirst)).toEqual([date]);
});

test.each(['31/02/2026', '01.23.45.67.89', '4471-12-05-26', '12 May 45.00', 'May 2026', '13/13/2026'])(
  '%s is no date',
  (text) => expect(findPaperDates(text)).toEqual([]),
);

test('both ends of a period are found, even with no spaces', () => {
  expect(findPaperDates('01-05-2026-31-05-2026').map(({ dayFirst }) => dayFirst)).toEqual([
    '2026-05-01',
    '2026-05-31',
  ]);
});

test('a date with its month in words is read in any language, with or without spaces', () => {
  fc.assert(
    fc.property(
      days,
      languages,
      fc.constantFrom('long', 'short'),
      fc.boolean(),
      (day, language, month, isSpaced) => {
        const text = day.toLocaleDateString(language, {
          day: 'numeric',
          month,
          year: 'numeric',
          timeZone: 'UTC',
        });
        const date = day.toISOString().slice(0, 10);
        expect(findPaperDates(isSpaced ? text : text.replace(/\s/g, ''))).toMatchObject([
          { dayFirst: date, monthFirst: date },
        ]);
      },
    ),
    { seed: 1, numRuns: 2000 },
  );
});

test('a date in numbers keeps the true reading, whichever way round it is', () => {
  fc.assert(
    fc.property(days, languages, (day, language) => {
      const [found] = findPaperDates(day.toLocaleDateString(language, { timeZone: 'UTC' }));
      expect([found.dayFirst, found.monthFirst]).toContain(day.toISOString().slice(0, 10));
    }),
    { seed: 1, numRuns: 1000 },
  );
});
