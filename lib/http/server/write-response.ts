import type { ServerResponse } from 'node:http';

/** For the few answers that are given before a request reaches Next. */
export async function writeResponse(answer: Response, response: ServerResponse): Promise<void> {
  for (const [name, value] of answer.headers) response.setHeader(name, value);
  response.writeHead(answer.status).end(await answer.text());
}
