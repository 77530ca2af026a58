// Whole numbers in as few bytes as they need: seven bits to a byte, lowest first, with the top bit set on all but the
// last.

export class VarintWriter {
  private buffer: Uint8Array<ArrayBuffer>;
  private length = 0;

  constructor(expectedBytes = 64) {
    this.buffer = new Uint8Array(expectedBytes);
  }

  get bytes(): Uint8Array<ArrayBuffer> {
    return this.buffer.subarray(0, this.length);
  }

  unsigned(value: number): void {
    this.reserve(5);
    let rest = value;
    for (; rest > 127; rest >>>= 7) this.buffer[this.length++] = (rest & 127) | 128;
    this.buffer[this.length++] = rest;
  }

  /** Zigzag order: 0, −1, 1, −2 and so on become 0, 1, 2, 3. */
  signed(value: number): void {
    this.unsigned(((value << 1) ^ (value >> 31)) >>> 0);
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
    const value = this.unsigned();
    return (value >>> 1) ^ -(value & 1);
  }

  take(byteCount: number): Uint8Array {
    if (byteCount > this.remaining) throw this.damaged();
    return this.source.subarray(this.offset, (this.offset += byteCount));
  }
}
