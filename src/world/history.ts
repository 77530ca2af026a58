import { checkNumber, VoxelightError } from '../base/errors.js';
import type { Chunk } from '../voxels/chunk.js';
import { Step } from './step.js';
import type { World } from './world.js';

export interface HistoryOptions {
  /** The oldest steps are forgotten to stay within about this much memory. Default: 64 MiB. */
  maxBytes?: number;
}

/** The history whose transaction is running in a world, and the promises of edits that such a transaction may return. */
const running = new WeakMap<World, History | undefined>();
const deferred = new WeakSet<Promise<void>>();

/**
 * Starts an edit that writes later. If a transaction is running now, `inTransaction` makes those writes a step of its
 * history.
 */
export function deferEdit(
  world: World,
  start: (inTransaction: (write: () => void) => void) => Promise<void>,
): Promise<void> {
  const history = running.get(world);
  const done = start((write) => (history ? history.transact(write) : write()));
  deferred.add(done);
  return done;
}

interface KeptStep {
  step: Step;
  byteSize: number;
}

/**
 * Undo and redo for a world's voxels and props. Edits made outside `transact` are not recorded, and stay unless
 * overwritten.
 */
export class History {
  private readonly maxBytes: number;
  private readonly past: KeptStep[] = [];
  private readonly future: KeptStep[] = [];
  /** Steps share the chunks of the source and of props' models. The first step that keeps a chunk counts its bytes. */
  private counted = new WeakSet<Chunk>();

  constructor(
    private readonly world: World,
    { maxBytes = 64 * 2 ** 20 }: HistoryOptions = {},
  ) {
    this.maxBytes = checkNumber('maxBytes', maxBytes, 0, Infinity);
  }

  get canUndo(): boolean {
    return this.past.length > 0;
  }

  get canRedo(): boolean {
    return this.future.length > 0;
  }

  get byteSize(): number {
    return [...this.past, ...this.future].reduce((sum, { byteSize }) => sum + byteSize, 0);
  }

  /**
   * Runs some edits as one step, with one change event for its voxels. Adding, moving and removing props are edits too.
   * If `edit` throws, they are all taken back. It must not be async, but may return `renderer.editOnGpu(…)`, whose
   * result becomes a step when it arrives. A transaction inside another joins it.
   */
  transact<Result>(edit: () => Result): Result {
    const { world } = this;
    const [outer, outerHistory] = [world.step, running.get(world)];
    const step = new Step(world);
    let result!: Result;
    world.edit(() => {
      try {
        running.set(world, outerHistory ?? this);
        step.record(() => (result = edit()));
        if (result instanceof Promise && !deferred.has(result)) {
          throw new VoxelightError('invalid-argument', 'A transaction cannot be async. Await first, and then edit.');
        }
      } catch (error) {
        step.revert();
        throw error;
      } finally {
        running.set(world, outerHistory);
      }
      if (outer) return outer.append(step);
      if (step.isEmpty) return;
      this.future.length = 0;
      this.keep(this.past, step);
    });
    return result;
  }

  /** Returns whether there was a step to undo. */
  undo(): boolean {
    return this.replay(this.past, this.future);
  }

  redo(): boolean {
    return this.replay(this.future, this.past);
  }

  clear(): void {
    this.past.length = this.future.length = 0;
    this.counted = new WeakSet();
  }

  private replay(from: KeptStep[], to: KeptStep[]): boolean {
    if (this.world.step) throw new VoxelightError('invalid-argument', 'Undo and redo cannot run inside a transaction.');
    const step = from.pop()?.step;
    if (!step) return false;
    for (const chunk of step.sharedChunks()) this.counted.delete(chunk);
    const sourceAt = step.knownSource();
    this.world.edit(() => this.keep(to, step.revert(sourceAt)), 'undo', sourceAt);
    return true;
  }

  private keep(steps: KeptStep[], step: Step): void {
    let { byteSize } = step;
    for (const chunk of step.sharedChunks()) {
      if (!this.counted.has(chunk)) byteSize += chunk.data.byteLength;
      this.counted.add(chunk);
    }
    steps.push({ step, byteSize });
    for (let bytes = this.byteSize; bytes > this.maxBytes;)
      bytes -= (this.past.shift() ?? this.future.shift())!.byteSize;
  }
}
