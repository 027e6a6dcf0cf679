import { assertWidth, csvRows, DELIMITERS, firstRows } from './csv-rows';
import type { TextFile } from './decode';
import { unreadable } from './list-file';

export interface CsvRecord {
  line: number;
  /** Empty for a column that the file lacks. */
  cell(heading: string): string;
}

const isHeader = (cells: string[], required: string[]): boolean =>
  required.every((heading) => cells.some((cell) => cell.trim().toLowerCase() === heading.toLowerCase()));

/** Of a file that has these headings. A spreadsheet may have saved it with another than the publisher's. */
export const delimiterOf = (file: TextFile, required: string[]): string | undefined =>
  DELIMITERS.find((delimiter) => firstRows(file, delimiter).some((cells) => isHeader(cells, required)));

/**
 * The rows of a publisher's CSV. Columns are found by heading, since publishers add new ones.
 * A row may stop short at the column `unusedFrom`, or after it.
 */
export async function* csvRecords(
  file: TextFile,
  required: string[],
  unusedFrom = '',
): AsyncGenerator<CsvRecord> {
  const delimiter = delimiterOf(file, required);
  if (!delimiter) throw unreadable(file, `It needs the columns ${required.join(', ')}.`, 1);
  let header: string[] | undefined;
  for await (const row of csvRows(file, delimiter)) {
    const columns = header;
    if (!columns) {
      if (isHeader(row.cells, required)) header = row.cells.map((cell) => cell.toLowerCase());
      continue;
    }
    const isWhole =
      unusedFrom !== '' && columns.slice(0, row.cells.length + 1).includes(unusedFrom.toLowerCase());
    if (!isWhole || row.cells.length > columns.length) assertWidth(file, row, columns.length);
    yield { line: row.line, cell: (heading) => row.cells[columns.indexOf(heading.toLowerCase())] ?? '' };
  }
}
