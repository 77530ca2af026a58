import { VoxelightError } from '../base/errors.js';
import { Commands, type PassWatcher } from './commands.js';
import { Memory, type Pool } from './memory.js';
import { StorageBuffer } from './storage-buffer.js';

/** One owner's use of a device: the owner's memory, submissions and pending readbacks. */
export class GpuContext {
  readonly memory: Memory;
  watcher: PassWatcher | undefined;
  submissions = 0;
  private readonly pending = new Set<Promise<void>>();

  constructor(
    readonly device: GPUDevice,
    readonly report: (error: VoxelightError) => void,
    budgetBytes?: number,
    /** Another context whose resources this one uses. This context must not outlive the lender. */
    private readonly lender?: GpuContext,
  ) {
    this.memory = new Memory(device, budgetBytes);
  }

  get pendingCount(): number {
    return this.pending.size;
  }

  private get isDestroyed(): boolean {
    return this.memory.isDestroyed || this.lender?.isDestroyed === true;
  }

  storage(pool: Pool, label: string, byteSize?: number, extraUsage?: GPUBufferUsageFlags): StorageBuffer {
    return new StorageBuffer(this.memory, pool, label, byteSize, extraUsage);
  }

  /** A buffer for each name, labelled with the owner and the name. */
  storages<Name extends string>(pool: Pool, owner: string, names: readonly Name[]): Record<Name, StorageBuffer> {
    const buffers = names.map((name) => [name, this.storage(pool, `${owner} ${name}`)]);
    return Object.fromEntries(buffers) as Record<Name, StorageBuffer>;
  }

  uniform(label: string, byteSize: number): GPUBuffer {
    return this.memory.buffer('scratch', label, byteSize, GPUBufferUsage.UNIFORM | GPUBufferUsage.COPY_DST);
  }

  /** Records commands and submits them. */
  submit<Result>(label: string, record: (commands: Commands) => Result): Result {
    if (this.isDestroyed) throw new VoxelightError('destroyed', `The ${label} passes were to run on freed memory.`);
    const commands = new Commands(this.memory, label, this.watcher);
    const result = record(commands);
    commands.submit();
    this.submissions++;
    return result;
  }

  /**
   * Calls `use` when a result arrives. A rejection is ignored: it means that the device is lost, which is reported
   * elsewhere.
   */
  later<Value>(result: Promise<Value>, use: (value: Value) => void): void {
    const task = result
      .then(
        (value) => (this.isDestroyed ? undefined : use(value)),
        () => {},
      )
      .finally(() => this.pending.delete(task));
    this.pending.add(task);
  }

  /** Resolves when every result that `later` waits for now has been used. */
  async idle(): Promise<void> {
    await Promise.all(this.pending);
  }

  /** Rejects if the device is lost, which may not be known otherwise until later. */
  async confirmAlive(): Promise<void> {
    await this.submit('probe', (commands) => commands.readWith(4, () => {}));
  }

  reportFull(what: string): void {
    const { budgetBytes, maxBufferBytes } = this.memory;
    const mebibytes = (bytes: number): string => `${Math.round(bytes / 2 ** 20)} MiB`;
    const budget = budgetBytes < Infinity ? ` and the memoryBudget of ${mebibytes(budgetBytes)}` : '';
    this.report(
      new VoxelightError(
        'out-of-gpu-memory',
        `There is no room for more ${what} within the device's limit of ${mebibytes(maxBufferBytes)} a buffer${budget}, so some are missing or out of date. Lower detailDistance, or show less.`,
      ),
    );
  }
}
