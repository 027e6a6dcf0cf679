import { stringify } from 'csv-stringify/sync';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { ALT, SDN, SENZING, SIMPLE_CSV, UN } from '@/test/fixtures/watchlists';
import { people, read, UNREADABLE } from '@/test/support/read-list';

test('OFAC: aliases from both files, in either order, and birth dates from the remarks', async () => {
  expect(await people([ALT, SDN])).toEqual([
    'ERIKSSON, Anna Maria / THE AUDITOR / 1990-04-12 / circa 1988',
    'TESTOV, Yuriy Primerovich / PROBNIK, Yura / 1961 to 1963',
  ]);
  expect(await read([SDN, ALT])).toMatchObject({
    format: 'ofac',
    entries: [{ reference: '11', details: { programs: 'ONE; TWO' } }, {}],
    report: { entries: 2, names: 4, skipped_by_reason: { not_a_person: 1 }, warnings: [] },
  });
  expect((await read(SDN)).report.warnings).toEqual([expect.stringContaining('alt.csv')]);
  await expect(read(ALT)).rejects.toThrow('sdn.csv');
});

test.each([
  [
    'un',
    UN,
    '2024-02-27',
    'SAMIR AL-MITHAL / Sam Sample / Sami Specimen / سمير المثال / 1970-03-25 / circa 1975 / 1960 to 1962',
  ],
  [
    'opensanctions_csv',
    SIMPLE_CSV,
    '2024-05-02',
    'Petra Beispiel / Beispiel; Petra / Петра Байшпиль / 1955 / 1956-07',
  ],
  ['senzing', SENZING, '2024-03-21', 'Patrick Q. Placeholder, Jr. / Pat Placeholder / 1972'],
])('%s', async (format, content, date, person) => {
  expect(await read(content)).toMatchObject({
    format,
    date,
    report: { entries: 1, skipped: 1, warnings: [] },
  });
  expect(await people(content)).toEqual([person]);
});

test.each([[SDN], [UN], [SIMPLE_CSV], [SENZING]])(
  'file %# is refused when cut inside a record',
  async (content) => {
    // Between two records, and in the last cell's unquoted null, a cut leaves nothing to tell it by.
    const isInside = (at) =>
      content === UN || !/\n|-0?-? ?\r|^,"[^"]*"\n/.test(content.slice(at - 1, at + 2));
    const cuts = fc.integer({ min: content.indexOf('\n') + 2, max: content.length - 4 }).filter(isInside);
    const isRefused = (at) => expect(read(content.slice(0, at))).rejects.toMatchObject(UNREADABLE);
    await fc.assert(
      fc.asyncProperty(
        cuts.filter((at) => content[at - 1] !== ','),
        async (at) => void (await isRefused(at)),
      ),
      { seed: 1 },
    );
  },
);

test.each([
  ['', 'empty'],
  ['name,dob\n', 'no people'],
  ['<!doctype html><title>Moved</title>', 'web page'],
  ['PK\x03\x04', 'Save it as CSV'],
  ['colour,size\nred,4', 'header row'],
  ['{"id":"x","schema":"Person"}', 'senzing.json'],
  ['name,dob\nDoe, Jo,1980', 'line 2: It has more cells'],
  ['name,dob\nJo Doe,1980\n\nAl Roe,01/02/1980', 'line 4: "01/02/1980" is ambiguous'],
  ['name,dob\nA B,25/02/1980\nC D,02/25/1980\nE F,01/02/1980', 'ambiguous'],
  ['name,dob\nJo Doe,25/02/20', 'either century'],
  ['name,dob\nJo Doe,29276', 'day number'],
  [Buffer.from('name\n\xc8\xe2\xe0\xed\xee\xe2', 'latin1'), 'encoding'],
])('%j is refused, and says why', async (content, message) => {
  await expect(read(content)).rejects.toMatchObject({
    ...UNREADABLE,
    message: expect.stringContaining(message),
  });
});

test.each([
  ['Name,DOB\nJo Doe,01/02/1980\nAl Roe,25/02/80', {}, ['Jo Doe / 1980-02-01', 'Al Roe / 1980-02-25']],
  ['name,dob\nJo Doe,1/2/1980 0:00', { date_order: 'mdy' }, ['Jo Doe / 1980-01-02']],
  ['name,born\nJo Doe,"Feb 1, 1980; 2-Mar-81"', {}, ['Jo Doe / 1980-02-01 / 1981-03-02']],
  ['Our list\n\nVorname;Name;Geburtsdatum\nJo;Doe;1. März 1980\n;;', {}, ['Doe, Jo / 1980-03-01']],
  ['Jo Doe,1980-02-01', {}, ['Jo Doe / 1980-02-01']],
  ['name\nDoe, Jo', {}, ['Doe, Jo']],
  [Buffer.from('name\n\x8aime M\xfcller', 'latin1'), {}, ['Šime Müller']],
  [Buffer.from('name\n\xc8\xe2\xe0\xed', 'latin1'), { encoding: 'windows-1251' }, ['Иван']],
])("an operator's %j is read", async (content, options, expected) => {
  expect(await people(content, options)).toEqual(expected);
});

test('a row with no name is skipped, and a person with an impossible date is kept', async () => {
  expect((await read('name,dob\n,1980\nJo Doe,1980-02-31')).report).toMatchObject({
    entries: 1,
    without_birth_date: 1,
    skipped_by_reason: { no_name: 1 },
    warnings: [expect.stringContaining('line 2'), expect.stringContaining('line 3')],
  });
});

test('the delimiter, quoting, line ends and Unicode encoding change nothing', async () => {
  const name = fc
    .stringMatching(/^[A-ZÉŁЖ][a-zñ]{2,6}[,;"' ] ?[A-Z][a-zü]{1,6}$/)
    .filter((text) => !text.includes('  '));
  const day = fc
    .date({ min: new Date('1930'), max: new Date('2010'), noInvalidDate: true })
    .map((date) => date.toISOString().slice(0, 10));
  const saving = fc.record({
    delimiter: fc.constantFrom(',', ';', '\t'),
    record_delimiter: fc.constantFrom('\n', '\r\n', '\r'),
    quoted: fc.boolean(),
    bom: fc.boolean(),
  });
  const isSame = async (rows, options, encoding) => {
    const text = stringify([['Full name', 'Date of birth'], ...rows], { ...options, quoted_match: /[,;]/ });
    expect(await people(Buffer.from(text, encoding))).toEqual(rows.map((row) => row.join(' / ')));
  };
  const rows = fc.array(fc.tuple(name, day), { minLength: 1 });
  await fc.assert(fc.asyncProperty(rows, saving, fc.constantFrom('utf8', 'utf16le'), isSame), { seed: 1 });
});

test('any damage gives a list or a message, and never a crash', async () => {
  const damage = [
    fc.constantFrom(SDN, UN, SIMPLE_CSV, SENZING, 'name,dob\nJo Doe,1980'),
    fc.nat(400),
    fc.string({ unit: 'binary-ascii' }),
  ];
  const isHandled = (content, at, junk) =>
    read(content.slice(0, at) + junk + content.slice(at)).then(
      ({ entries }) => entries.length > 0,
      ({ code }) => code === UNREADABLE.code,
    );
  await fc.assert(fc.asyncProperty(...damage, isHandled), { seed: 1, numRuns: 400 });
});
