import { toDataURL } from 'qrcode';
import { links } from '@/lib/platform/database/schema';
import { hashToken, newId, newToken } from '@/lib/platform/ids';
import type { Services } from '@/lib/platform/services';
import type { LinkHolder } from '../caller';

export const LINK_SECONDS = 20 * 60;
const POLLING_INTERVAL_MS = 2000;

export interface LinkView {
  capture_url: string;
  qr_code_data_url: string;
  polling_interval_ms: number;
}

/** Returns the link's URL, which exists nowhere else: only the token's hash is stored. */
export async function issueLink(tx: Services, verificationId: string, issuer?: LinkHolder): Promise<string> {
  const token = newToken();
  await tx.db.insert(links).values({
    id: newId('lnk'),
    verificationId,
    tokenHash: hashToken(token),
    issuerId: issuer?.linkId,
    issuerDeviceHash: issuer?.deviceHash,
    createdAt: tx.clock.now(),
  });
  return `${tx.config.publicUrl}/verify/${token}`;
}

export async function presentLink(url: string): Promise<LinkView> {
  return {
    capture_url: url,
    qr_code_data_url: await toDataURL(url, { margin: 4, scale: 6 }),
    polling_interval_ms: POLLING_INTERVAL_MS,
  };
}
