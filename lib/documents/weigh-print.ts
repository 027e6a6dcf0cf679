import type { MrzReading, PlacedLine } from '@/lib/vision/evidence';
import type { Yield } from '@/lib/vision/text/read-side';
import { datesIn, slipsFrom } from './agreement/compare-dates';
import { showName } from './agreement/compare-name';
import { comparePrint } from './agreement/compare-print';
import { parseMrz } from './codes/parse-mrz';
import { toLines } from './print/lines';
import { readFront } from './print/read-front';

/** Only centuries depend on the day, and they make no difference here. */
const ANY_DAY = '2030-01-01';

function weighFront(print: PlacedLine[]): Yield {
  const read = readFront(print, ANY_DAY);
  const isWhole =
    read?.kind.layout !== 'numbered' || (read.lastName && read.firstName && read.number && read.issueDate);
  return read?.birthDate && isWhole ? 'enough' : 'lacking';
}

/** Tells the analysis of a photo whether more of its print is worth the time that reading takes. */
export function weighPrint(mrz: MrzReading | null, print: PlacedLine[]): Yield {
  if (!mrz) return weighFront(print);
  const [identity, lines] = [parseMrz(mrz, ANY_DAY), toLines(print)];
  const { name, number, birthDate, expiryDate } = comparePrint(identity, lines, ANY_DAY);
  if (
    [name, number, birthDate].some((field) => field !== 'agrees') ||
    (identity.expiryDate && expiryDate !== 'agrees')
  )
    return 'lacking';
  const seen = datesIn(lines);
  const isExact =
    [identity.birthDate, identity.expiryDate].every(
      (date) => date && seen.some((other) => slipsFrom(other, date) === 0),
    ) && showName(identity, lines).every((showing) => showing === 'exact');
  return isExact ? 'all' : 'enough';
}
