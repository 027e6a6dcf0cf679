import { isTransient } from './api-error';

const FIRST_WAIT_MS = 500;
const LONGEST_WAIT_MS = 8000;

/** Waits, but no longer than until the browser is back online. */
export function pause(milliseconds: number): Promise<void> {
  return new Promise((resolve) => {
    const end = (): void => {
      clearTimeout(timer);
      removeEventListener('online', end);
      resolve();
    };
    const timer = setTimeout(end, milliseconds);
    addEventListener('online', end);
  });
}

/** Repeats a call for as long as the network is what fails. Only for calls that are safe to repeat. */
export async function persist<Value>(
  call: () => Promise<Value>,
  setOffline: (offline: boolean) => void,
): Promise<Value> {
  for (let wait = FIRST_WAIT_MS; ; wait = Math.min(wait * 2, LONGEST_WAIT_MS)) {
    try {
      const value = await call();
      setOffline(false);
      return value;
    } catch (error) {
      setOffline(isTransient(error));
      if (!isTransient(error)) throw error;
    }
    await pause(wait);
  }
}
