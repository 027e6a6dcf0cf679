import type { Messages } from './translate';

interface Entry {
  /** In the language itself, for the picker. */
  name: string;
  /** A separate chunk, so a browser downloads only the language in use. */
  load(): Promise<{ messages: Messages }>;
}

export const LANGUAGES = {
  ar: { name: 'العربية', load: () => import('./messages/ar') },
  de: { name: 'Deutsch', load: () => import('./messages/de') },
  en: { name: 'English', load: () => import('./messages/en') },
  es: { name: 'Español', load: () => import('./messages/es') },
  fr: { name: 'Français', load: () => import('./messages/fr') },
  hi: { name: 'हिन्दी', load: () => import('./messages/hi') },
  it: { name: 'Italiano', load: () => import('./messages/it') },
  ja: { name: '日本語', load: () => import('./messages/ja') },
  nl: { name: 'Nederlands', load: () => import('./messages/nl') },
  pl: { name: 'Polski', load: () => import('./messages/pl') },
  pt: { name: 'Português', load: () => import('./messages/pt') },
  tr: { name: 'Türkçe', load: () => import('./messages/tr') },
  uk: { name: 'Українська', load: () => import('./messages/uk') },
  zh: { name: '简体中文', load: () => import('./messages/zh') },
} satisfies Record<string, Entry>;

export type Language = keyof typeof LANGUAGES;
export const LANGUAGE_CODES = Object.keys(LANGUAGES) as Language[];
export const DEFAULT_LANGUAGE: Language = 'en';

export function directionOf(language: string): 'ltr' | 'rtl' {
  return language === 'ar' ? 'rtl' : 'ltr';
}

export async function loadMessages(language: Language): Promise<Messages> {
  return (await LANGUAGES[language].load()).messages;
}

/** The first of the wanted tags that we speak, whatever its region: `pt-BR` gives `pt`. */
export function chooseLanguage(wanted: (string | null | undefined)[]): Language {
  const codes = wanted.map((tag) => tag?.toLowerCase().split(/[-_]/)[0]);
  return (
    codes.find((code): code is Language => LANGUAGE_CODES.includes(code as Language)) ?? DEFAULT_LANGUAGE
  );
}

/** The tags of an Accept-Language header, most wanted first. */
export function acceptedLanguages(header: string | null): string[] {
  return (header ?? '')
    .split(',')
    .map((part) => ({
      tag: part.split(';')[0]?.trim() ?? '',
      weight: Number(part.match(/;\s*q=([\d.]+)/i)?.[1] ?? 1),
    }))
    .filter(({ tag, weight }) => tag && weight > 0)
    .sort((a, b) => b.weight - a.weight)
    .map(({ tag }) => tag);
}
