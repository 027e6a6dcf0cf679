import type { Server, ServerResponse } from 'node:http';

/** Time for an upload on a poor connection, inside the 30 s that orchestrators allow by default. */
const DRAIN_MS = 20_000;
const CHECK_EVERY_MS = 50;

/** Returns the way to stop: no new connections, and requests under way get to finish. */
export function makeDrainable(server: Server): () => Promise<void> {
  const open = new Set<ServerResponse>();
  server.on('request', (_request, response) => {
    open.add(response);
    response.once('close', () => open.delete(response));
  });

  function closeWhatIsDone(): void {
    server.closeIdleConnections();
    // An event stream never finishes. Its page reconnects, to another instance if there is one.
    for (const response of open)
      if (response.getHeader('Content-Type') === 'text/event-stream') response.destroy();
    // A browser opens spare connections that never send a request, and Node does not count those as idle.
    if (open.size === 0) server.closeAllConnections();
  }

  return async () => {
    const check = setInterval(closeWhatIsDone, CHECK_EVERY_MS);
    const cut = setTimeout(() => server.closeAllConnections(), DRAIN_MS);
    await new Promise((resolve) => server.close(resolve));
    clearInterval(check);
    clearTimeout(cut);
  };
}
