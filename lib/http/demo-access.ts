import type { Config } from '@/lib/platform/config';
import { readContext } from './request-context';

/** The home page creates verifications and shows results without a key, so it is closed to strangers. */
export function isDemoOpen({ demoPage }: Config, headers: Pick<Headers, 'get'>): boolean {
  return demoPage === 'on' || (demoPage === 'local' && readContext(headers).isLocal);
}
