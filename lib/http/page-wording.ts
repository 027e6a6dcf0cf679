import type { Language } from '@/lib/i18n/languages';
import type { Messages } from '@/lib/i18n/translate';
import type { Workspace } from '@/lib/store/schema';
import { loadWording } from '@/lib/workspace/wording';

const NOT_ON_THE_PAGE = /^(email\.|wallet\.return_|consent\.text$)/;

export async function pageMessages(workspace: Workspace, language: Language): Promise<Messages> {
  const all = Object.entries(await loadWording(workspace, language));
  return Object.fromEntries(all.filter(([key]) => !NOT_ON_THE_PAGE.test(key)));
}
