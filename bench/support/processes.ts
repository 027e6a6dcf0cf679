import { readFileSync } from 'node:fs';

/** Linux counts CPU time in hundredths of a second. */
const TICKS_A_SECOND = 100;

function read(pid: number, file: string): string {
  try {
    return readFileSync(`/proc/${pid}/${file}`, 'utf8');
  } catch {
    // It has just ended.
    return '';
  }
}

export function childrenOf(pid: number): number[] {
  return read(pid, `task/${pid}/children`).split(' ').filter(Boolean).map(Number);
}

const sumOver = (pid: number, measure: (pid: number) => number): number =>
  [pid, ...childrenOf(pid)].reduce((sum, one) => sum + measure(one), 0);

/** User and system time of a process and its children, those that have ended included. */
export function cpuSeconds(pid: number): number {
  const ticks = (one: number) =>
    (read(one, 'stat').split(') ')[1] ?? '')
      .split(' ')
      .slice(11, 15)
      .reduce((sum, field) => sum + Number(field), 0);
  return sumOver(pid, ticks) / TICKS_A_SECOND;
}

/** The sum of a process's and its children's resident memory, which counts the pages that they share once for each. */
export function residentMb(pid: number): number {
  return (sumOver(pid, (one) => Number(read(one, 'status').match(/VmRSS:\s+(\d+)/)?.[1] ?? 0)) * 1024) / 1e6;
}
