import { DEFAULT_LANGUAGE, type Language } from './languages';
import { type Messages, PLACEHOLDER } from './translate';

const PLURAL_FORMS: Intl.LDMLPluralRule[] = ['zero', 'one', 'two', 'few', 'many', 'other'];

/** As it is written, gaps and all. */
export async function readCatalogue(language: Language): Promise<Messages> {
  return (await import(`../../locales/${language}.json`)).default;
}

/** Every message that the language needs, in English where its catalogue has none or an empty one. */
export function withEnglish(language: Language, catalogue: Messages, english: Messages): Messages {
  const { pluralCategories } = new Intl.PluralRules(language).resolvedOptions();
  const forms = PLURAL_FORMS.filter((form) => pluralCategories.includes(form));
  return Object.fromEntries(
    Object.entries(english).flatMap(([key, text]) => {
      if (key.endsWith('_one')) return [];
      const keys = key.endsWith('_other') ? forms.map((form) => key.replace(/other$/, form)) : [key];
      return keys.map((own) => [own, catalogue[own] || english[own] || text]);
    }),
  );
}

export async function loadMessages(language: Language): Promise<Messages> {
  return withEnglish(language, await readCatalogue(language), await readCatalogue(DEFAULT_LANGUAGE));
}

export const placeholdersIn = (text: string): string[] => [...new Set(text.match(PLACEHOLDER))].sort();
