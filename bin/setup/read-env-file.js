import { readFileSync, statSync } from 'node:fs';

const ASSIGNMENT = /^\s*(?:export\s+)?([A-Za-z_][\w.-]*)\s*=(.*)$/;
const QUOTED = /^\s*(?:"((?:[^"\\]|\\.)*)"|'([^']*)')\s*(?:#.*)?$/s;

/**
 * Windows PowerShell saves UTF-16, and Notepad may add a mark to UTF-8.
 * @param {Buffer} bytes
 */
function decode(bytes) {
  const encoding = { fffe: 'utf-16le', feff: 'utf-16be' }[bytes.subarray(0, 2).toString('hex')];
  try {
    return new TextDecoder(encoding, { fatal: true }).decode(bytes);
  } catch {
    return new TextDecoder('windows-1252').decode(bytes);
  }
}

/**
 * By Docker Compose's rules, since compose.yaml reads the same file. Node's own reader and dotenv
 * take the `#` of a colour or a password for the start of a comment.
 * @param {Buffer} bytes
 * @returns {Record<string, string>}
 */
export function parseEnvFile(bytes) {
  const lines = decode(bytes).split(/\r\n?|\n/);
  /** @type {Record<string, string>} */
  const settings = {};
  for (let at = 0; at < lines.length; at++) {
    if (/^\s*(#|$)/.test(lines[at] ?? '')) continue;
    // A line may hold a secret, so an error gives only its number.
    const number = at + 1;
    let [, name, value = ''] = ASSIGNMENT.exec(lines[at] ?? '') ?? [];
    if (!name) throw new Error(`Line ${number} of .env must be NAME=value.`);
    if (!/^\s*["']/.test(value)) {
      settings[name] = value.replace(/(?<=\S)\s+#.*|^\s+#\s.*/, '').trim();
      continue;
    }
    while (!QUOTED.test(value)) {
      if (++at === lines.length)
        throw new Error(`The quotation on line ${number} of .env must end where its value does.`);
      value += `\n${lines[at]}`;
    }
    const [, double, single = ''] = QUOTED.exec(value) ?? [];
    settings[name] = double?.replace(/\\(["\\])/g, '$1') ?? single;
  }
  return settings;
}

/** Adds the settings of a .env in the working folder to those of the environment, which win. */
export function readEnvFile() {
  if (!statSync('.env', { throwIfNoEntry: false })?.isFile()) return;
  for (const [name, value] of Object.entries(parseEnvFile(readFileSync('.env')))) process.env[name] ??= value;
}
