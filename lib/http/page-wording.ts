import type { Language } from '@/lib/i18n/languages';
import type { Messages } from '@/lib/i18n/translate';
import type { Workspace } from '@/lib/store/schema';
import type { Services } from '@/lib/store/services';
import type { FoundLink } from '@/lib/verification/links/authorise-link';
import { getFirstWorkspace, getWorkspace } from '@/lib/workspace/find-workspace';
import { loadWording } from '@/lib/workspace/wording';

const NOT_ON_THE_PAGE = /^(email\.|wallet\.return_|consent\.text$)/;

/** Whose name and words a link's page has. A link that leads nowhere gets the first workspace's. */
export function workspaceOf(services: Services, found: FoundLink | undefined): Promise<Workspace> {
  return found ? getWorkspace(services, found.verification.workspaceId) : getFirstWorkspace(services);
}

export async function pageMessages(workspace: Workspace, language: Language): Promise<Messages> {
  const all = Object.entries(await loadWording(workspace, language));
  return Object.fromEntries(all.filter(([key]) => !NOT_ON_THE_PAGE.test(key)));
}
