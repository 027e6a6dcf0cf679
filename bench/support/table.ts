import { cpus } from 'node:os';

/** A figure without a target is there to explain the others. */
export interface Row {
  measure: string;
  result: string;
  target?: { text: string; isMet: boolean };
}

type Bound = { atLeast: number } | { atMost: number };

const percent = (share: number) => `${Number((share * 100).toPrecision(3))}%`;

/** How many of the outcomes are true. The bound is a share from 0 to 1. */
export function rate(measure: string, outcomes: boolean[], bound?: Bound): Row {
  const count = outcomes.filter(Boolean).length;
  const share = count / outcomes.length;
  const result = `${percent(share)} (${count} of ${outcomes.length})`;
  if (!bound) return { measure, result };
  const target =
    'atLeast' in bound
      ? { text: `≥ ${percent(bound.atLeast)}`, isMet: share >= bound.atLeast }
      : { text: `≤ ${percent(bound.atMost)}`, isMet: share <= bound.atMost };
  return { measure, result, target };
}

function toMarkdown(rows: Row[]): string {
  const cells = [
    ['Measure', 'Result', 'Target'],
    ...rows.map(({ measure, result, target }) => [
      measure,
      result,
      target ? `${target.text}${target.isMet ? '' : ', **missed**'}` : '',
    ]),
  ];
  const widths = [0, 1, 2].map((column) => Math.max(...cells.map((row) => row[column]?.length ?? 0)));
  const line = (row: string[]) =>
    `| ${row.map((cell, column) => cell.padEnd(widths[column] ?? 0)).join(' | ')} |`;
  return cells
    .toSpliced(
      1,
      0,
      widths.map((width) => '-'.repeat(width)),
    )
    .map(line)
    .join('\n');
}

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

/** Prints the rows, and makes the process fail if a target is missed. */
export function report(rows: Row[]): void {
  if (rows.some(({ target }) => target?.isMet === false)) process.exitCode = 1;
  console.log(
    `\n${cpus().length} × ${cpus()[0]?.model}, Node ${process.versions.node}\n\n${toMarkdown(rows)}`,
  );
}
