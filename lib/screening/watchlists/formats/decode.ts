import { type ListFile, unreadable } from './list-file';
import type { Reading } from './reading';

const HEAD_CHARACTERS = 64 * 1024;
const SIGNATURES: [start: string, advice: string][] = [
  ['504b0304', 'This is a workbook or a ZIP archive. Save it as CSV, or unpack it.'],
  ['d0cf11e0', 'This is an Excel workbook. Save it as CSV.'],
  ['1f8b', 'This is compressed. Unpack it first.'],
];
/** What another code page looks like when it is read as Windows-1252. */
const NOT_WESTERN =
  /[^\0-\x7fÀ-ÖØ-öø-ÿŠšŽžŒœŸ‘’“”–—…€£°«»\xa0]|[À-ÿ]{4}|[a-z][À-ÞŠŽŒŸ]|[A-Z][ŽŸ][a-z]|[a-z][…€£°“–—][a-z]/;

export interface TextFile {
  name: string;
  /** Enough of the start to tell the format by. */
  head: string;
  read(): AsyncIterable<string>;
}

async function* decode(file: ListFile, encoding: string): AsyncGenerator<string> {
  const decoder = new TextDecoder(encoding, { fatal: true });
  for await (const chunk of file.read()) yield decoder.decode(chunk, { stream: true });
  yield decoder.decode();
}

async function decodesAs(file: ListFile, encoding: string, fault = /\0/): Promise<boolean> {
  try {
    for await (const text of decode(file, encoding))
      if (text.includes('\0') || fault.test(text)) return false;
    return true;
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code === 'ERR_ENCODING_INVALID_ENCODED_DATA') return false;
    throw error;
  }
}

/** By a byte-order mark, the zero bytes of UTF-16, or an XML declaration. */
function markedEncoding(start: Buffer): string | undefined {
  const hex = start.toString('hex', 0, 4);
  if (hex.startsWith('efbbbf')) return 'utf-8';
  if (/^(fffe|..00..00)/.test(hex)) return 'utf-16le';
  if (/^(feff|00..00..)/.test(hex)) return 'utf-16be';
  return start
    .toString('latin1', 0, 100)
    .match(/^<\?xml[^>]*encoding=["'](iso-8859-[1-9]|windows-125\d)["']/i)?.[1];
}

async function findEncoding(file: ListFile, given: string | undefined, reading: Reading): Promise<string> {
  let start = Buffer.alloc(0);
  for await (const chunk of file.read()) {
    start = Buffer.concat([start, chunk]);
    if (start.length >= 100) break;
  }
  const advice = SIGNATURES.find(([signature]) => start.toString('hex', 0, 4).startsWith(signature))?.[1];
  if (advice) throw unreadable(file, advice);

  const marked = markedEncoding(start);
  // Text in a code page is next to never valid UTF-8, so that is safe to try before what was given.
  if (await decodesAs(file, marked ?? 'utf-8')) return marked ?? 'utf-8';
  if (marked) throw unreadable(file, `It is cut short, or is not the ${marked} that it is marked as.`);
  if (given && (await decodesAs(file, given))) return given;
  if (given) throw unreadable(file, `It is not text in ${given}.`);
  if (await decodesAs(file, 'windows-1252', NOT_WESTERN)) {
    reading.warn(
      `${file.name} is not UTF-8, and was read as Windows-1252. If that is wrong, give its encoding.`,
    );
    return 'windows-1252';
  }
  throw unreadable(
    file,
    'It is not UTF-8 text. Save it as "CSV UTF-8", or give its encoding, such as windows-1251.',
  );
}

export async function openText(
  file: ListFile,
  encoding: string | undefined,
  reading: Reading,
): Promise<TextFile> {
  const found = await findEncoding(file, encoding, reading);
  let head = '';
  for await (const text of decode(file, found)) {
    head += text;
    if (head.length >= HEAD_CHARACTERS) break;
  }
  if (!head.replace('\x1a', '').trim()) throw unreadable(file, 'The file is empty.');
  return { name: file.name, head, read: () => decode(file, found) };
}
