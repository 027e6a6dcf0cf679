import { useState } from 'react';
import { ApiError } from '@/lib/capture/api/api-error';

interface Action {
  isBusy: boolean;
  failure: ApiError['code'] | null;
  run(action: () => Promise<void>): Promise<void>;
}

/** The state of a button that waits for the server. */
export function useAction(): Action {
  const [isBusy, setBusy] = useState(false);
  const [failure, setFailure] = useState<Action['failure']>(null);

  async function run(action: () => Promise<void>): Promise<void> {
    if (isBusy) return;
    setBusy(true);
    setFailure(null);
    await action().catch((error: unknown) => setFailure(error instanceof ApiError ? error.code : 'network'));
    setBusy(false);
  }

  return { isBusy, failure, run };
}
