import type { messages as english } from './messages/en';

type Plural = Partial<Record<Intl.LDMLPluralRule, string>> & { other: string };

export type MessageKey = keyof typeof english;
export type Messages = { [Key in MessageKey]: (typeof english)[Key] extends string ? string : Plural };
export type Translate = (key: MessageKey, values?: Record<string, string | number>) => string;

export const fillIn = (text: string, values: Record<string, string | number>): string =>
  text.replace(/\{(\w+)\}/g, (placeholder, name: string) => String(values[name] ?? placeholder));

/** Fills `{name}` placeholders. The value `count` chooses the plural form, by the language's own rules. */
export function createTranslator(
  language: string,
  messages: Messages,
  always: Record<string, string> = {},
): Translate {
  const plurals = new Intl.PluralRules(language);
  return (key, given = {}) => {
    const values = { ...always, ...given };
    const message: string | Plural = messages[key];
    const text =
      typeof message === 'string'
        ? message
        : (message[plurals.select(Number(values.count))] ?? message.other);
    return fillIn(text, values);
  };
}
