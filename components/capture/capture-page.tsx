'use client';

import { type ReactElement, useEffect, useMemo, useState } from 'react';
import { createFlow } from '@/lib/capture/flow/create-flow';
import type { FlowState } from '@/lib/capture/flow/flow-state';
import { reportToHost, tellHost } from '@/lib/capture/report-to-host';
import { prepareSound } from '@/lib/capture/signal';
import { CurrentScreen } from './current-screen';
import { type Brand, Header } from './header';
import { PageContext } from './page-context';
import { Progress } from './progress';
import { useLanguage, type Wording } from './use-language';

export interface CapturePageProps {
  token: string;
  /** What the server could tell without knowing the browser. */
  initial: Pick<FlowState, 'view' | 'closure'>;
  brand: Brand;
  wording: Wording;
  host: { origin: string; isModal: boolean } | null;
  phoneCanConnect: boolean;
}

export function CapturePage({
  token,
  initial,
  brand,
  wording,
  host,
  phoneCanConnect,
}: CapturePageProps): ReactElement {
  const [flow] = useState(() => createFlow(token, initial));
  const { language, t, changeLanguage } = useLanguage(wording, brand.name, flow);
  const origin = host?.origin;
  const page = useMemo(
    () => ({ flow, t, language, business: brand.name, isEmbedded: origin !== undefined, phoneCanConnect }),
    [flow, t, language, brand.name, origin, phoneCanConnect],
  );

  useEffect(() => {
    flow.start();
    addEventListener('click', prepareSound, { once: true });
    if (origin) reportToHost(flow.store, origin);
  }, [flow, origin]);

  useEffect(() => {
    if (origin) tellHost(origin, 'labels', { title: t('page.title'), close: t('action.close') });
  }, [origin, t]);

  return (
    <PageContext value={page}>
      <div className={`shell ${host ? 'embedded' : 'standalone'} ${host?.isModal ? 'modal' : ''}`}>
        {/* The consent text comes from the server, so a new language needs a fresh state. */}
        <Header
          brand={brand}
          language={language}
          onLanguage={(next) => changeLanguage(next).then(flow.refresh)}
        />
        <main className="screen">
          <noscript className="error">{t('page.no_script')}</noscript>
          <Progress />
          <CurrentScreen />
        </main>
      </div>
    </PageContext>
  );
}
