import { childrenOf, megabytes, runsScript } from '../support/processes';

const SAMPLE_MS = 10;
/** Finding the workers costs far more than reading their size. A new one is still starting after this long. */
const SEARCH_MS = 100;

export const findWorkers = (): number[] =>
  childrenOf(process.pid).filter((pid) => runsScript(pid, 'vision-worker'));

const totalMegabytes = (pids: number[]): number =>
  pids.reduce((sum, pid) => sum + megabytes(pid, 'VmRSS'), 0);

/** The most memory that this process's workers held together during some work. */
export async function watchWorkers<Result>(
  work: () => Promise<Result>,
): Promise<{ result: Result; peak: number }> {
  let [workers, peak] = [findWorkers(), 0];
  const timers = [
    setInterval(() => {
      workers = findWorkers();
    }, SEARCH_MS),
    setInterval(() => {
      peak = Math.max(peak, totalMegabytes(workers));
    }, SAMPLE_MS),
  ];
  try {
    const result = await work();
    return { result, peak: Math.round(Math.max(peak, totalMegabytes(findWorkers()))) };
  } finally {
    timers.forEach(clearInterval);
  }
}
