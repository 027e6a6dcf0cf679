import { headers } from 'next/headers';
import { cache } from 'react';
import { acceptedLanguages, chooseLanguage } from '@/lib/i18n/choose-language';
import type { Language } from '@/lib/i18n/languages';
import type { Messages } from '@/lib/i18n/translate';
import type { Workspace } from '@/lib/store/schema';
import { getServices } from '@/lib/store/services';
import { findLink, hasLapsed } from '@/lib/verification/links/authorise-link';
import { type CaptureView, presentCapture } from '@/lib/verification/views/present-capture';
import { getFirstWorkspace, getWorkspace } from '@/lib/workspace/find-workspace';
import { pageMessages } from './page-wording';
import { readContext } from './request-context';

export interface CaptureVisit {
  workspace: Workspace;
  wording: { language: Language; messages: Messages };
  nonce: string;
  initial: { view: CaptureView | null; closure: 'invalid' | null };
}

/**
 * What the capture page can be drawn with before the browser has named itself: the consent screen of
 * a fresh link, and otherwise a placeholder. It changes nothing, and runs once for layout and page.
 */
export const loadCaptureVisit = cache(async (token: string): Promise<CaptureVisit> => {
  const requestHeaders = await headers();
  const services = getServices();
  const { path, nonce } = readContext(requestHeaders);
  const picked = path?.match(/[?&]lang=([\w-]+)/)?.[1];
  const found = await findLink(services, token);
  const language = chooseLanguage([
    picked,
    found?.verification.locale,
    ...acceptedLanguages(requestHeaders.get('Accept-Language')),
  ]);
  const workspace = await (found
    ? getWorkspace(services, found.verification.workspaceId)
    : getFirstWorkspace(services));
  const common = {
    nonce,
    workspace,
    wording: { language, messages: await pageMessages(workspace, language) },
  };
  if (!found) return { ...common, initial: { view: null, closure: 'invalid' } };

  const { link, verification } = found;
  const isFresh =
    verification.status === 'created' && verification.consentVersion === null && !hasLapsed(services, found);
  const holder = { actor: 'person', linkId: link.id, deviceHash: null } as const;
  const view = isFresh ? await presentCapture(services, { ...found, holder }, language) : null;
  return { ...common, initial: { view, closure: null } };
});
