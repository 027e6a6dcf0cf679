import { readFileSync } from 'node:fs';
import { createClient, type Result } from 'selfproof/client';

const [baseUrl = '', apiKey = ''] = process.argv.slice(2);
const { verifications, consent } = createClient({ baseUrl, apiKey });

const { id } = await verifications.create({ workflow_id: 'kyc' });
await verifications.consent(id, { version: (await consent.get()).version });
await verifications.upload(id, {
  type: 'document_front',
  document_type: 'passport',
  file: readFileSync('passport.jpg'),
});
await verifications.upload(id, { type: 'selfie', file: readFileSync('selfie.jpg') });
await verifications.submit(id);
await verifications.waitForDecision(id, { intervalMs: 200 });
const result: Result = await verifications.result(id);
console.log(result.status, result.extracted_data.last_name);

// @ts-expect-error If the types did not arrive, anything would be allowed here.
export const wrong: Result['status'] = 'no such status';
