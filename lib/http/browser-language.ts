import { headers } from 'next/headers';
import { acceptedLanguages, chooseLanguage } from '@/lib/i18n/choose-language';
import type { Language } from '@/lib/i18n/languages';

export const browserLanguage = async (): Promise<Language> =>
  chooseLanguage(acceptedLanguages((await headers()).get('Accept-Language')));
