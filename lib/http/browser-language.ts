import { headers } from 'next/headers';
import { acceptedLanguages, chooseLanguage, type Language } from '@/lib/i18n/languages';

export const browserLanguage = async (): Promise<Language> =>
  chooseLanguage(acceptedLanguages((await headers()).get('Accept-Language')));
