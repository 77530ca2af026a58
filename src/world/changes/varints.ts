import { MAX_VARINT_BYTES, putVarint, unzigzag, zigzag } from '../../base/varint.js';

export class VarintWriter {
  private buffer = new Uint8Array(64);
  private length = 0;

  get bytes(): Uint8Array<ArrayBuffer> {
    return this.buffer.subarray(0, this.length);
  }

  unsigned(value: number): void {
    this.reserve(MAX_VARINT_BYTES);
    this.length = putVarint(this.buffer, this.length, value);
  }

  signed(value: number): void {
    this.unsigned(zigzag(value));
  }

  append(bytes: Uint8Array): void {
    this.reserve(bytes.length);
    this.buffer.set(bytes, this.length);
    this.length += bytes.length;
  }

  private reserve(byteCount: number): void {
    if (this.length + byteCount <= this.buffer.length) return;
    const larger = new Uint8Array((this.length + byteCount) * 2);
    larger.set(this.buffer);
    this.buffer = larger;
  }
}

/** Reading past the end, or a number of more than 32 bits, throws what `damaged` makes. */
export class VarintReader {
  private offset = 0;

  constructor(
    private readonly source: Uint8Array,
    private readonly damaged: () => Error,
  ) {}

  get remaining(): number {
    return this.source.length - this.offset;
  }

  get rest(): Uint8Array {
    return this.source.subarray(this.offset);
  }

  unsigned(): number {
    if (this.offset < this.source.length && this.source[this.offset] < 128) return this.source[this.offset++];
    for (let value = 0, scale = 1; scale < 2 ** 32 && this.offset < this.source.length; scale *= 128) {
      const byte = this.source[this.offset++];
      value += (byte & 127) * scale;
      if (byte < 128 && value < 2 ** 32) return value;
    }
    throw this.damaged();
  }

  signed(): number {
    return unzigzag(this.unsigned());
  }

  take(byteCount: number): Uint8Array {
    if (byteCount > this.remaining) throw this.damaged();
    return this.source.subarray(this.offset, (this.offset += byteCount));
  }
}
