import { setTimeout as sleep } from 'node:timers/promises';
import sharp from 'sharp';
import { type CallOptions, type Client, SelfproofError } from '@/lib/sdk/client';
import { passport, selfie } from '@/test/fixtures';

/** What the server has acknowledged to one person. */
export interface Acknowledged {
  id: string;
  photos: { id: string; width: number }[];
  isErased: boolean;
}

export interface Habits {
  hasPassport: boolean;
  retakes: boolean;
  erases: boolean;
}

const RETRY_MS = 500;
const POLL_MS = 2000;
const SELFIE = await selfie('a');
const PASSPORT = await passport();

/** Repeats a call, under one Idempotency-Key, through anything but a refusal. */
async function insist<Answer>(
  call: (options: CallOptions) => Promise<Answer>,
  signal: AbortSignal,
): Promise<Answer> {
  const idempotencyKey = crypto.randomUUID();
  for (;;) {
    try {
      return await call({ idempotencyKey, signal });
    } catch (error) {
      const mayPass =
        error instanceof SelfproofError &&
        (error.status >= 500 || /^(network_error|idempotency_in_progress)$/.test(error.code));
      if (!mayPass) throw error;
    }
    await sleep(RETRY_MS, null, { signal });
  }
}

/** Each person's selfie has a width of its own, so that a photo under the wrong id would show. */
export async function verifyPerson(
  { verifications }: Client,
  place: number,
  habits: Habits,
  signal: AbortSignal,
): Promise<Acknowledged> {
  const send = <Answer>(call: (options: CallOptions) => Promise<Answer>) => insist(call, signal);
  const { id } = await send((options) =>
    verifications.create(habits.hasPassport ? {} : { checks: ['liveness'] }, options),
  );
  await send((options) => verifications.consent(id, { version: '1' }, options));
  const upload = (type: 'selfie' | 'document_front', file: Buffer) =>
    send((options) => verifications.upload(id, { type, document_type: 'passport', file }, options));

  const photos = habits.hasPassport ? [await upload('document_front', PASSPORT)] : [];
  if (habits.retakes) await upload('selfie', SELFIE);
  photos.push(
    await upload(
      'selfie',
      await sharp(SELFIE)
        .resize(640 + place)
        .toBuffer(),
    ),
  );
  await send((options) => verifications.submit(id, options));
  return { id, photos, isErased: habits.erases };
}

/** Some ask to be erased as soon as they have their answer. */
export async function followUp(
  { verifications }: Client,
  { id, isErased }: Acknowledged,
  signal: AbortSignal,
): Promise<void> {
  while ((await insist((options) => verifications.get(id, options), signal)).status === 'submitted')
    await sleep(POLL_MS, null, { signal });
  if (isErased) await insist((options) => verifications.redact(id, options), signal);
}
