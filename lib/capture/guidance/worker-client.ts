import type { FrameTasks } from './frame-worker';

type Waiting = { resolve(result: unknown): void; reject(error: Error): void };

let worker: Worker | undefined;
let hasAnswered = false;
let calls = 0;
const waiting = new Map<number, Waiting>();

function onFailure(): void {
  worker?.terminate();
  // The next call starts a new one.
  worker = undefined;
  hasAnswered = false;
  for (const { reject } of waiting.values()) reject(new Error('The frame worker failed.'));
  waiting.clear();
}

function onAnswer({ data }: MessageEvent<{ id: number; result?: unknown; failed?: true }>): void {
  hasAnswered = true;
  if (data.failed) waiting.get(data.id)?.reject(new Error('The frame could not be read.'));
  else waiting.get(data.id)?.resolve(data.result);
  waiting.delete(data.id);
}

/** False until the worker has shown that it runs: its script may never arrive. */
export function isWorkerRunning(): boolean {
  return hasAnswered;
}

export async function callWorker<Task extends keyof FrameTasks>(
  task: Task,
  ...args: Parameters<FrameTasks[Task]>
): Promise<Awaited<ReturnType<FrameTasks[Task]>>> {
  worker ??= Object.assign(new Worker(`${process.env.NEXT_PUBLIC_ASSETS_PATH}/frame-worker.js`), {
    onmessage: onAnswer,
    onerror: onFailure,
  });
  const id = ++calls;
  const frames = args.filter((value) => typeof value === 'object' && value !== null && 'close' in value);
  worker.postMessage({ id, task, args }, frames as Transferable[]);
  return new Promise<never>((resolve, reject) =>
    waiting.set(id, { resolve: resolve as Waiting['resolve'], reject }),
  );
}

/**
 * The frame showing now, to hand to the worker. A VideoFrame costs the main thread nothing, but a
 * browser that does not know its `rotation` would deliver an upright phone's picture sideways.
 */
export async function grabFrame(video: HTMLVideoElement): Promise<VideoFrame | ImageBitmap> {
  return 'VideoFrame' in window && 'rotation' in VideoFrame.prototype
    ? new VideoFrame(video)
    : createImageBitmap(video);
}
