import { STORE_DOWN } from './blobs/blob-store';
import { RequestError } from './request-error';

/** The system's codes, and Postgres's. */
const FULL = /^(ENOSPC|EDQUOT|53100)$/;
const DATABASE_DOWN = /^(ECONN(REFUSED|RESET)|EPIPE|ETIMEDOUT|ENOENT connect|57P0[123]|53300|08\w{3})$/;
/** node-postgres gives these no code. */
const CONNECTION_LOST =
  /^(Connection terminated|Client has encountered a connection error|timeout exceeded when trying to connect)/;

function causesOf(error: unknown): NodeJS.ErrnoException[] {
  return error instanceof Error ? [error, ...causesOf(error.cause)] : [];
}

/** The refusal for a failure that is not the caller's and that will pass. Null for any other. */
export function asOutage(error: unknown): RequestError | null {
  const causes = causesOf(error);
  const codes = causes.map(({ code, syscall }) => (code === 'ENOENT' ? `${code} ${syscall}` : String(code)));
  if (codes.some((code) => FULL.test(code)))
    return new RequestError(
      'storage_full',
      'The server’s disk is full. Nothing was changed, and nothing stored is harmed.',
      { retry_after: 60 },
    );
  if (codes.includes(STORE_DOWN))
    return new RequestError(
      'storage_unavailable',
      'The store for photos is not available. Try again shortly.',
      { retry_after: 5 },
    );
  if (
    codes.some((code) => DATABASE_DOWN.test(code)) ||
    causes.some(({ message }) => CONNECTION_LOST.test(message))
  )
    return new RequestError('not_ready', 'The database is not available. Try again shortly.', {
      retry_after: 2,
    });
  return null;
}
