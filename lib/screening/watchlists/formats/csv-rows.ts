import { pipeline } from 'node:stream';
import { CsvError, type Options, parse } from 'csv-parse';
import { parse as parseAtOnce } from 'csv-parse/sync';
import type { TextFile } from './decode';
import { unreadable } from './list-file';

export const DELIMITERS = [',', ';', '\t', '|'];

const LENIENT: Options = {
  record_delimiter: ['\r\n', '\n', '\r'],
  relax_column_count: true,
  relax_quotes: true,
  ltrim: true,
  max_record_size: 4 * 1024 * 1024,
};

export interface Row {
  cells: string[];
  line: number;
}

/** The first rows as this delimiter would split them, for telling a file's layout. */
export function firstRows({ head }: TextFile, delimiter: string): string[][] {
  return parseAtOnce(head, { ...LENIENT, delimiter, to: 30, skip_records_with_error: true });
}

/** Every row that is not blank, with its cells trimmed. */
export async function* csvRows(file: TextFile, delimiter: string): AsyncGenerator<Row> {
  // An error on either side reaches the loop below through the parser.
  const records: AsyncIterable<string[]> = pipeline(file.read(), parse({ ...LENIENT, delimiter }), () => {});
  let line = 1;
  try {
    for await (const record of records) {
      const cells = record.map((cell) => cell.trim());
      if (cells.some(Boolean)) yield { cells, line };
      line += 1 + record.reduce((breaks, cell) => breaks + (cell.match(/\n/g)?.length ?? 0), 0);
    }
  } catch (error) {
    if (!(error instanceof CsvError)) throw error;
    throw unreadable(
      file,
      'A quotation mark is never closed, so the file is cut short or broken.',
      Number(error.lines),
    );
  }
}

/** For a publisher's file, in which every row is as wide as every other. */
export function assertWidth(file: TextFile, { cells, line }: Row, width: number): void {
  if (cells.length !== width)
    throw unreadable(
      file,
      `It has ${cells.length} of ${width} columns, so the file is cut short or broken.`,
      line,
    );
}
