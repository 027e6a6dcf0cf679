import { randomUUID } from 'node:crypto';
import { setTimeout as sleep } from 'node:timers/promises';
import { SIGNATURE_HEADER, signRequest } from '@/lib/platform/request-signature';

const FIRST_WAIT_MS = 250;
const LONGEST_WAIT_MS = 60_000;

export interface ClientOptions {
  baseUrl: string;
  apiKey: string;
  /** For a key that requires signed requests. */
  signingSecret?: string;
  /** 3 by default. */
  retries?: number;
  /** For each try; 60,000 by default. */
  timeoutMs?: number;
  fetch?: typeof fetch;
}

export interface CallOptions {
  /** Made up for each POST unless given. Give your own to make a repeat safe across restarts. */
  idempotencyKey?: string;
  signal?: AbortSignal;
  /** For each try of this call, in place of the client's. */
  timeoutMs?: number;
}

export class SelfproofError extends Error {
  override name = 'SelfproofError';

  constructor(
    /** The API's error code, or `network_error`, or `timeout` from `waitForDecision`. */
    readonly code: string,
    message: string,
    readonly status = 0,
    readonly details: Record<string, unknown> = {},
    readonly requestId: string | null = null,
  ) {
    super(message);
  }
}

export type Send = <Answer>(
  method: string,
  path: string,
  input?: object,
  options?: CallOptions,
) => Promise<Answer>;

/** As bytes, so that every try sends, and the signature covers, the very same body. */
async function encode(input: object | undefined): Promise<{ bytes: Uint8Array<ArrayBuffer>; type: string }> {
  const wrapped = input instanceof FormData ? new Response(input) : Response.json(input ?? {});
  return {
    bytes: new Uint8Array(await wrapped.arrayBuffer()),
    type: wrapped.headers.get('Content-Type') ?? '',
  };
}

async function readAnswer<Answer>(response: Response): Promise<Answer> {
  const answer = await response.json().catch(() => null);
  if (response.ok && answer) return answer;
  const {
    code = 'network_error',
    message = `HTTP ${response.status}`,
    details,
    request_id,
  } = answer?.error ?? {};
  throw new SelfproofError(code, message, response.status, details, request_id);
}

function isWorthRetrying({ code, status }: SelfproofError): boolean {
  if (code === 'network_error') return status < 300 || status >= 500 || status === 429;
  return status >= 500 || ['rate_limited', 'request_timeout', 'idempotency_in_progress'].includes(code);
}

export function createTransport({
  baseUrl,
  apiKey,
  signingSecret,
  retries = 3,
  timeoutMs: usualTimeoutMs = 60_000,
  fetch: send = fetch,
}: ClientOptions): Send {
  return async (
    method,
    path,
    input,
    { idempotencyKey = randomUUID(), signal, timeoutMs = usualTimeoutMs } = {},
  ) => {
    const url = new URL(`/api/v1${path}`, baseUrl);
    const body = method === 'POST' || method === 'PATCH' ? await encode(input) : null;
    for (const [name, value] of Object.entries(body ? {} : (input ?? {}))) {
      if (value !== undefined) url.searchParams.set(name, String(value));
    }

    function attempt(): Promise<Response> {
      const headers = new Headers({ Authorization: `Bearer ${apiKey}` });
      if (body) headers.set('Content-Type', body.type);
      if (method === 'POST') headers.set('Idempotency-Key', idempotencyKey);
      if (signingSecret) {
        const time = Math.floor(Date.now() / 1000);
        headers.set(
          SIGNATURE_HEADER,
          signRequest(
            signingSecret,
            method,
            url.pathname + url.search,
            time,
            body?.bytes ?? new Uint8Array(),
          ),
        );
      }
      const limit = AbortSignal.any([AbortSignal.timeout(timeoutMs), ...(signal ? [signal] : [])]);
      return send(url, { method, headers, body: body?.bytes, signal: limit });
    }

    for (let tried = 0; ; tried++) {
      try {
        return await readAnswer(await attempt());
      } catch (cause) {
        signal?.throwIfAborted();
        const error =
          cause instanceof SelfproofError
            ? cause
            : Object.assign(new SelfproofError('network_error', `No answer from ${url.origin}.`), { cause });
        const wait =
          Number(error.details.retry_after) * 1000 || FIRST_WAIT_MS * 2 ** tried * (1 + Math.random());
        if (tried >= retries || wait > LONGEST_WAIT_MS || !isWorthRetrying(error)) throw error;
        await sleep(wait, undefined, { signal });
      }
    }
  };
}
