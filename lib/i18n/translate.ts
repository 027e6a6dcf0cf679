import type english from '@/locales/en.json';

/** A catalogue in i18next's JSON format, version 4: a plural has one key for each form, such as `key_few`. */
export type Messages = Record<string, string>;

type WithoutForm<Key> = Key extends `${infer Plural}_${'one' | 'other'}` ? Plural : Key;

export type MessageKey = WithoutForm<keyof typeof english>;
export type Translate = (key: MessageKey, values?: Record<string, string | number>) => string;

export const PLACEHOLDER = /\{\{(\w+)\}\}/g;

/** Fills `{{name}}` placeholders. The value `count` chooses the plural form, by the language's own rules. */
export function createTranslator(
  language: string,
  messages: Messages,
  always: Record<string, string> = {},
): Translate {
  return (key, given = {}) => {
    const values = { ...always, ...given };
    const text =
      messages[key] ??
      messages[`${key}_${new Intl.PluralRules(language).select(Number(values.count))}`] ??
      messages[`${key}_other`] ??
      key;
    return text.replace(PLACEHOLDER, (placeholder, name: string) => String(values[name] ?? placeholder));
  };
}
