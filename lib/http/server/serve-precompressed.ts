import { readdirSync } from 'node:fs';
import { readFile } from 'node:fs/promises';
import type { IncomingMessage, ServerResponse } from 'node:http';
import { extname, join, sep } from 'node:path';

const TYPES: Record<string, string> = {
  '.js': 'text/javascript; charset=utf-8',
  '.css': 'text/css; charset=utf-8',
  '.json': 'application/json',
  '.wasm': 'application/wasm',
  '.bin': 'application/octet-stream',
};
const TAKES_BROTLI = /\bbr\b(?!\s*;\s*q=0(\.0*)?\s*(,|$))/;

/**
 * Answers from the build's Brotli files, which lie in `folder` under their URL paths, and says whether it did.
 * Next knows only gzip, which is a sixth larger. Every path has its content's hash in it.
 */
export function servePrecompressed(
  folder: string,
): (request: IncomingMessage, response: ServerResponse) => Promise<boolean> {
  const files = readdirSync(folder, { recursive: true, encoding: 'utf8' });
  const paths = new Set(files.map((file) => `/${file.replaceAll(sep, '/')}`));
  return async ({ method, url = '', headers }, response) => {
    const type = TYPES[extname(url)];
    if (
      method !== 'GET' ||
      !type ||
      !paths.has(`${url}.br`) ||
      !TAKES_BROTLI.test(headers['accept-encoding'] ?? '')
    )
      return false;
    const body = await readFile(join(folder, `${url}.br`));
    response.writeHead(200, {
      'Content-Type': type,
      'Content-Encoding': 'br',
      'Content-Length': body.length,
      'Cache-Control': 'public, max-age=31536000, immutable',
      Vary: 'Accept-Encoding',
    });
    response.end(body);
    return true;
  };
}
