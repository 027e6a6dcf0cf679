import type { ReactElement, ReactNode } from 'react';
import { LANGUAGE_CODES, LANGUAGES, type Language } from '@/lib/i18n/languages';
import { type Options, Select } from '../forms/fields';

const IN_ENGLISH = new Intl.DisplayNames('en', { type: 'language' });

export const LANGUAGE_OPTIONS: Options = LANGUAGE_CODES.map(
  (code) => [code, code === 'en' ? 'English' : `${IN_ENGLISH.of(code)}: ${LANGUAGES[code]}`] as const,
).sort(([, a], [, b]) => a.localeCompare(b));

/** Chooses the language that a page of settings is about. */
export function LanguageForm({
  language,
  children,
}: {
  language: Language;
  children?: ReactNode;
}): ReactElement {
  return (
    <form className="filters">
      {children}
      <Select label="Language" name="language" defaultValue={language} options={LANGUAGE_OPTIONS} />
      <button type="submit" className="button secondary">
        Show
      </button>
    </form>
  );
}
