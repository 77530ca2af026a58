import { show, VoxelightError } from './errors.js';

export const MAX_FILE_BYTES = 512 * 2 ** 20;
/** The most chunks that a model from a file may have. A thin or scattered model takes a whole chunk for few cells. */
export const MAX_MODEL_CHUNKS = 2 ** 16;

const decoder = new TextDecoder();

/** Accepts a file's bytes as a Uint8Array or an ArrayBuffer, and refuses an empty or oversized file. */
export function checkFileBytes(input: Uint8Array | ArrayBuffer): Uint8Array {
  if (!ArrayBuffer.isView(input) && !(input instanceof ArrayBuffer)) {
    throw new VoxelightError('invalid-argument', `Pass the file's bytes as a Uint8Array, not ${show(input)}.`);
  }
  if (input.byteLength === 0) throw new VoxelightError('truncated-file', 'The file is empty. Save or copy it again.');
  if (input.byteLength > MAX_FILE_BYTES) {
    throw new VoxelightError('limit-exceeded', `The file is larger than ${MAX_FILE_BYTES >> 20} MiB. Split it up.`);
  }
  if (input instanceof ArrayBuffer) return new Uint8Array(input);
  return new Uint8Array(input.buffer, input.byteOffset, input.byteLength);
}

/** Reads little-endian values in order. Reading past the end throws what `overrun` makes. */
export class ByteReader {
  private offset = 0;
  private readonly view: DataView;

  constructor(
    private readonly source: Uint8Array,
    private readonly overrun: () => VoxelightError,
  ) {
    this.view = new DataView(source.buffer, source.byteOffset, source.byteLength);
  }

  get remaining(): number {
    return this.source.length - this.offset;
  }

  int32(): number {
    return this.view.getInt32(this.advance(4), true);
  }

  /** Reads a count, and checks that so many items of at least `itemBytes` can follow. */
  count(itemBytes: number): number {
    const count = this.int32();
    if (count < 0 || count * itemBytes > this.remaining) throw this.overrun();
    return count;
  }

  /** A view into the source, not a copy. */
  bytes(byteLength: number): Uint8Array {
    const start = this.advance(byteLength);
    return this.source.subarray(start, start + byteLength);
  }

  text(byteLength: number): string {
    return decoder.decode(this.bytes(byteLength));
  }

  private advance(byteLength: number): number {
    if (byteLength < 0 || byteLength > this.remaining) throw this.overrun();
    this.offset += byteLength;
    return this.offset - byteLength;
  }
}
