import { mkdir, readdir, readFile, writeFile } from 'node:fs/promises';
import { dirname, join } from 'node:path';
import { promisify } from 'node:util';
import { brotliCompress } from 'node:zlib';
import { root } from './root.js';

/** From URL path to the folder that it is served from. */
const FOLDERS = { '_next/static': '.next/static', assets: 'public/assets' };
/** Leaves out the API reference's renderer, which would take longer than all the rest. */
const MOST_BYTES = 1_000_000;

/** Writes a Brotli copy of each static file that the pages load. */
export async function precompress() {
  for (const [path, folder] of Object.entries(FOLDERS)) {
    const names = await readdir(join(root, folder), { recursive: true });
    const copies = names
      .filter((name) => /\.(js|css|json|wasm|bin)$/.test(name))
      .map(async (name) => {
        const contents = await readFile(join(root, folder, name));
        if (contents.length > MOST_BYTES) return;
        const copy = join(root, 'dist/brotli', path, `${name}.br`);
        await mkdir(dirname(copy), { recursive: true });
        await writeFile(copy, await promisify(brotliCompress)(contents));
      });
    await Promise.all(copies);
  }
}
