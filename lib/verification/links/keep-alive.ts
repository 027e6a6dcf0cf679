import type { Services } from '@/lib/store/services';
import { actOnVerification } from '../change/act-on-verification';
import type { LinkHolder } from '../change/caller';

/** For a person who is at work but has nothing to send yet. Acting at all is what extends a link. */
export function keepAlive(services: Services, verificationId: string, holder: LinkHolder): Promise<void> {
  return actOnVerification(services, verificationId, holder, 'be kept alive', async () => {});
}
