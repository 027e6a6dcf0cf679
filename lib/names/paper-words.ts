import { foldName, isSameWord, toWords } from './fold-name';
import { anyPhrase, toPlain, toShape } from './plain-text';

/** Each is a list of words, of which the first matters most. */
export interface PersonName {
  given: string[];
  family: string[];
}

const TITLES =
  'Mr, Mrs, Ms, Miss, Mx, Dr, Prof, Sir, Herr, Herrn, Frau, Mme, Mlle, Monsieur, Madame, Sr, Sra, Srta, Don, ' +
  'Doña, Dña, Sig, Sig.ra, Dott, Dhr, Mevr, Mw, De heer, Mevrouw, Pan, Pani, Sayın, Exmo, Exma, Fru';
const LABELS =
  'to, name, customer, customer name, account holder, account name, bill to, billed to, prepared for, Kunde, ' +
  'Kundin, Kontoinhaber, client, titulaire, nom, cliente, titular, nombre, nome, intestatario, naam, klant, nabywca';
const LEAD = new RegExp(`^${anyPhrase(LABELS)}?${anyPhrase(TITLES)}{0,3}$`);
/** Between the holders of a joint account. */
const JOINER = /[&+]|\b(?:and|und|et|och)\b/i;
const SUFFIX = /[ ,]+(?:jr|sr|ii|iii|esq)\.?$/i;

/** Whether these words may stand before a name: a label, titles, or nothing. */
export const isLead = (words: string[]): boolean => LEAD.test(toShape(toPlain(words.join(''))));

/** Without a comma nothing says which word is the surname, so the last is taken. */
export function toPersonName(whole: string): PersonName {
  const [start = '', given] = whole.replace(SUFFIX, '').split(',');
  if (given) return { given: toWords(given), family: toWords(start) };
  const words = toWords(start);
  while (words.length > 2 && isLead(words.slice(0, 1))) words.shift();
  return { given: words.slice(0, -1), family: words.slice(-1) };
}

/** The words of each person in a line. "Anna & Erik Eriksson" is Anna Eriksson and Erik Eriksson. */
export function holdersIn(line: string): string[][] {
  const withoutAddress = line.replace(/,[^,]*\d.*/, '').replace(SUFFIX, '');
  // A capital inside a word shows a lost space, except for B, which may be a misread ß.
  const holders = withoutAddress
    .split(JOINER)
    .map((holder) => holder.split(/[\s,.:\-‐–]+|(?<=[a-z])(?=[AC-Z])/).filter(Boolean));
  const surname = holders.at(-1)?.slice(-1) ?? [];
  const sharesSurname = (words: string[]) => words !== holders.at(-1) && isLead(words.slice(0, -1));
  return holders.map((words) => (sharesSurname(words) ? [...words, ...surname] : words));
}

/** Whether what was seen is this word. The recogniser reads `ł` as t, `ß` as B and `ó` as 6, and confuses I with l. */
export function readsAs(seen: string, wanted: string): boolean {
  const base = seen.replace(/[06]/g, 'o').replace(/(?<=[a-z])B/g, 'ss');
  const swaps = [...base.matchAll(/[tlI1]/g)].map(
    ({ 0: letter, index }) => base.slice(0, index) + (letter === 'l' ? 'I' : 'l') + base.slice(index + 1),
  );
  const folded = foldName(wanted);
  return [base, ...swaps].some((spelling) => isSameWord(foldName(spelling), folded));
}
