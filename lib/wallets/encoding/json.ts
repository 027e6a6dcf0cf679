import { demand } from '../refusal';
import { MAX_DEPTH } from './limits';

function assertShallow(value: unknown, depth = 0): void {
  if (typeof value !== 'object' || value === null) return;
  demand(depth < MAX_DEPTH, 'too_deep');
  for (const inner of Object.values(value)) assertShallow(inner, depth + 1);
}

export function parseJson(source: string | Uint8Array): unknown {
  const value: unknown = JSON.parse(Buffer.from(source).toString());
  assertShallow(value);
  return value;
}

export const fromBase64 = (text: string): Buffer => Buffer.from(text, 'base64url');
export const toBase64Url = (bytes: Uint8Array): string => Buffer.from(bytes).toString('base64url');
