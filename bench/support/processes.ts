import { readdirSync, readFileSync } from 'node:fs';
import { constants, setPriority } from 'node:os';

/** Linux reports CPU time in hundredths of a second, whatever its own tick. */
const MS_PER_TICK = 10;
/** Places in /proc/<pid>/stat, counted from after the name: user and system time, its own and its ended children's. */
const TIMES = [11, 15];

/** Empty when the process has just ended. */
function read(pid: number, file: string): string {
  try {
    return readFileSync(`/proc/${pid}/${file}`, 'utf8');
  } catch {
    return '';
  }
}

const statOf = (pid: number): number[] => (read(pid, 'stat').split(') ').at(-1) ?? '').split(' ').map(Number);

export function childrenOf(pid: number): number[] {
  return read(pid, `task/${pid}/children`).split(' ').filter(Boolean).map(Number);
}

/** Of a process, with all its threads and descendants. */
export function cpuMs(pid: number): number {
  const own = statOf(pid)
    .slice(...TIMES)
    .map((ticks) => ticks * MS_PER_TICK);
  return [...own, ...childrenOf(pid).map(cpuMs)].reduce((sum, ms) => sum + ms, 0);
}

export const runsScript = (pid: number, name: string): boolean => read(pid, 'cmdline').includes(name);

/** Resident memory: `VmRSS` is the present figure, and `VmHWM` the most that there has been. */
export function megabytes(pid: number, field: 'VmRSS' | 'VmHWM'): number {
  const kibibytes = read(pid, 'status').match(new RegExp(`${field}:\\s*(\\d+)`))?.[1] ?? 0;
  return (Number(kibibytes) * 1024) / 1e6;
}

/** Of a process and its children. A page that they share counts once for each. */
export function residentMb(pid: number): number {
  return [pid, ...childrenOf(pid)].reduce((sum, one) => sum + megabytes(one, 'VmRSS'), 0);
}

/** Lets a process and its descendants run only on a core that nothing else wants. Linux does this by thread. */
export function giveWay(pid: number): void {
  for (const thread of readdirSync(`/proc/${pid}/task`))
    setPriority(Number(thread), constants.priority.PRIORITY_LOW);
  for (const child of childrenOf(pid)) giveWay(child);
}
