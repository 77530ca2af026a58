import { messageOf } from './errors.js';
import {
  type AnswererOf,
  type AnyWork,
  type Deadline,
  type InputOf,
  type OutputOf,
  WorkerClient,
} from './worker-calls.js';

/** After this many workers in a row have failed to start, no more are tried. */
const MAX_FAILED_STARTS = 3;

export interface PoolOptions {
  startDeadline?: Deadline;
  callDeadline?: Deadline;
  /** A worker that has been idle for this long is terminated. By default, it waits for `rest`. */
  idleSeconds?: number;
}

export class WorkerStartError extends Error {}

/** Gives each call a worker to itself, and starts one if none is idle. The caller limits how many run at a time. */
export class WorkerPool<Served extends AnyWork> {
  private readonly all = new Set<WorkerClient<Served>>();
  /** The idle workers, each with the timer that will terminate it. */
  private readonly idle = new Map<WorkerClient<Served>, ReturnType<typeof setTimeout> | undefined>();
  private failedStarts: WorkerStartError[] = [];

  constructor(
    private readonly createWorker: () => Worker,
    private readonly options: PoolOptions,
  ) {}

  /** Rejects with a `WorkerStartError` if there is no worker to call. */
  async call(input: InputOf<Served>, answer?: AnswererOf<Served>): Promise<OutputOf<Served>> {
    const { callDeadline, idleSeconds } = this.options;
    const worker = this.takeIdle() ?? (await this.start());
    try {
      return await worker.call(input, answer, callDeadline);
    } finally {
      if (!worker.isAlive) this.dismiss(worker);
      else this.idle.set(worker, idleSeconds ? setTimeout(() => this.dismiss(worker), idleSeconds * 1000) : undefined);
    }
  }

  /** Terminates every worker, which rejects the calls under way. A later call starts a new one. */
  rest(): void {
    for (const worker of this.all) this.dismiss(worker);
  }

  private takeIdle(): WorkerClient<Served> | undefined {
    for (const [worker, timer] of this.idle) {
      clearTimeout(timer);
      this.idle.delete(worker);
      if (worker.isAlive) return worker;
      this.dismiss(worker);
    }
    return undefined;
  }

  private async start(): Promise<WorkerClient<Served>> {
    if (this.failedStarts.length >= MAX_FAILED_STARTS) throw this.failedStarts.at(-1)!;
    let worker: WorkerClient<Served> | undefined;
    try {
      worker = new WorkerClient<Served>(this.createWorker());
      this.all.add(worker);
      await worker.whenReady(this.options.startDeadline);
      this.failedStarts = [];
      return worker;
    } catch (cause) {
      const wasDismissed = worker && !this.all.delete(worker);
      if (wasDismissed) throw cause;
      this.failedStarts.push(new WorkerStartError(messageOf(cause), { cause }));
      throw this.failedStarts.at(-1)!;
    }
  }

  private dismiss(worker: WorkerClient<Served>): void {
    clearTimeout(this.idle.get(worker));
    this.idle.delete(worker);
    this.all.delete(worker);
    void worker.terminate();
  }
}
