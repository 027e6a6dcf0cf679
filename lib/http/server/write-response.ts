import type { ServerResponse } from 'node:http';

/** For the few answers that are given before a request reaches Next. */
export async function writeResponse(answer: Response, response: ServerResponse): Promise<void> {
  response.writeHead(answer.status, Object.fromEntries(answer.headers)).end(await answer.text());
}
