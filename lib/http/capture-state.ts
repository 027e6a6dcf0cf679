import type { Services } from '@/lib/store/services';
import type { LinkHolder } from '@/lib/verification/change/caller';
import { reauthoriseLink } from '@/lib/verification/links/authorise-link';
import { type CaptureView, presentCapture } from '@/lib/verification/views/present-capture';
import { localeQuery } from './schemas/verifications';
import { readQuery } from './validate';

export interface CaptureCall {
  request: Request;
  services: Services;
  holder: LinkHolder;
}

/** The state as it is now, after whatever the request has changed. */
export async function captureState({ request, services, holder }: CaptureCall): Promise<CaptureView> {
  const { locale } = readQuery(request, localeQuery);
  return presentCapture(services, await reauthoriseLink(services, holder), locale ?? null);
}
