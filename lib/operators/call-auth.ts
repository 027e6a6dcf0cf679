import { type ErrorCode, RequestError } from '@/lib/platform/request-error';
import { countUse } from '@/lib/store/count-use';
import type { Services } from '@/lib/store/services';
import { openAuth } from './auth';
import type { Auth } from './create-auth';

/** The operator's browser: the headers that it sent, and those that it will be answered with. */
export interface Browser {
  sent: Headers;
  answer: Headers;
  address: string | null;
}

const START_AGAIN = 'This sign-in has lapsed. Reload the page and start again.';
const WRONG_CODE = 'That code is not right. Try the next one that your app shows.';

const REFUSALS: Record<string, [ErrorCode, string]> = {
  INVALID_EMAIL_OR_PASSWORD: ['unauthorized', 'The email address or the password is not right.'],
  INVALID_PASSWORD: ['forbidden', 'Your current password is not right.'],
  INVALID_CODE: ['forbidden', WRONG_CODE],
  INVALID_BACKUP_CODE: ['forbidden', 'That backup code is not right, or has been used.'],
  INVALID_TWO_FACTOR_COOKIE: ['unauthorized', START_AGAIN],
  TOO_MANY_ATTEMPTS_REQUEST_NEW_CODE: ['unauthorized', START_AGAIN],
  ACCOUNT_TEMPORARILY_LOCKED: ['forbidden', 'Too many wrong codes. Try again in 15 minutes.'],
};

function translate(error: { body?: { code?: string; message?: string }; statusCode?: number }): never {
  if (!error.statusCode || error.statusCode >= 500) throw error;
  const known = REFUSALS[error.body?.code ?? ''];
  throw known ? new RequestError(...known) : new RequestError('invalid_request', `${error.body?.message}.`);
}

/** Makes one call to the library as this browser. Its cookies go into the answer, and its refusals become ours. */
export async function callAuth<Value>(
  services: Services,
  browser: Browser,
  call: (
    api: Auth['api'],
    as: { headers: Headers; returnHeaders: true },
  ) => Promise<{ headers: Headers; response: Value }>,
): Promise<Value> {
  const { api } = await openAuth(services);
  const { headers, response } = await call(api, { headers: browser.sent, returnHeaders: true }).catch(
    translate,
  );
  for (const cookie of headers.getSetCookie()) browser.answer.append('Set-Cookie', cookie);
  return response;
}

/** Comes before a password is tried, whether or not there is such an account. */
export async function countPasswordTry(
  services: Services,
  { address }: Browser,
  email: string,
): Promise<void> {
  try {
    await countUse(services, 'sign_in_address', address ?? '');
    await countUse(services, 'sign_in', email);
  } catch (error) {
    if (!(error instanceof RequestError)) throw error;
    const minutes = Math.ceil(Number(error.details.retry_after) / 60);
    throw new RequestError(error.code, `Too many tries. Try again in ${minutes} min.`, error.details);
  }
}
