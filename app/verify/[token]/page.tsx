import type { ReactElement } from 'react';
import { CapturePage } from '@/components/capture/capture-page';
import { loadCaptureVisit } from '@/lib/http/capture-visit';
import { isLoopback } from '@/lib/platform/config';
import { ORIGIN_PARAMETER } from '@/lib/sdk/protocol';
import { getServices } from '@/lib/store/services';

interface Props {
  params: Promise<{ token: string }>;
  searchParams: Promise<Record<string, string | string[] | undefined>>;
}

export default async function Page({ params, searchParams }: Props): Promise<ReactElement> {
  const { token } = await params;
  const { [ORIGIN_PARAMETER]: given, modal } = await searchParams;
  const { workspace, wording, initial } = await loadCaptureVisit(token);
  const { protocol, hostname } = new URL(getServices().config.publicUrl);
  // Which origins may be the parent at all is settled by `frame-ancestors`.
  const isOrigin = typeof given === 'string' && URL.canParse(given) && new URL(given).origin === given;
  return (
    <CapturePage
      token={token}
      initial={initial}
      brand={{ name: workspace.name, logo: workspace.logo }}
      wording={wording}
      host={isOrigin ? { origin: given, isModal: modal === '1' } : null}
      phoneCanConnect={protocol === 'https:' && !isLoopback(hostname)}
    />
  );
}
