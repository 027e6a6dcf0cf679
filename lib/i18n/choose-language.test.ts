import fc from 'fast-check';
import { expect, test } from 'vitest';
import { acceptedLanguages, chooseLanguage } from './choose-language';
import { LANGUAGE_CODES } from './languages';

test("the first language that we speak wins, in the browser's order of preference", () => {
  expect(chooseLanguage([null, 'xx', 'PT_br', 'de'])).toBe('pt');
  expect(chooseLanguage(acceptedLanguages('is, de;q=0, en;q=0.5, fr-CH;q=0.9'))).toBe('fr');
  expect(chooseLanguage(['constructor', '*'])).toBe('en');
});

test.each([
  ['zh', 'zh zh-CN zh-SG zh-Hans-HK zh-CHS cmn'],
  ['zh-Hant', 'zh-TW zh_HK zh-MO zh-hant zh-Hant-CN zh-CHT yue zh-TW-u-ca-roc'],
  ['nb', 'no no-NO nn nb-NO'],
  ['he', 'iw he-IL'],
  ['id', 'in in_ID'],
  ['ro', 'mo ro-MD'],
  ['fa', 'fa-AF prs'],
  ['es', 'es-419 es-ES-valencia'],
])('%s serves %s', (language, tags) => {
  expect(tags.split(' ').map((tag) => chooseLanguage([tag]))).toEqual(tags.split(' ').map(() => language));
});

test('each language chooses itself, and any text chooses one that we speak', () => {
  expect(LANGUAGE_CODES.map((code) => chooseLanguage([code]))).toEqual(LANGUAGE_CODES);
  const tag = fc.oneof(fc.string(), fc.stringMatching(/^[a-z]{1,4}([-_][a-zA-Z\d]{0,9}){0,4}$/));
  fc.assert(
    fc.property(tag, (given) => LANGUAGE_CODES.includes(chooseLanguage(acceptedLanguages(given)))),
    { seed: 1, numRuns: 1000 },
  );
});
