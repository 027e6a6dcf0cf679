import { readdirSync, readFileSync, readlinkSync, rmSync, writeFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { root } from './root.js';

/**
 * Next imports each package that it does not bundle by a hashed name, through a link in .next/node_modules.
 * A tarball carries no links, so this puts the packages' own names back.
 */
export function unhashExternals() {
  const links = join(root, '.next/node_modules');
  const aliases = readdirSync(links).map((alias) => ({
    alias,
    name: basename(readlinkSync(join(links, alias))),
  }));
  const server = join(root, '.next/server');
  for (const file of readdirSync(server, { recursive: true, encoding: 'utf8' })) {
    if (!file.endsWith('.js')) continue;
    const text = readFileSync(join(server, file), 'utf8');
    const plain = aliases.reduce((changed, { alias, name }) => changed.replaceAll(alias, name), text);
    if (plain !== text) writeFileSync(join(server, file), plain);
  }
  rmSync(links, { recursive: true });
}
