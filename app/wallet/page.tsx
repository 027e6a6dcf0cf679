import type { ReactElement } from 'react';
import { WalletReturn } from '@/components/capture/wallet/wallet-return';
import { browserLanguage } from '@/lib/http/browser-language';
import { WALLET_MESSAGES } from '@/lib/i18n/wallet';

export default async function Page(): Promise<ReactElement> {
  const { return_title, return_body } = WALLET_MESSAGES[await browserLanguage()];
  return (
    <div className="shell standalone">
      <main className="screen">
        <WalletReturn title={return_title} body={return_body} />
      </main>
    </div>
  );
}
