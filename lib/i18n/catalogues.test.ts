import { readdirSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { packagePath } from '@/lib/platform/package-path';
import { loadMessages, placeholdersIn, readCatalogue, withEnglish } from './catalogues';
import { LANGUAGE_CODES } from './languages';
import { createTranslator } from './translate';

const english = await readCatalogue('en');

test('every catalogue is offered, and among them are all the languages of the EU', () => {
  expect(readdirSync(packagePath('locales')).sort()).toEqual(
    LANGUAGE_CODES.map((code) => `${code}.json`).sort(),
  );
  const eu = 'bg cs da de el en es et fi fr ga hr hu it lt lv mt nl pl pt ro sk sl sv'.split(' ');
  expect(LANGUAGE_CODES).toEqual(expect.arrayContaining(eu));
});

describe.each(LANGUAGE_CODES)('%s', async (language) => {
  const [catalogue, wanted] = [await readCatalogue(language), withEnglish(language, {}, english)];

  test('has every message and plural form, with the same placeholders', () => {
    // "Two days" may be one word, with no number in it.
    const shapeOf = (key, text) =>
      text ? placeholdersIn(text).filter((name) => name !== '{{count}}' || key.endsWith('_other')) : 'empty';
    const shape = (all) =>
      Object.fromEntries(Object.entries(all).map(([key, text]) => [key, shapeOf(key, text)]));
    expect(shape(catalogue)).toEqual(shape(wanted));
  });

  test.skipIf(language === 'en')('has no sentence left in English', () => {
    expect(
      Object.keys(wanted).filter((key) => wanted[key].length > 25 && catalogue[key] === wanted[key]),
    ).toEqual([]);
  });
});

test('a message that is missing or empty is shown in English', async () => {
  const { 'action.back': _back, 'page.attempts_few': _few, ...polish } = await readCatalogue('pl');
  const t = createTranslator('pl', withEnglish('pl', { ...polish, 'action.close': '' }, english));
  expect([t('action.back'), t('action.close'), t('page.attempts', { count: 2 }), t('action.retry')]).toEqual([
    'Back',
    'Close',
    '2 attempts left',
    polish['action.retry'],
  ]);
});

test('the count chooses the plural form', async () => {
  const t = createTranslator('pl', await loadMessages('pl'));
  const words = [1, 2, 5, 22].map((count) => t('page.attempts', { count }).replace(/\d+/, ''));
  expect(new Set(words).size).toBe(3);
  expect(words[3]).toBe(words[1]);
});

test('a value is never read as a placeholder', () => {
  const t = createTranslator('en', english, { business: '$& {{age}}' });
  expect(t('consent.title_age', { age: 18 })).toBe('$& {{age}} asks you to show that you are 18 or older');
});
