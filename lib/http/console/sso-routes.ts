import { callAuth } from '@/lib/operators/call-auth';
import { recordAccountEvent } from '@/lib/operators/record-account-event';
import { admitVouched, type Refusal } from '@/lib/operators/sso/admit-vouched';
import { authorisationRequest, type Checks, redeemAnswer } from '@/lib/operators/sso/provider';
import { fromNow, MINUTE, SECOND } from '@/lib/platform/clock';
import type { SsoSettings } from '@/lib/platform/config';
import { RequestError } from '@/lib/platform/request-error';
import { countUse } from '@/lib/store/count-use';
import type { Services } from '@/lib/store/services';
import { readContext } from '../request-context';
import { respond } from '../respond';
import { returnPath } from './queries';

export type SsoFault = Refusal | 'lapsed' | 'failed';

const COOKIE = 'selfproof_sso';
const LIFE_MS = 10 * MINUTE;

/** Kept in the browser, sealed, while it is at the provider. */
interface Pending extends Checks {
  next: string;
  invitation: string | null;
  until: number;
}

function setCookie({ config, masterKey }: Services, answer: Headers, pending: Pending | null): void {
  const value = pending ? masterKey.sealJson(pending, COOKIE).toString('base64url') : '';
  const secure = config.publicUrl.startsWith('https:') ? '; Secure' : '';
  answer.append(
    'Set-Cookie',
    `${COOKIE}=${value}; Path=/console/sso; HttpOnly; SameSite=Lax; Max-Age=${pending ? LIFE_MS / SECOND : 0}${secure}`,
  );
}

function readCookie({ masterKey, clock }: Services, sent: Headers): Pending | null {
  const [, value = ''] = new RegExp(`(?:^|; )${COOKIE}=([\\w-]+)`).exec(sent.get('Cookie') ?? '') ?? [];
  try {
    const pending = masterKey.openJson<Pending>(Buffer.from(value, 'base64url'), COOKIE);
    return pending.until > clock.now().getTime() ? pending : null;
  } catch {
    return null;
  }
}

const refusal = (fault: SsoFault): string => `/console/sign-in?sso=${fault}`;

/** A step gives the address to go on to. Whatever goes wrong, the browser ends on a page that says so. */
function ssoRoute(
  step: (services: Services, sso: SsoSettings, request: Request, answer: Headers) => Promise<string>,
) {
  return (request: Request): Promise<Response> =>
    respond(async (services, headers) => {
      const { sso } = services.config;
      if (!sso) throw new RequestError('not_found', 'Single sign-on is not set up.');
      await countUse(services, 'sign_in_address', readContext(request.headers).address ?? '');
      const location = await step(services, sso, request, headers).catch((error: unknown) => {
        services.log.warn({ error }, 'single sign-on failed');
        return refusal('failed');
      });
      headers.set('Location', location);
      return new Response(null, { status: 303, headers });
    });
}

export const startSso = ssoRoute(async (services, sso, request, answer) => {
  const query = new URL(request.url).searchParams;
  const { url, checks } = await authorisationRequest(services.config, sso);
  setCookie(services, answer, {
    ...checks,
    next: returnPath.parse(query.get('next')),
    invitation: query.get('invitation')?.slice(0, 100) ?? null,
    until: fromNow(services.clock, LIFE_MS).getTime(),
  });
  return url.href;
});

export const finishSso = ssoRoute(async (services, sso, request, answer) => {
  const pending = readCookie(services, request.headers);
  setCookie(services, answer, null);
  if (!pending) return refusal('lapsed');
  const vouched = await redeemAnswer(services.config, sso, new URL(request.url).search, pending);
  const operator = await admitVouched(services, vouched, pending.invitation);
  if (typeof operator === 'string') return refusal(operator);
  const browser = { sent: request.headers, answer, address: readContext(request.headers).address };
  await callAuth(services, browser, (api, as) => api.signInVouched({ ...as, body: { userId: operator.id } }));
  await recordAccountEvent(services, operator.email, 'sign_in.succeeded', { method: 'sso' });
  return pending.next;
});
