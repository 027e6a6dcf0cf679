import { type ChildProcess, spawn } from 'node:child_process';
import type { Reply, Request } from './protocol';

/**
 * A process rather than a thread: terminating a thread inside an onnxruntime call aborts the whole
 * server, and so would a decoder's crash on a hostile file.
 */
export class WorkerProcess {
  readonly #child: ChildProcess;
  readonly #ended: Promise<void>;
  #settle: ((reply: Reply) => void) | null = null;
  #isAlive = true;

  constructor(script: string) {
    this.#child = spawn(process.execPath, [script], {
      stdio: ['ignore', 'ignore', 'inherit', 'ipc'],
      serialization: 'advanced',
      windowsHide: true,
    });
    this.#child.on('message', (reply: Reply) => this.#settle?.(reply));
    this.#ended = new Promise((resolve) => {
      const end = (cause: string) => {
        this.#isAlive = false;
        this.#settle?.({ error: `The worker stopped (${cause}).` });
        resolve();
      };
      this.#child.on('exit', (code, signal) => end(signal ?? `exit code ${code}`));
      this.#child.on('error', ({ message }) => end(message));
    });
  }

  get isAlive(): boolean {
    return this.#isAlive;
  }

  /** One request at a time. Overrunning the limit kills the process. */
  async run(request: Request, timeLimitMs: number): Promise<unknown> {
    const reply = await new Promise<Reply>((resolve) => {
      const timer = setTimeout(() => {
        resolve({ error: `The ${request.task} task overran its time limit of ${timeLimitMs} ms.` });
        void this.stop();
      }, timeLimitMs);
      this.#settle = (reply) => {
        clearTimeout(timer);
        resolve(reply);
      };
      this.#child.send(request);
    });
    if ('error' in reply) throw new Error(reply.error);
    return reply.result;
  }

  stop(): Promise<void> {
    this.#isAlive = false;
    this.#child.kill('SIGKILL');
    return this.#ended;
  }
}
