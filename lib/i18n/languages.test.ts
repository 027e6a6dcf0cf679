import { describe, expect, test } from 'vitest';
import { acceptedLanguages, chooseLanguage, LANGUAGE_CODES, loadMessages } from './languages';
import { messages as english } from './messages/en';
import { createTranslator } from './translate';
import { WALLET_MESSAGES } from './wallet';

const placeholders = (message) => [...new Set((message.other ?? message).match(/\{\w+\}/g))].sort();

describe.each(LANGUAGE_CODES)('%s', async (language) => {
  const messages = await loadMessages(language);

  test('has every key, with the same placeholders', () => {
    const shape = (all) =>
      Object.fromEntries(Object.entries(all).map(([key, message]) => [key, placeholders(message)]));
    expect(shape(messages)).toEqual(shape(english));
  });

  test("has the wallet's messages, with the same placeholders", () => {
    const shape = (all) => Object.entries(all).map(([key, message]) => [key, placeholders(message)]);
    expect(shape(WALLET_MESSAGES[language])).toEqual(shape(WALLET_MESSAGES.en));
  });

  test('has the plural forms that the language has', () => {
    const forms = new Intl.PluralRules(language).resolvedOptions().pluralCategories.sort();
    const plurals = Object.keys(english).filter((key) => typeof english[key] === 'object');
    expect(plurals.map((key) => Object.keys(messages[key]).sort())).toEqual(plurals.map(() => forms));
  });
});

test('the count chooses the plural form', async () => {
  const t = createTranslator('pl', await loadMessages('pl'));
  const words = [1, 2, 5, 22].map((count) => t('page.attempts', { count }).replace(/\d+/, ''));
  expect(new Set(words).size).toBe(3);
  expect(words[3]).toBe(words[1]);
});

test('a value is never read as a placeholder', () => {
  const t = createTranslator('en', english, { business: '$& {age}' });
  expect(t('consent.title_age', { age: 18 })).toBe('$& {age} asks you to show that you are 18 or older');
});

test("the first language that we speak wins, in the browser's order of preference", () => {
  expect(chooseLanguage([null, 'xx', 'PT_br', 'de'])).toBe('pt');
  expect(chooseLanguage(acceptedLanguages('sv, de;q=0, en;q=0.5, fr-CH;q=0.9'))).toBe('fr');
  expect(chooseLanguage(['constructor', '*'])).toBe('en');
});
