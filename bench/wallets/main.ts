import { existsSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { type Row, report } from '../support/table';
import { listVectors } from './vectors';

const given = resolve(process.env.INIT_CWD ?? '', process.argv[2] ?? '');
const folder = [join(given, 'wallets'), given].find((path) => existsSync(join(path, 'mdoc')));
if (!folder) {
  console.error('Usage: npm run bench:wallets -- <data folder>');
  process.exit(1);
}

const rows: Row[] = [];
for (const [measure, expected, run] of listVectors(folder)) {
  const result = await run().catch((error: Error & { reason?: string }) => error.reason ?? error.message);
  rows.push({
    measure,
    result: String(result),
    target: { text: expected, isMet: String(result) === expected },
  });
}
report(rows);
