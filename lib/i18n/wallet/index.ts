// The wording of the wallet screens, kept out of the page's first download.
import type { Language } from '../languages';
import { ar } from './ar';
import { de } from './de';
import { en } from './en';
import { es } from './es';
import { fr } from './fr';
import { hi } from './hi';
import { it } from './it';
import { ja } from './ja';
import { nl } from './nl';
import { pl } from './pl';
import { pt } from './pt';
import { tr } from './tr';
import { uk } from './uk';
import { zh } from './zh';

export type WalletMessages = typeof en;

export const WALLET_MESSAGES: Record<Language, WalletMessages> = {
  ar,
  de,
  en,
  es,
  fr,
  hi,
  it,
  ja,
  nl,
  pl,
  pt,
  tr,
  uk,
  zh,
};
