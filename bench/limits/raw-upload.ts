import { request } from 'node:http';
import type { Site } from '../support/start-site';

const CHUNK = Buffer.alloc(2 ** 20);
const HEAD = '--x\r\nContent-Disposition: form-data; name="file"; filename="photo"\r\n\r\n';

/** Sends so many megabytes with no Content-Length, and never ends the body. Gives the status of the answer. */
export function uploadWithoutEnd({ url, apiKey }: Site, id: string, megabytes: number): Promise<string> {
  return new Promise((resolve) => {
    const headers = { 'X-API-Key': apiKey, 'Content-Type': 'multipart/form-data; boundary=x' };
    const upload = request(
      `${url}/api/v1/verifications/${id}/media`,
      { method: 'POST', headers, agent: false },
      ({ statusCode }) => {
        resolve(String(statusCode));
        upload.destroy();
      },
    ).on('error', ({ code }: NodeJS.ErrnoException) => resolve(String(code)));
    let sent = 0;
    function pour(): void {
      if (sent++ < megabytes && !upload.destroyed) upload.write(CHUNK, pour);
    }
    upload.write(HEAD, pour);
  });
}
