import { afterAll, expect, test, vi } from 'vitest';
import { passport, selfie } from '../fixtures';
import { until } from '../support/client';
import { startInstance } from '../support/instance';
import { readAllCells } from '../support/read-all-cells';
import { startMailbox, startReceiver } from '../support/receivers';

const [mailbox, receiver] = [
  await startMailbox(),
  await startReceiver((response) => response.writeHead(500).end('maren@example.com')),
];
afterAll(() => [mailbox.close(), receiver.close()]);
const { api, prepare, link, services, storedFiles, logged } = await startInstance({
  ...mailbox.settings,
  WEBHOOK_ALLOW_PRIVATE: '1',
});
const PERSONAL = /maren|okafor|C01X00T47|1988-03-14|Elm Street|gold-plan|203\.0\.113\.7|looks-fine/i;

/** The places that still hold bytes of this verification, sealed or not, and its photos and fingerprints. */
async function remainsOf(id) {
  const cells = (await readAllCells(services)).filter(({ row }) => Object.values(row).includes(id));
  const isRemnant = ({ bytes, place }) => bytes || /\.(media|fingerprints)\./.test(place);
  return [...new Set(cells.filter(isRemnant).map(({ place }) => place))];
}

test('redaction leaves nothing personal anywhere, and no key to what was sealed', async () => {
  const body = {
    applicant: { name: 'Maren Okafor', email: 'maren@example.com', address: '1 Elm Street' },
    metadata: { plan: 'gold-plan' },
    ip: '203.0.113.7',
    send_email: true,
    webhook_url: receiver.url,
  };
  const holder = { firstName: 'Maren', lastName: 'Okafor', birthDate: '1988-03-14', number: 'C01X00T47' };
  const verification = await prepare(body, { document_front: passport(holder), selfie: selfie('a') });
  const repeatable = () => verification.call('POST', '/submit', {}, { 'Idempotency-Key': 'k' });
  await repeatable();
  await verification.decided();
  await verification.call('POST', '/reviews', { decision: 'flagged', notes: 'Maren looks-fine' });
  await until(() => mailbox.mails.length && receiver.received.length);
  expect((await link(verification.url).call('DELETE', '/data')).code).toBe('invalid_state');
  expect(await remainsOf(verification.id)).toEqual(
    expect.arrayContaining([
      'public.verifications.data_key',
      'public.faces.template',
      'public.reviews.notes',
      'public.idempotency_keys.answer',
    ]),
  );

  expect((await verification.call('DELETE', '/data')).body).toMatchObject({
    status: 'approved',
    applicant: null,
    metadata: null,
    redacted_at: expect.any(String),
  });
  await until(() => storedFiles().length === 0);
  expect(await remainsOf(verification.id)).toEqual(['public.verifications.webhook_url']);

  const answers = [await repeatable(), await api('GET', '/webhooks/default/deliveries')];
  for (const path of ['', '/result', '/events', '/reviews', '/documents', '/risk'])
    answers.push(await verification.call('GET', path));
  expect(answers.map(({ status }) => status)).toEqual([409, ...Array(7).fill(200)]);
  const everything = [
    JSON.stringify(answers),
    ...logged,
    ...(await readAllCells(services)).map(({ text }) => text),
  ];
  expect(everything.filter((text) => PERSONAL.test(text))).toEqual([]);
  expect((await verification.call('PATCH', '', { metadata: { again: true } })).code).toBe('invalid_state');
  expect((await verification.call('DELETE', '/data')).status).toBe(200);
});

test('an analysis still running cannot write anything back', async () => {
  const { analyse } = services.vision;
  let verification = null;
  const erasedMidway = vi.spyOn(services.vision, 'analyse').mockImplementationOnce(async (...args) => {
    const evidence = await analyse(...args);
    await (await until(() => verification)).call('DELETE', '/data');
    return evidence;
  });
  verification = await prepare({}, { selfie: selfie('a') });
  await until(
    async () =>
      erasedMidway.mock.settledResults.length &&
      (await readAllCells(services)).every(
        ({ row }) => row.name !== 'analyse' || !row.state || row.state === 'completed',
      ),
  );
  expect((await verification.get()).status).toBe('revoked');
  expect(await remainsOf(verification.id)).toEqual([]);
});

test('a person who withdraws consent erases what they sent, and ends the verification', async () => {
  const verification = await prepare({}, { selfie: selfie('a') });
  expect((await link(verification.url).call('DELETE', '/data')).body).toMatchObject({
    status: 'revoked',
    erased: true,
  });
  expect((await verification.events()).slice(-3).map(({ type, actor }) => `${actor} ${type}`)).toEqual([
    'person consent_withdrawn',
    'person revoked',
    'person redacted',
  ]);
  expect(await remainsOf(verification.id)).toEqual([]);
  await until(() => storedFiles().length === 0);
});
