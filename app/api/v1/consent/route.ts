import { integratorRoute } from '@/lib/http/routes';
import { chooseLanguage } from '@/lib/i18n/choose-language';
import { getConsentText } from '@/lib/workspace/consent-texts';

export const GET = integratorRoute('getConsent', ({ services, key, input }) =>
  getConsentText(services, key.workspaceId, chooseLanguage([input.locale])),
);
