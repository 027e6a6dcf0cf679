import { Agent, request } from 'node:http';
import { json } from 'node:stream/consumers';
import type { Site } from '../support/start-site';

export interface Body {
  type: string;
  bytes: Uint8Array;
}

export const jsonBody = (value: object): Body => ({
  type: 'application/json',
  bytes: Buffer.from(JSON.stringify(value)),
});

export async function photoBody(type: string, photo: Uint8Array): Promise<Body> {
  const form = new FormData();
  form.set('type', type);
  form.set('document_type', 'passport');
  form.set('file', new Blob([new Uint8Array(photo)]));
  const encoded = new Response(form);
  return {
    type: encoded.headers.get('Content-Type') ?? '',
    bytes: new Uint8Array(await encoded.arrayBuffer()),
  };
}

const agent = new Agent({ keepAlive: true });

/** The load comes from the cores that it measures, so it sends ready bytes, at a fraction of what `fetch` costs. */
export function callVerifications<Answer>({ url, apiKey }: Site, path: string, body?: Body): Promise<Answer> {
  const headers = { 'X-API-Key': apiKey, ...(body && { 'Content-Type': body.type }) };
  return new Promise((resolve, reject) => {
    request(
      `${url}/api/v1/verifications${path}`,
      { method: body ? 'POST' : 'GET', headers, agent },
      (response) => {
        const isOk = (response.statusCode ?? 500) < 300;
        json(response).then(
          (answer) => (isOk ? resolve(answer as Answer) : reject(new Error(JSON.stringify(answer)))),
          reject,
        );
      },
    )
      .on('error', reject)
      .end(body?.bytes);
  });
}
