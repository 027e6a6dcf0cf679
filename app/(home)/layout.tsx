import '@/components/ui/base.css';
import '@/components/home/home.css';
import type { Metadata } from 'next';
import type { ReactElement, ReactNode } from 'react';

export const metadata: Metadata = { title: 'Selfproof', icons: '/icon.svg' };

export default function Layout({ children }: { children: ReactNode }): ReactElement {
  return (
    <html lang="en">
      <body>
        <main className="home">{children}</main>
      </body>
    </html>
  );
}
