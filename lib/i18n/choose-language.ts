import { DEFAULT_LANGUAGE, LANGUAGE_CODES, type Language } from './languages';

/** Written with another's catalogue. Retired codes, such as `iw` for Hebrew, are known to `Intl.Locale`. */
const READS: Record<string, string> = { no: 'nb', nn: 'nb', yue: 'zh' };
/** The parts of a tag that count: language, script and region. */
const TAG = /^[a-z]{2,3}(-[a-z]{4})?(-[a-z]{2}|-\d{3})?(?=-|$)/i;

function catalogueFor(tag: string): Language | undefined {
  const known = TAG.exec(tag.replaceAll('_', '-').replace(/^zh-CH([ST])$/i, 'zh-Han$1'))?.[0];
  if (!known) return undefined;
  const locale = new Intl.Locale(known);
  const language = READS[locale.language] ?? locale.language;
  // The region tells the script: Taiwan, Hong Kong and Macao write Traditional Chinese.
  const wanted = language === 'zh' && locale.maximize().script === 'Hant' ? 'zh-Hant' : language;
  return LANGUAGE_CODES.find((code) => code === wanted);
}

/** The first of the wanted tags that we speak, whatever its region: `pt-BR` gives `pt`. */
export function chooseLanguage(wanted: (string | null | undefined)[]): Language {
  for (const tag of wanted) {
    const language = catalogueFor(tag ?? '');
    if (language) return language;
  }
  return DEFAULT_LANGUAGE;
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
