import { fillIn } from '@/lib/i18n/translate';
import { WALLET_MESSAGES, type WalletMessages } from '@/lib/i18n/wallet';
import { usePage } from '../page-context';

export type Say = (key: keyof WalletMessages, values?: Record<string, number>) => string;

export function useWords(): Say {
  const { language, business } = usePage();
  return (key, values) => fillIn(WALLET_MESSAGES[language][key], { business, ...values });
}
