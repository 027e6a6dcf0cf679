import { WorkerPool } from '../pool/worker-pool';
import { WorkerLost } from '../pool/worker-process';
import type { Tasks } from '../tasks';
import type { Normalised, Refusal } from '../vision';
import { DECODER_LIMITS } from './budget';

type DecodingTask = {
  [Task in keyof Tasks]: ReturnType<Tasks[Task]> extends Promise<Normalised> ? Task : never;
}[keyof Tasks];

function refusalFor({ reason }: WorkerLost, timeLimitMs: number): Refusal {
  if (reason === 'crash') {
    return { code: 'unsupported_media', message: 'The decoder crashed on this file, which may be damaged.' };
  }
  const cause = reason === 'time' ? `took more than ${timeLimitMs / 1000} seconds` : 'ran out of memory';
  return { code: 'file_too_large', message: `Decoding the file ${cause}. Send a smaller one.` };
}

/** The workers that turn uploads into JPEGs. A file that costs a worker its life is refused, like any other bad file. */
export class DecoderPool {
  readonly #pool: WorkerPool<Tasks>;

  constructor(script: string, size: number) {
    this.#pool = new WorkerPool(script, size, DECODER_LIMITS);
  }

  async run<Task extends DecodingTask>(
    task: Task,
    args: Parameters<Tasks[Task]>,
    timeLimitMs: number,
  ): Promise<Normalised> {
    try {
      return await this.#pool.run<DecodingTask>(task, args, timeLimitMs);
    } catch (error) {
      if (error instanceof WorkerLost) return { refusal: refusalFor(error, timeLimitMs) };
      throw error;
    }
  }

  close(): Promise<void> {
    return this.#pool.close();
  }
}
