import { bearerOf } from '@/lib/http/credentials';
import { pageMessages, workspaceOf } from '@/lib/http/page-wording';
import { respond } from '@/lib/http/respond';
import { localeQuery } from '@/lib/http/schemas/verifications';
import { readQuery } from '@/lib/http/validate';
import { chooseLanguage } from '@/lib/i18n/choose-language';
import { findLink } from '@/lib/verification/links/authorise-link';

/** Answers for a closed link too, as the page does: its screen can be read in any language. */
export const GET = (request: Request): Promise<Response> =>
  respond(async (services) => {
    const language = chooseLanguage([readQuery(request, localeQuery).locale]);
    const found = await findLink(services, bearerOf(request) ?? '');
    return pageMessages(await workspaceOf(services, found), language);
  });
