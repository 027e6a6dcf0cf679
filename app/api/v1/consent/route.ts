import { integratorRoute } from '@/lib/http/routes';
import { localeQuery } from '@/lib/http/schemas/verifications';
import { readQuery } from '@/lib/http/validate';
import { chooseLanguage } from '@/lib/i18n/languages';
import { getConsentText } from '@/lib/workspace/consent-texts';

export const GET = integratorRoute(({ request, services, workspaceId }) =>
  getConsentText(services, workspaceId, chooseLanguage([readQuery(request, localeQuery).locale])),
);
