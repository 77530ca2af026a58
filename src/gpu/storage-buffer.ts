import type { Memory, Pool } from './memory.js';
import { roundUp } from './struct.js';

const GROWTH = 1.25;
/** The memory budget limits only these pools. The others are needed to draw at all, or are short-lived. */
const BUDGETED_POOLS: Pool[] = ['voxels', 'quads', 'light', 'props'];
/** Enough for one element of any array that a shader binds. */
const MIN_BYTES = 1024;

/**
 * A storage buffer that grows on demand. Growing replaces `buffer`, so do it before encoding the passes that use it.
 */
export class StorageBuffer {
  buffer: GPUBuffer;
  private holdsAtUpload = -1;

  constructor(
    private readonly memory: Memory,
    private readonly pool: Pool,
    private readonly label: string,
    byteSize = MIN_BYTES,
    private readonly extraUsage: GPUBufferUsageFlags = 0,
  ) {
    this.buffer = this.create(byteSize);
  }

  get byteSize(): number {
    return this.buffer.size;
  }

  /** The largest size that the device's limit and the memory budget allow. */
  get maxByteSize(): number {
    const { maxBufferBytes } = this.memory;
    if (!BUDGETED_POOLS.includes(this.pool)) return maxBufferBytes;
    return Math.min(maxBufferBytes, this.byteSize + this.memory.spareBytes);
  }

  /** Makes room for `byteSize`, keeping the contents. Returns false, and changes nothing, past `maxByteSize`. */
  grow(byteSize: number): boolean {
    return this.enlarge(byteSize, true);
  }

  /** Like `grow`, for contents that are about to be rewritten. */
  reserve(byteSize: number): boolean {
    return this.enlarge(byteSize, false);
  }

  /** Shrinks scratch space that a burst of work made larger than `byteSize`. The contents are lost. */
  trim(byteSize = MIN_BYTES): void {
    if (this.byteSize > byteSize) this.resize(byteSize, false);
  }

  /** Like `trim`, but keeps the contents that still fit. */
  shrink(byteSize: number): void {
    if (this.byteSize > Math.max(byteSize, MIN_BYTES)) this.resize(byteSize, true);
  }

  write(byteOffset: number, data: AllowSharedBufferSource): void {
    this.memory.device.queue.writeBuffer(this.buffer, byteOffset, data);
  }

  /** Replaces the contents from the start, growing as needed. */
  upload(data: AllowSharedBufferSource): void {
    const { queue } = this.memory;
    // Commands that are still held may need what was uploaded before.
    if (this.holdsAtUpload === queue.holds) queue.flush();
    this.reserve(data.byteLength);
    this.holdsAtUpload = queue.holds;
    this.write(0, data);
  }

  private enlarge(byteSize: number, keep: boolean): boolean {
    if (byteSize <= this.byteSize) return true;
    if (byteSize > this.maxByteSize) return false;
    const roomy = Math.min(roundUp(this.byteSize * GROWTH, MIN_BYTES), this.maxByteSize);
    this.resize(roundUp(Math.max(byteSize, roomy), 16), keep);
    return true;
  }

  private resize(byteSize: number, keep: boolean): void {
    const { device, queue } = this.memory;
    const old = this.buffer;
    this.buffer = this.create(byteSize);
    if (keep) {
      const encoder = device.createCommandEncoder({ label: `grow ${this.label}` });
      encoder.copyBufferToBuffer(old, 0, this.buffer, 0, Math.min(old.size, this.byteSize));
      queue.submit(encoder.finish());
      queue.flush();
    }
    this.memory.free(old);
  }

  private create(byteSize: number): GPUBuffer {
    const usage = GPUBufferUsage.STORAGE | GPUBufferUsage.COPY_DST | GPUBufferUsage.COPY_SRC | this.extraUsage;
    return this.memory.buffer(this.pool, this.label, Math.max(byteSize, MIN_BYTES), usage);
  }
}
