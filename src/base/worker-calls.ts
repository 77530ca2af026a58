// Calls a function in a worker, in a browser or in Node. The worker offers its function with `serveCalls`, and the
// other side calls it through a `WorkerClient`. While the function runs, it may ask its caller questions.

import { untilAborted } from './abort.js';
import { type ErrorCode, messageOf, VoxelightError } from './errors.js';

/** A worker's function. `postMessage` must be able to clone all four types. */
export type Work<Input, Output, Question = never, Answer = never> = (
  input: Input,
  ask: (question: Question) => Promise<Answer>,
) => Output | Promise<Output>;

// oxlint-disable-next-line typescript/no-explicit-any
export type AnyWork = (input: any, ask: any) => any;
export type InputOf<Served extends AnyWork> = Parameters<Served>[0];
export type OutputOf<Served extends AnyWork> = Awaited<ReturnType<Served>>;
export type AnswererOf<Served extends AnyWork> = Parameters<Served>[1];

/** How long to wait, and the error message for when that time is up. */
export interface Deadline {
  seconds: number;
  problem: string;
}

/** A browser's worker or worker scope, which are event targets, or Node's equivalents, which are event emitters. */
type Port = { postMessage(message: unknown, transfer: ArrayBuffer[]): void } & (
  | Pick<EventTarget, 'addEventListener'>
  | { on(event: string, listener: (value: Message & Error) => void): unknown }
);

/** The field `voxelight` tells our messages from those that a user's own worker exchanges with its page. */
type Message =
  | { voxelight: 'ready' }
  | { voxelight: 'call'; id: number; input: unknown; askedDuring?: number }
  | { voxelight: 'output'; id: number; output: unknown }
  | { voxelight: 'failure'; id: number; problem: string; code?: ErrorCode };

interface OpenCall {
  resolve(output: unknown): void;
  reject(error: Error): void;
  answer?: AnyWork;
}

interface ServeOptions<Served extends AnyWork> {
  /** In Node, the worker's `parentPort`. */
  port?: Port;
  /** The buffers of an output that are transferred instead of copied. */
  transferOf?: (output: OutputOf<Served>) => ArrayBuffer[];
}

/** One end of a port. Calls and questions are the same kind of message, in opposite directions. */
class Connection {
  onReady = (): void => {};
  private readonly openCalls = new Map<number, OpenCall>();
  private callCount = 0;

  constructor(
    private readonly port: Port,
    private readonly served?: { work: AnyWork } & ServeOptions<AnyWork>,
  ) {
    if ('on' in port) port.on('message', (message) => this.receive(message));
    else port.addEventListener('message', (event) => this.receive((event as MessageEvent).data));
  }

  send(message: Message, transfer: ArrayBuffer[] = []): void {
    this.port.postMessage(message, transfer);
  }

  call(input: unknown, { answer, askedDuring }: { answer?: AnyWork; askedDuring?: number }): Promise<unknown> {
    const id = this.callCount++;
    return new Promise((resolve, reject) => {
      this.openCalls.set(id, { resolve, reject, answer });
      this.send({ voxelight: 'call', id, input, askedDuring });
    }).finally(() => this.openCalls.delete(id));
  }

  private receive(message: Message | undefined): void {
    switch (message?.voxelight) {
      case 'ready':
        return this.onReady();
      case 'call':
        return void this.run(message);
      case 'output':
        return this.openCalls.get(message.id)?.resolve(message.output);
      case 'failure': {
        const { id, code, problem } = message;
        return this.openCalls.get(id)?.reject(code ? new VoxelightError(code, problem) : new Error(problem));
      }
    }
  }

  private async run({ id, input, askedDuring }: Message & { voxelight: 'call' }): Promise<void> {
    const work = askedDuring === undefined ? this.served?.work : this.openCalls.get(askedDuring)?.answer;
    try {
      const output: unknown = await work!(input, (question: unknown) => this.call(question, { askedDuring: id }));
      this.send({ voxelight: 'output', id, output }, this.served?.transferOf?.(output));
    } catch (error) {
      const code = error instanceof VoxelightError ? error.code : undefined;
      this.send({ voxelight: 'failure', id, problem: messageOf(error), code });
    }
  }
}

/** Call it in a worker's module. An error that `work` throws reaches the caller with its message and its code. */
export function serveCalls<Served extends AnyWork>(work: Served, options: ServeOptions<Served> = {}): void {
  new Connection(options.port ?? (globalThis as unknown as Port), { work, ...options }).send({ voxelight: 'ready' });
}

/** The caller's side of one worker. A worker that crashes or misses a deadline is terminated, and its calls reject. */
export class WorkerClient<Served extends AnyWork> {
  private readonly connection: Connection;
  private readonly lifetime = new AbortController();
  /** A worker whose module has a top-level `await` would miss a call that came sooner. */
  private readonly ready: Promise<void>;

  constructor(private readonly worker: Port & { terminate(): unknown }) {
    this.connection = new Connection(worker);
    this.ready = new Promise((resolve) => (this.connection.onReady = resolve));
    const onCrash = ({ message }: { message?: string }): void =>
      void this.terminate(new Error(message || "the worker's script did not load"));
    if ('on' in worker) worker.on('error', onCrash);
    else worker.addEventListener('error', (event) => onCrash(event as ErrorEvent));
  }

  get isAlive(): boolean {
    return !this.lifetime.signal.aborted;
  }

  /** Resolves when the worker has called `serveCalls`. */
  whenReady(deadline?: Deadline): Promise<void> {
    return this.whileAlive(this.ready, deadline);
  }

  /** `answer` gets the questions that the worker asks during this call. */
  call(input: InputOf<Served>, answer?: AnswererOf<Served>, deadline?: Deadline): Promise<OutputOf<Served>> {
    const output = this.ready.then(() => this.connection.call(input, { answer }));
    return this.whileAlive(output, deadline) as Promise<OutputOf<Served>>;
  }

  async terminate(reason = new Error('the worker is no longer needed')): Promise<void> {
    this.lifetime.abort(reason);
    await this.worker.terminate();
  }

  private async whileAlive<Result>(work: Promise<Result>, deadline: Deadline | undefined): Promise<Result> {
    const { signal } = this.lifetime;
    const timer =
      deadline && setTimeout(() => void this.terminate(new Error(deadline.problem)), deadline.seconds * 1000);
    const result = await untilAborted(work, signal).finally(() => clearTimeout(timer));
    signal.throwIfAborted();
    return result as Result;
  }
}
