import { isContradicted } from '@/lib/checks/document-assurance';
import { parseMrz } from '@/lib/documents/codes/parse-mrz';
import { readDocument } from '@/lib/documents/read-document';
import { systemClock, todayOf } from '@/lib/platform/clock';
import type { MrzFormat } from '@/lib/vision/mrz/layouts';
import { type Row, rate } from '../support/table';
import { type DataSet, withProgress } from './data-set';

interface Truth {
  file: string;
  format: MrzFormat;
  lines: string[];
  documentNumber: string;
  /** `YYMMDD`, as is `expiryDate`. */
  birthDate: string;
  expiryDate: string;
}

const today = todayOf(systemClock);
const shortDate = (date?: string | null) => date?.replaceAll('-', '').slice(2);

async function read(data: DataSet, set: string, truth: Truth) {
  const evidence = await data.document(data.path(set, truth.file));
  const { mrz, portrait } = evidence;
  const reading = readDocument(evidence, null, today);
  const identity = mrz && parseMrz(mrz, today);
  const expected = parseMrz({ ...truth, integrity: 'verified', confidence: 1 }, today);
  return {
    isExact:
      identity?.number === truth.documentNumber &&
      shortDate(identity.birthDate) === truth.birthDate &&
      shortDate(identity.expiryDate) === truth.expiryDate,
    isVerified: identity?.verified === true,
    isNameExact: identity?.lastName === expected.lastName && identity.firstName === expected.firstName,
    isAccused: mrz?.integrity === 'mismatch',
    isPrintDoubted: !!identity?.verified && !!reading && isContradicted(reading),
    // The data has no label for this, but every format other than TD1 shares its page with the portrait.
    isPortraitFound: truth.format === 'TD1' ? null : portrait !== null,
  };
}

export async function measureDocuments(data: DataSet): Promise<Row[]> {
  const rows: Row[] = [];
  for (const set of ['documents', 'frames']) {
    const reads = await withProgress(set, await data.json<Truth[]>(set, 'truth.json'), (truth) =>
      read(data, set, truth),
    );
    const verified = reads.filter(({ isVerified }) => isVerified);
    rows.push(
      rate(
        `${set}: number, birth date and expiry exact`,
        reads.map(({ isExact }) => isExact),
        { atLeast: 0.95 },
      ),
      rate(
        `${set}: verified reads that are wrong`,
        verified.map(({ isExact }) => !isExact),
        { atMost: 0 },
      ),
      rate(
        `${set}: names exact among verified reads`,
        verified.map(({ isNameExact }) => isNameExact),
        { atLeast: 0.92 },
      ),
      rate(
        `${set}: flagged mrz_mismatch or print_mismatch`,
        reads.map((read) => read.isAccused || read.isPrintDoubted),
      ),
    );
    // The generated frames have a grey box for a portrait.
    if (set === 'frames') continue;
    rows.push(
      rate(
        `${set}: portrait found`,
        reads.flatMap(({ isPortraitFound }) => isPortraitFound ?? []),
        { atLeast: 0.95 },
      ),
    );
  }
  return rows;
}
