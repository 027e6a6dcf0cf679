import { summariseDocument } from '@/lib/checks/summarise-evidence';
import { systemClock, todayOf } from '@/lib/platform/clock';
import { turned, usLicenceBack } from '@/test/fixtures';
import { type Row, rate } from '../support/table';
import { type DataSet, withProgress } from './data-set';

type Truth = Record<'text' | 'documentNumber' | 'birthDate' | 'expiryDate', string>;

const DEGREES = [0, 3, -5, 7, -10, 10, 90, 185];

/** Each payload is printed on a drawn card, which is then tilted. */
export async function measureBarcodes(data: DataSet): Promise<Row[]> {
  const cases = (await data.json<Truth[]>('aamva.json')).flatMap((truth) =>
    DEGREES.map((degrees) => ({ truth, degrees })),
  );
  const outcomes = await withProgress('barcodes', cases, async ({ truth, degrees }) => {
    const evidence = await data.document(await turned(await usLicenceBack({ payload: truth.text }), degrees));
    const read = summariseDocument(evidence, todayOf(systemClock));
    return (
      read?.document_number === truth.documentNumber &&
      read.date_of_birth === truth.birthDate &&
      read.expiry_date === truth.expiryDate
    );
  });
  return [rate('barcodes: number, birth date and expiry exact', outcomes, { atLeast: 1 })];
}
