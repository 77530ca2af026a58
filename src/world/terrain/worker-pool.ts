import type { ChunkResult, TerrainRequest } from '../source/source.js';
import { READY } from './serve.js';

const START_SECONDS = 30;
/** After so many workers in a row fail to start, no more are tried. */
const MAX_FAILED_STARTS = 3;

/** Generates in workers. One that dies or hangs is replaced, and its request is tried once more. */
export class WorkerPool {
  private readonly idle: Worker[] = [];
  private readonly all = new Set<Worker>();
  /** Aborted by `rest`, which ends every wait for a worker. */
  private resting = new AbortController();
  private failedStarts = 0;
  private startError: unknown;

  constructor(
    private readonly createWorker: () => Worker,
    readonly capacity: number,
    private readonly timeoutSeconds: number,
  ) {}

  async load(request: TerrainRequest): Promise<ChunkResult> {
    const { signal } = this.resting;
    try {
      return await this.attempt(request);
    } catch {
      signal.throwIfAborted();
      return this.attempt(request);
    }
  }

  rest(): void {
    this.resting.abort();
    this.resting = new AbortController();
    for (const worker of this.all) this.dismiss(worker);
  }

  private async attempt(request: TerrainRequest): Promise<ChunkResult> {
    const worker = this.idle.pop() ?? (await this.start());
    worker.postMessage({ request });
    const silence = `the worker did not answer within ${this.timeoutSeconds} s`;
    const { result } = await this.answer<{ result: ChunkResult }>(
      worker,
      (data) => data?.result,
      this.timeoutSeconds,
      silence,
    );
    this.idle.push(worker);
    return result;
  }

  private async start(): Promise<Worker> {
    if (this.failedStarts >= MAX_FAILED_STARTS) throw this.startError;
    const { signal } = this.resting;
    try {
      const worker = this.createWorker();
      if (typeof worker?.postMessage !== 'function') throw new Error('the function given to setTerrain made no Worker');
      this.all.add(worker);
      await this.answer<string>(
        worker,
        (data) => data === READY,
        START_SECONDS,
        'the worker never called serveTerrain',
      );
      this.failedStarts = 0;
      return worker;
    } catch (error) {
      if (!signal.aborted) this.failedStarts++;
      throw (this.startError = error);
    }
  }

  /** The worker's next message that `isAnswer` accepts. If it fails or stays silent, it is dismissed. */
  private answer<Data>(worker: Worker, isAnswer: (data: Data) => unknown, seconds: number, silence: string) {
    const done = new AbortController();
    let timer: ReturnType<typeof setTimeout>;
    return new Promise<Data>((resolve, reject) => {
      const fail = (reason: string): void => {
        this.dismiss(worker);
        reject(new Error(reason));
      };
      timer = setTimeout(() => fail(silence), seconds * 1000);
      worker.addEventListener('message', ({ data }) => isAnswer(data) && resolve(data), done);
      worker.addEventListener('error', ({ message }) => fail(message || "the worker's script did not load"), done);
      this.resting.signal.addEventListener('abort', () => fail('the terrain is no longer needed'), done);
    }).finally(() => {
      clearTimeout(timer);
      done.abort();
    });
  }

  private dismiss(worker: Worker): void {
    worker.terminate();
    this.all.delete(worker);
    if (this.idle.includes(worker)) this.idle.splice(this.idle.indexOf(worker), 1);
  }
}
