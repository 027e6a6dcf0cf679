import { isDeepStrictEqual } from 'node:util';
import { and, desc, eq } from 'drizzle-orm';
import { loadMessages } from '@/lib/i18n/catalogues';
import { DEFAULT_LANGUAGE, LANGUAGE_CODES, type Language } from '@/lib/i18n/languages';
import { createTranslator } from '@/lib/i18n/translate';
import { consentTexts, type Workspace } from '@/lib/store/schema';
import type { Services } from '@/lib/store/services';

export interface ConsentText {
  version: string;
  text: string;
  /** The language that `text` is in. */
  locale: Language;
}

export type ConsentVersion = typeof consentTexts.$inferSelect;

export async function getConsentText(
  services: Services,
  workspaceId: string,
  wanted: Language,
): Promise<ConsentText> {
  const [latest] = await listConsentTexts(services, workspaceId, 1);
  const locale = latest?.texts[wanted] ? wanted : DEFAULT_LANGUAGE;
  const text = latest?.texts[locale];
  if (!text) throw new Error('The workspace has no consent text.');
  return { version: String(latest.version), text, locale };
}

/** What someone who agreed to this version in this language was shown. */
export async function findConsentWording(
  { db }: Services,
  workspaceId: string,
  version: number,
  locale: string,
): Promise<string | undefined> {
  const [found] = await db
    .select()
    .from(consentTexts)
    .where(and(eq(consentTexts.workspaceId, workspaceId), eq(consentTexts.version, version)));
  return found?.texts[locale];
}

/** Newest first. */
export function listConsentTexts(
  { db }: Services,
  workspaceId: string,
  limit: number,
): Promise<ConsentVersion[]> {
  return db
    .select()
    .from(consentTexts)
    .where(eq(consentTexts.workspaceId, workspaceId))
    .orderBy(desc(consentTexts.version))
    .limit(limit);
}

async function builtInTexts(workspace: Workspace): Promise<Record<string, string>> {
  const texts: Record<string, string> = {};
  for (const language of LANGUAGE_CODES) {
    const t = createTranslator(language, await loadMessages(language));
    texts[language] = t('consent.text', { business: workspace.name });
  }
  return texts;
}

/**
 * A text is never edited: any change of wording, the workspace's name included, is a new version. A
 * built-in translation that a release adds joins the version in force, since nobody's text has changed.
 */
export async function publishConsentText(services: Services, workspace: Workspace): Promise<void> {
  const texts = workspace.ownConsent ?? (await builtInTexts(workspace));
  const [latest] = await listConsentTexts(services, workspace.id, 1);
  if (isDeepStrictEqual(latest?.texts, texts)) return;
  if (latest && !workspace.ownConsent && isDeepStrictEqual({ ...texts, ...latest.texts }, texts)) {
    await services.db
      .update(consentTexts)
      .set({ texts })
      .where(and(eq(consentTexts.workspaceId, workspace.id), eq(consentTexts.version, latest.version)));
    return;
  }
  await services.db.insert(consentTexts).values({
    workspaceId: workspace.id,
    version: (latest?.version ?? 0) + 1,
    texts,
    createdAt: services.clock.now(),
  });
}
