import { RequestError } from '@/lib/platform/request-error';
import { WALLET_REFUSALS, type WalletRefusal } from '@/lib/vocabulary/wallets';

export class Refused extends RequestError {
  constructor(readonly reason: WalletRefusal) {
    super('credential_refused', WALLET_REFUSALS[reason], { reason });
  }
}

export function demand(condition: unknown, reason: WalletRefusal): asserts condition {
  if (!condition) throw new Refused(reason);
}

/** Whatever a library throws at a stranger's bytes becomes this refusal. */
export async function orRefuse<Value>(
  reason: WalletRefusal,
  work: () => Value | Promise<Value>,
): Promise<Value> {
  try {
    return await work();
  } catch (error) {
    throw error instanceof Refused ? error : new Refused(reason);
  }
}
