import '@/components/ui/base.css';
import '@/components/capture/capture.css';
import '@/components/capture/camera/camera.css';
import '@/components/capture/camera/guide.css';
import '@/components/capture/camera/motion.css';
import '@/components/capture/camera/preview.css';
import '@/components/capture/proof/proof.css';
import '@/components/capture/wallet/wallet.css';
import type { Metadata, Viewport } from 'next';
import type { ReactElement, ReactNode } from 'react';
import { loadCaptureVisit } from '@/lib/http/capture-visit';
import { directionOf } from '@/lib/i18n/languages';
import { createTranslator } from '@/lib/i18n/translate';
import { accentColors } from '@/lib/workspace/accent-colors';

interface Props {
  params: Promise<{ token: string }>;
}

/** The camera's picture runs under the notch, and the page keeps its text clear of it. */
export const viewport: Viewport = { viewportFit: 'cover' };

export async function generateMetadata({ params }: Props): Promise<Metadata> {
  const { workspace, wording } = await loadCaptureVisit((await params).token);
  return {
    title: createTranslator(wording.language, wording.messages)('page.title', { business: workspace.name }),
    icons: '/icon.svg',
  };
}

export default async function Layout({
  params,
  children,
}: Props & { children: ReactNode }): Promise<ReactElement> {
  const { workspace, wording, nonce } = await loadCaptureVisit((await params).token);
  const accent = workspace.color && accentColors(workspace.color);
  return (
    <html lang={wording.language} dir={directionOf(wording.language)}>
      <body>
        {accent && (
          <style nonce={nonce}>{`:root{--accent-light:${accent.light};--accent-dark:${accent.dark}}`}</style>
        )}
        {children}
      </body>
    </html>
  );
}
