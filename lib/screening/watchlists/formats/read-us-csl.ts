import { csvRecords, delimiterOf } from './csv-records';
import type { TextFile } from './decode';
import type { Entry } from './list-file';
import type { Reading } from './reading';

const REQUIRED = ['source', 'type', 'name', 'alt_names', 'dates_of_birth'];

/** Words that are in companies' names and in next to no person's. */
const COMPANY_WORDS = `ltd limited llc llp inc incorporated corp corporation company gmbh sarl pte pvt plc bv fze fzco
  jsc ojsc pjsc cjsc ooo oao zao group holdings? international trading trade enterprises? industry industries industrial
  technology technologies technik electronics? engineering institute university academy research laboratory center centre
  factory plant bureau ministry department organi[sz]ation association foundation regiment airlines? airways aviation
  aerospace shipping cargo logistics contracting consulting services systems solutions equipment machinery and of`;
const COMPANY = new RegExp(`[\\d&]|\\b(${COMPANY_WORDS.split(/\s+/).join('|')}|co(?=\\.))\\b`, 'i');

export const isUsCsl = (file: TextFile): boolean => !!delimiterOf(file, REQUIRED);

/**
 * The US Consolidated Screening List. Only the Treasury's rows state a type. Of the others, a row counts as a
 * person unless its name is plainly a company's, since leaving a person out is the worse mistake.
 */
export async function* readUsCsl(file: TextFile, reading: Reading): AsyncGenerator<Entry> {
  let untyped = 0;
  for await (const { cell, line } of csvRecords(file, REQUIRED)) {
    const [type, name] = [cell('type'), cell('name')];
    // An address may follow the name.
    if (type ? type.toLowerCase() !== 'individual' : COMPANY.test(name.split(',', 2).join())) {
      reading.skip('not_a_person');
      continue;
    }
    if (!type) untyped++;
    yield* reading.accept({
      place: `line ${line}`,
      reference: cell('entity_number') || cell('_id'),
      names: [name, ...cell('alt_names').split(';')],
      birthDates: cell('dates_of_birth').split(';'),
      details: {
        source: cell('source'),
        programs: cell('programs'),
        listed_on: cell('start_date'),
        ends_on: cell('end_date'),
        title: cell('title'),
        countries: [cell('nationalities'), cell('citizenships')],
        birth_place: cell('places_of_birth'),
        identifiers: cell('ids'),
        remarks: cell('remarks'),
      },
    });
  }
  if (untyped)
    reading.warn(
      `${untyped} rows do not say whether they are of a person, and were taken as people by their names.`,
    );
}
