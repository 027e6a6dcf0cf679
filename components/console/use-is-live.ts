import { useSyncExternalStore } from 'react';

const never = () => () => {};

/** False on the server, and in the browser until the script has taken over the page. */
export function useIsLive(): boolean {
  return useSyncExternalStore(
    never,
    () => true,
    () => false,
  );
}
