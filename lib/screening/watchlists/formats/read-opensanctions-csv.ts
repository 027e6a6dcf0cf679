import { parse } from 'csv-parse/sync';
import { assertWidth, csvRows, firstRows } from './csv-rows';
import type { TextFile } from './decode';
import { type Entry, unreadable } from './list-file';
import type { Reading } from './reading';

const REQUIRED = ['id', 'schema', 'name', 'aliases', 'birth_date'];
const DETAILS = ['countries', 'identifiers', 'sanctions', 'program_ids', 'dataset'];
/** A `LegalEntity` is a person or a company: the source did not say which. */
const PEOPLE = ['Person', 'LegalEntity'];

export function isOpenSanctionsCsv(file: TextFile): boolean {
  const [header = []] = firstRows(file, ',');
  return REQUIRED.every((column) => header.includes(column));
}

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

/** `targets.simple.csv`. Columns are found by name, since the publisher adds new ones. */
export async function* readOpenSanctionsCsv(file: TextFile, reading: Reading): AsyncGenerator<Entry> {
  if (!isOpenSanctionsCsv(file)) throw unreadable(file, `It needs the columns ${REQUIRED.join(', ')}.`, 1);
  let header: string[] | undefined;
  for await (const row of csvRows(file, ',')) {
    if (!header) {
      header = row.cells;
      continue;
    }
    assertWidth(file, row, header.length);
    const cell = (column: string): string => row.cells[header?.indexOf(column) ?? -1] ?? '';
    reading.noteDate(cell('last_seen'));
    if (!PEOPLE.includes(cell('schema'))) reading.skip('not_a_person');
    else
      yield* reading.accept({
        place: `line ${row.line}`,
        reference: cell('id'),
        names: [cell('name'), ...valuesIn(cell('aliases'))],
        birthDates: valuesIn(cell('birth_date')),
        details: Object.fromEntries(DETAILS.map((column) => [column, cell(column)])),
      });
  }
}
