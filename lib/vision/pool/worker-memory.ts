import { readFileSync, writeFileSync } from 'node:fs';

/** A worker's heap is small and its garbage is mostly pixels, so it collects after each task, on its own core. */
export const NODE_FLAGS = ['--max-semi-space-size=2', '--single-threaded-gc', '--expose-gc'];

const MIB = 2 ** 20;

/** For glibc's malloc. Other allocators ignore them. */
export const MALLOC_TUNABLES = [
  // One heap for all threads and models, so that each reuses what the last one freed.
  'glibc.malloc.arena_max=1',
  // Handing a tensor's pages back to the system and faulting them in again takes longer than the model does.
  `glibc.malloc.mmap_threshold=${32 * MIB}`,
  `glibc.malloc.trim_threshold=${128 * MIB}`,
  'glibc.malloc.hugetlb=1',
].join(':');

const FIRST_TO_GO = '1000';

/** Asks Linux, should memory run out, to kill this process rather than the server. */
export function offerToOomKiller(pid: number | undefined): void {
  try {
    writeFileSync(`/proc/${pid}/oom_score_adj`, FIRST_TO_GO);
  } catch {
    // Other systems have no such setting.
  }
}

/** 0 where there is no /proc to tell. */
export function residentBytes(pid: number | undefined): number {
  try {
    return Number(readFileSync(`/proc/${pid}/status`, 'utf8').match(/VmRSS:\s*(\d+)/)?.[1] ?? 0) * 1024;
  } catch {
    return 0;
  }
}
