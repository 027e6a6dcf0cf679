import { eq, isNull } from 'drizzle-orm';
import { foldName } from '@/lib/names/fold-name';
import { fingerprintOf } from '@/lib/screening/fingerprints';
import { type Verification, verifications } from '@/lib/store/schema';
import type { Services } from '@/lib/store/services';
import type { Scope } from '@/lib/workspace/scope';
import { changeVerification } from '../change/change-verification';
import { readDetails } from '../change/data-key';
import { findResult } from '../views/present-result';

/** 64 bits: a chance hit is not to be expected among a billion words. */
const DIGEST_LENGTH = 16;
const BACKLOG_BATCH = 2000;

function wordsOf(text: string): string[] {
  return text.split(/[\s,]+/).flatMap((word) => {
    if (word.includes('@')) return word.toLowerCase();
    if (/\d/.test(word)) return word.toUpperCase().replace(/[^A-Z\d]/g, '');
    return word.split(/[-‐–]/).map(foldName).filter(Boolean);
  });
}

/** Names are stored encrypted, so they are found by keyed digests of their words: whole words only. */
export function searchTermsOf(
  services: Services,
  scope: Scope,
  ...texts: (string | null | undefined)[]
): string[] {
  return [...new Set(wordsOf(texts.join(' ')))].map((word) =>
    fingerprintOf(services, scope, `search ${word}`).slice(0, DIGEST_LENGTH),
  );
}

/** Makes a verification findable by what the integrator said and by what its document says. */
export async function indexVerification(tx: Services, verification: Verification): Promise<void> {
  const { applicant } = readDetails(tx, verification);
  const read = (await findResult(tx, verification))?.extracted_data;
  const texts = [applicant?.name, applicant?.email, read?.first_name, read?.last_name, read?.document_number];
  await tx.db
    .update(verifications)
    .set({ searchTerms: searchTermsOf(tx, verification, ...texts) })
    .where(eq(verifications.id, verification.id));
}

/** For those stored before there was a search, which a migration cannot decrypt. */
export async function indexBacklog(services: Services): Promise<void> {
  const waiting = await services.db
    .select({ id: verifications.id })
    .from(verifications)
    .where(isNull(verifications.searchTerms))
    .limit(BACKLOG_BATCH);
  for (const { id } of waiting) await changeVerification(services, id, indexVerification);
}
