import sharp from 'sharp';
import { expect, test } from 'vitest';
import { checkDigit } from '@/lib/vision/mrz/check-digits';
import { idCardBack, idCardFront, passport, turned } from '../fixtures';
import { cardMrz, holderOf, passportMrz } from '../fixtures/holder';
import { startInstance } from '../support/instance';
import { asScannersPdf } from '../support/scanner';

const { api, prepare, send } = await startInstance();
const BASIC = { workflow_id: 'basic' };
const grey = async (photo) =>
  sharp(await photo)
    .greyscale()
    .jpeg()
    .toBuffer();
const codesOf = async (verification) => (await verification.result()).flags.map(({ code }) => code);

test.each([
  [
    'in a mirror',
    async () =>
      sharp(await passport())
        .flop()
        .jpeg()
        .toBuffer(),
  ],
  ["in a scanner's PDF", () => asScannersPdf(passport())],
])('a passport %s is approved', async (_, photo) => {
  const verification = await prepare(BASIC, { document_front: photo() });
  expect((await verification.submit()).status).toBe('approved');
  expect(await verification.result()).toMatchObject({
    assurance: { document: 'coded', presence: null },
    extracted_data: { last_name: 'ERIKSSON' },
  });
});

test('one scan of both sides of a card does for each', async () => {
  const scan = await sharp(await idCardFront())
    .extend({ bottom: 1080 })
    .composite([{ input: await idCardBack(), top: 1080, left: 0 }])
    .jpeg()
    .toBuffer();
  const verification = await prepare(BASIC, { document_front: scan, document_back: scan }, 'id_card');
  expect((await verification.submit()).status).toBe('approved');
});

test.each([
  [
    'counts the filler in a long number',
    '592483736478',
    (line) => line.slice(0, 18) + checkDigit(line.slice(5, 18)) + line.slice(19),
  ],
  ["leaves out the number's check digit", 'AB1234567', (line) => `${line.slice(0, 14)}<${line.slice(15)}`],
])('a card whose issuer %s is approved', async (_, number, rewrite) => {
  const [top, middle, name] = cardMrz(holderOf({ number }));
  const first = rewrite(top);
  const composite = checkDigit(
    first.slice(5) + middle.slice(0, 7) + middle.slice(8, 15) + middle.slice(18, 29),
  );
  const document_back = idCardBack({ mrz: [first, middle.slice(0, 29) + composite, name] });
  const verification = await prepare(
    BASIC,
    { document_front: idCardFront({ number }), document_back },
    'id_card',
  );
  expect((await verification.submit()).status).toBe('approved');
});

test('a grey copy is noticed, and where copies are not accepted, asked about once', async () => {
  const accepting = await prepare(BASIC, { document_front: grey(passport()) });
  expect([(await accepting.submit()).status, await codesOf(accepting)]).toEqual([
    'approved',
    ['document_copy'],
  ]);

  const refusing = await prepare(
    { checks: [{ type: 'document', accept_copies: false }] },
    { document_front: grey(passport()) },
  );
  expect((await refusing.analysed()).media[0].problem).toBe('document_copy');
  await refusing.upload('document_front', await grey(turned(await passport(), 3)));
  expect((await refusing.submit()).status).toBe('review');
  expect(await codesOf(refusing)).toEqual(['original_required', 'document_copy']);
});

test('a passport whose code names someone else is not approved, and its print is screened', async () => {
  const list = new FormData();
  list.set('file', new Blob(['name\nAnna Maria Eriksson\n']), 'list.csv');

  list.set('type', 'sanctions');
  expect((await api('POST', '/watchlists', list)).status).toBe(201);
  const mrz = passportMrz(holderOf({ firstName: 'OLGA', lastName: 'PETROV' }));
  const verification = await prepare(
    { checks: ['document', 'sanctions'] },
    { document_front: passport({ mrz }) },
  );
  expect((await verification.submit()).status).toBe('review');
  expect(await codesOf(verification)).toEqual(['sanctions_match', 'print_mismatch', 'name_unconfirmed']);
});

test('a document is offered straight and alone, beside its photo', async () => {
  const verification = await prepare(BASIC, { document_front: turned(await passport(), 100) });
  await verification.submit();
  const [{ crop_url }] = (await verification.call('GET', '/documents')).body.data;
  const { pathname, search } = new URL(crop_url);
  const crop = await sharp(await (await send(pathname + search, { method: 'GET' })).arrayBuffer()).metadata();
  // The page as it was drawn, to within a fiftieth.
  expect(Math.abs(crop.width - 1151)).toBeLessThan(23);
  expect(Math.abs(crop.height - 810)).toBeLessThan(16);
});
