import { toDataURL } from 'qrcode';
import type { Services } from '@/lib/store/services';
import type { Account } from '@/lib/vocabulary/roles';
import { type Browser, callAuth, countPasswordTry } from './call-auth';

export interface AccountCall {
  services: Services;
  browser: Browser;
  account: Account;
}

/** Signs out every other browser. */
export async function changePassword(
  { services, browser, account }: AccountCall,
  currentPassword: string,
  newPassword: string,
): Promise<void> {
  await countPasswordTry(services, browser, account.email);
  const body = { currentPassword, newPassword, revokeOtherSessions: true };
  await callAuth(services, browser, (api, as) => api.changePassword({ ...as, body }));
}

/** Nothing changes at sign-in until `confirmTotp` has seen a code. */
export async function startTotp(
  { services, browser, account }: AccountCall,
  password: string,
): Promise<{ qrCode: string; secret: string; backupCodes: string[] }> {
  await countPasswordTry(services, browser, account.email);
  const made = await callAuth(services, browser, (api, as) =>
    api.enableTwoFactor({ ...as, body: { password } }),
  );
  if (made.method !== 'totp') throw new Error('No TOTP secret was made.');
  return {
    qrCode: await toDataURL(made.totpURI, { scale: 5 }),
    secret: new URL(made.totpURI).searchParams.get('secret') ?? '',
    backupCodes: made.backupCodes,
  };
}

export async function confirmTotp({ services, browser }: AccountCall, code: string): Promise<void> {
  await callAuth(services, browser, (api, as) => api.verifyTOTP({ ...as, body: { code } }));
}

export async function stopTotp({ services, browser, account }: AccountCall, password: string): Promise<void> {
  await countPasswordTry(services, browser, account.email);
  await callAuth(services, browser, (api, as) => api.disableTwoFactor({ ...as, body: { password } }));
}
