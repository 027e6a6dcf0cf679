import { bearerOf, limitingFailures } from '@/lib/http/credentials';
import { pageMessages } from '@/lib/http/page-wording';
import { respond } from '@/lib/http/respond';
import { localeQuery } from '@/lib/http/schemas/verifications';
import { readQuery } from '@/lib/http/validate';
import { chooseLanguage } from '@/lib/i18n/choose-language';
import { findLink, requireLink } from '@/lib/verification/links/authorise-link';
import { getWorkspace } from '@/lib/workspace/find-workspace';

/** Answers for a closed link too, so that its screen can be read in any language. */
export const GET = (request: Request): Promise<Response> =>
  respond(async (services) => {
    const { verification } = await limitingFailures(services, request, () =>
      findLink(services, bearerOf(request) ?? '').then(requireLink),
    );
    const language = chooseLanguage([readQuery(request, localeQuery).locale]);
    return pageMessages(await getWorkspace(services, verification.workspaceId), language);
  });
