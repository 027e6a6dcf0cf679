import '@/components/ui/base.css';
import '@/components/capture/capture.css';
import '@/components/capture/wallet/wallet.css';
import type { Metadata } from 'next';
import type { ReactElement, ReactNode } from 'react';
import { browserLanguage } from '@/lib/http/browser-language';
import { directionOf } from '@/lib/i18n/languages';

export const metadata: Metadata = { icons: '/icon.svg' };

export default async function Layout({ children }: { children: ReactNode }): Promise<ReactElement> {
  const language = await browserLanguage();
  return (
    <html lang={language} dir={directionOf(language)}>
      <body>{children}</body>
    </html>
  );
}
