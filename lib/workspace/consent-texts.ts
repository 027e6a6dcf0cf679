import { isDeepStrictEqual } from 'node:util';
import { desc, eq } from 'drizzle-orm';
import { DEFAULT_LANGUAGE, LANGUAGE_CODES, type Language, loadMessages } from '@/lib/i18n/languages';
import { createTranslator } from '@/lib/i18n/translate';
import { consentTexts, type Workspace } from '@/lib/platform/database/schema';
import type { Services } from '@/lib/platform/services';

export interface ConsentText {
  version: string;
  text: string;
  /** The language that `text` is in. */
  locale: Language;
}

async function findLatest(
  { db }: Services,
  workspaceId: string,
): Promise<typeof consentTexts.$inferSelect | undefined> {
  const [latest] = await db
    .select()
    .from(consentTexts)
    .where(eq(consentTexts.workspaceId, workspaceId))
    .orderBy(desc(consentTexts.version))
    .limit(1);
  return latest;
}

export async function getConsentText(
  services: Services,
  workspaceId: string,
  wanted: Language,
): Promise<ConsentText> {
  const latest = await findLatest(services, workspaceId);
  const locale = latest?.texts[wanted] ? wanted : DEFAULT_LANGUAGE;
  const text = latest?.texts[locale];
  if (!text) throw new Error('The workspace has no consent text.');
  return { version: String(latest.version), text, locale };
}

/** A text is never edited: any change of wording, the workspace's name included, is a new version. */
export async function publishConsentText(services: Services, workspace: Workspace): Promise<void> {
  const texts: Record<string, string> = {};
  for (const language of LANGUAGE_CODES) {
    const t = createTranslator(language, await loadMessages(language));
    texts[language] = t('consent.text', { business: workspace.name });
  }
  const latest = await findLatest(services, workspace.id);
  if (isDeepStrictEqual(latest?.texts, texts)) return;
  await services.db.insert(consentTexts).values({
    workspaceId: workspace.id,
    version: (latest?.version ?? 0) + 1,
    texts,
    createdAt: services.clock.now(),
  });
}
