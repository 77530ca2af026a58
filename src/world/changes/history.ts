import { checkNumber, VoxelightError } from '../../errors.js';
import type { World } from '../world.js';
import { Journal } from './journal.js';

export interface HistoryOptions {
  /** The oldest steps are forgotten to stay within about this much memory. Default: 64 MiB. */
  maxBytes?: number;
}

/** Undo and redo for a world's voxels. Edits made outside `transact` are not recorded, and stay unless overwritten. */
export class History {
  private readonly maxBytes: number;
  private readonly past: Journal[] = [];
  private readonly future: Journal[] = [];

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
    return [...this.past, ...this.future].reduce((sum, step) => sum + step.byteSize, 0);
  }

  /**
   * Runs some edits as one step, with one change event. If `edit` throws, they are all taken back.
   * It must not be async. A transaction inside another joins it.
   */
  transact<Result>(edit: () => Result): Result {
    const { edits } = this.world;
    const outer = edits.journal;
    const journal = outer ?? new Journal();
    const first = journal.entries.length;
    let result!: Result;
    this.world.edit(() => {
      edits.journal = journal;
      try {
        result = edit();
        if (result instanceof Promise) {
          throw new VoxelightError('invalid-argument', 'A transaction cannot be async. Await first, and then edit.');
        }
      } catch (error) {
        edits.journal = undefined;
        edits.revert(journal, first);
        throw error;
      } finally {
        edits.journal = outer;
      }
      if (outer || journal.entries.length === 0) return;
      this.future.length = 0;
      this.keep(this.past, journal);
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
  }

  /** Taking a step back is itself recorded, and that record is the step that redoes it. */
  private replay(from: Journal[], to: Journal[]): boolean {
    if (this.world.edits.journal)
      throw new VoxelightError('invalid-argument', 'Undo and redo cannot run inside a transaction.');
    const step = from.pop();
    if (!step) return false;
    this.world.edit((edits) => {
      const opposite = (edits.journal = new Journal());
      edits.revert(step);
      edits.journal = undefined;
      this.keep(to, opposite);
    }, 'undo');
    return true;
  }

  private keep(steps: Journal[], step: Journal): void {
    steps.push(step);
    for (let bytes = this.byteSize; bytes > this.maxBytes;)
      bytes -= (this.past.shift() ?? this.future.shift())!.byteSize;
  }
}
