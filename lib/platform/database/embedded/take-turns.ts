/** Single queries that may pass a waiting transaction before it gets its turn anyway. */
const MOST_OVERTAKING = 50;

export type InTurn = <Value>(kind: 'query' | 'transaction', work: () => Promise<Value>) => Promise<Value>;

/**
 * Shares the one connection. The embedded database works on the server's own thread, so each transaction waits
 * for the next round of the event loop and for the single queries. A status read then waits for one at most.
 */
export function takeTurns(): InTurn {
  const waiting = { query: [] as (() => void)[], transaction: [] as (() => void)[] };
  let isBusy = false;
  let isScheduled = false;
  let overtaking = 0;

  function start(next: (() => void) | undefined): void {
    isBusy = next !== undefined;
    next?.();
  }

  function startTransaction(): void {
    isScheduled = false;
    if (isBusy) return;
    overtaking = 0;
    start(waiting.transaction.shift() ?? waiting.query.shift());
  }

  function advance(): void {
    if (isBusy) return;
    if (waiting.query.length && overtaking < MOST_OVERTAKING) {
      overtaking = waiting.transaction.length ? overtaking + 1 : 0;
      start(waiting.query.shift());
    } else if (waiting.transaction.length && !isScheduled) {
      isScheduled = true;
      setImmediate(startTransaction);
    }
  }

  return async (kind, work) => {
    await new Promise<void>((resolve) => {
      waiting[kind].push(resolve);
      advance();
    });
    try {
      return await work();
    } finally {
      isBusy = false;
      advance();
    }
  };
}
