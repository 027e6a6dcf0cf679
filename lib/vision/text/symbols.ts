import { readFileSync } from 'node:fs';
import { packagePath } from '@/lib/platform/package-path';

let symbols: string[] | undefined;

/** What each of the recogniser's 6,625 outputs stands for. The first is CTC's blank. */
export function allSymbols(): string[] {
  symbols ??= [
    '',
    ...readFileSync(packagePath('models/ppocr_keys_v1.txt'), 'utf8').trimEnd().split('\n'),
    ' ',
  ];
  return symbols;
}

/** The few hundred whose odds a scan reports: all but the ideographs, which no MRZ character is taken for. */
export const hasOdds = (symbol: string): boolean => !/\p{Script=Han}/u.test(symbol);
