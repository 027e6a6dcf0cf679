import { parse } from 'csv-parse/sync';
import { csvRecords, delimiterOf } from './csv-records';
import type { TextFile } from './decode';
import type { Entry } from './list-file';
import type { Reading } from './reading';

const REQUIRED = ['id', 'schema', 'name', 'aliases', 'birth_date'];
const DETAILS = ['countries', 'identifiers', 'sanctions', 'program_ids', 'dataset'];
/** A `LegalEntity` is a person or a company: the source did not say which. */
const PEOPLE = ['Person', 'LegalEntity'];

export const isOpenSanctionsCsv = (file: TextFile): boolean => !!delimiterOf(file, REQUIRED);

/** A cell with several values is itself a row of CSV, with semicolons. */
function valuesIn(cell: string): string[] {
  if (!cell.includes('"')) return cell.split(';');
  const options = {
    delimiter: ';',
    relax_quotes: true,
    relax_column_count: true,
    skip_records_with_error: true,
  };
  return parse(cell, options)[0] ?? cell.split(';');
}

/** `targets.simple.csv`. */
export async function* readOpenSanctionsCsv(file: TextFile, reading: Reading): AsyncGenerator<Entry> {
  for await (const { cell, line } of csvRecords(file, REQUIRED)) {
    reading.noteDate(cell('last_seen'));
    if (!PEOPLE.includes(cell('schema'))) reading.skip('not_a_person');
    else
      yield* reading.accept({
        place: `line ${line}`,
        reference: cell('id'),
        names: [cell('name'), ...valuesIn(cell('aliases'))],
        birthDates: valuesIn(cell('birth_date')),
        details: Object.fromEntries(DETAILS.map((column) => [column, cell(column)])),
      });
  }
}
