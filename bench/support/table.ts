import { cpus } from 'node:os';
import { type Row, toMarkdown } from '../accuracy/table';

export type { Row };

const withUnit = (value: number, unit: string): string =>
  `${value >= 100 ? Math.round(value) : Number(value.toPrecision(3))}${/^\w/.test(unit) ? ' ' : ''}${unit}`;

export const figure = (measure: string, value: number, unit: string): Row => ({
  measure,
  result: withUnit(value, unit),
});

export function under(measure: string, value: number, limit: number, unit: string): Row {
  return {
    ...figure(measure, value, unit),
    target: { text: `< ${withUnit(limit, unit)}`, isMet: value < limit },
  };
}

export function atLeast(measure: string, value: number, least: number, unit: string): Row {
  return {
    ...figure(measure, value, unit),
    target: { text: `≥ ${withUnit(least, unit)}`, isMet: value >= least },
  };
}

export function report(rows: Row[]): void {
  console.log(
    `\n${cpus().length} × ${cpus()[0]?.model}, Node ${process.versions.node}\n\n${toMarkdown(rows)}`,
  );
}
