import type { TextFile } from './decode';
import type { Entry } from './list-file';
import type { Found, Reading } from './reading';
import { type Element, texts, within, xmlRecords } from './xml-records';

const NAME_PARTS = ['FIRST_NAME', 'SECOND_NAME', 'THIRD_NAME', 'FOURTH_NAME'];

function birthDatesOf(birth: Element): string[] {
  const range = [...texts(birth, 'FROM_YEAR'), ...texts(birth, 'TO_YEAR')].join(' to ');
  // An `xs:date` may end in a time zone.
  const days = texts(birth, 'DATE').map((date) => date.slice(0, 10));
  const dates = [...days, ...texts(birth, 'YEAR'), range].filter(Boolean);
  const isApproximate = texts(birth, 'TYPE_OF_DATE').includes('APPROXIMATELY');
  return isApproximate ? [...days, ...dates.map((date) => `circa ${date}`)] : dates;
}

function toFound(person: Element): Found {
  const at = (...path: string[]): string[] => texts(person, ...path);
  return {
    place: `line ${person.line}`,
    reference: at('REFERENCE_NUMBER')[0] ?? at('DATAID')[0],
    names: [
      NAME_PARTS.flatMap((part) => at(part)).join(' '),
      ...at('INDIVIDUAL_ALIAS', 'ALIAS_NAME').flatMap((names) => names.split(/;| [a-z]\) /)),
      ...at('NAME_ORIGINAL_SCRIPT'),
    ],
    birthDates: [
      ...within(person, 'INDIVIDUAL_DATE_OF_BIRTH').flatMap(birthDatesOf),
      ...at('INDIVIDUAL_ALIAS', 'DATE_OF_BIRTH'),
    ],
    details: {
      programs: at('UN_LIST_TYPE'),
      listed_on: at('LISTED_ON'),
      title: [...at('TITLE', 'VALUE'), ...at('DESIGNATION', 'VALUE')],
      gender: at('GENDER'),
      countries: at('NATIONALITY', 'VALUE'),
      birth_place: [
        ...at('INDIVIDUAL_PLACE_OF_BIRTH', 'CITY'),
        ...at('INDIVIDUAL_PLACE_OF_BIRTH', 'COUNTRY'),
      ],
      identifiers: at('INDIVIDUAL_DOCUMENT', 'NUMBER'),
      remarks: at('COMMENTS1'),
    },
  };
}

export async function* readUn(file: TextFile, reading: Reading): AsyncGenerator<Entry> {
  for await (const record of xmlRecords(file, ['INDIVIDUAL', 'ENTITY'])) {
    if (record.name === 'INDIVIDUAL') yield* reading.accept(toFound(record));
    else if (record.name === 'ENTITY') reading.skip('not_a_person');
    else reading.noteDate(record.attributes.dateGenerated);
  }
}
