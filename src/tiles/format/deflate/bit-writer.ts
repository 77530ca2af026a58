import type { HuffmanCode } from './huffman.js';

/** Fills each byte from its lowest bit, as deflate does. */
export class BitWriter {
  private readonly view: DataView;
  private byteCount = 0;
  /** The bits of the byte that is not full yet. */
  private pending = 0;
  private pendingCount = 0;

  constructor(maxBytes: number) {
    this.view = new DataView(new ArrayBuffer(maxBytes + 4));
  }

  /** Up to 15 bits. */
  write(value: number, bitCount: number): void {
    this.pending |= value << this.pendingCount;
    this.pendingCount += bitCount;
    // All four bytes are stored each time, which needs no branch. Only those that are full count.
    this.view.setInt32(this.byteCount, this.pending, true);
    this.byteCount += this.pendingCount >> 3;
    this.pending >>= this.pendingCount & ~7;
    this.pendingCount &= 7;
  }

  writeSymbol({ words, lengths }: HuffmanCode, symbol: number): void {
    this.write(words[symbol], lengths[symbol]);
  }

  /** Writes some bytes as symbols. It is `write` in a loop that keeps the state in registers. */
  writeSymbols({ words, lengths }: HuffmanCode, symbols: Uint8Array, start: number, end: number): void {
    const { view } = this;
    let { byteCount, pending, pendingCount } = this;
    for (let at = start; at < end; at++) {
      pending |= words[symbols[at]] << pendingCount;
      pendingCount += lengths[symbols[at]];
      view.setInt32(byteCount, pending, true);
      byteCount += pendingCount >> 3;
      pending >>= pendingCount & ~7;
      pendingCount &= 7;
    }
    this.byteCount = byteCount;
    this.pending = pending;
    this.pendingCount = pendingCount;
  }

  /** The last byte is filled up with zeros. */
  finish(): Uint8Array {
    return new Uint8Array(this.view.buffer, 0, this.byteCount + Math.ceil(this.pendingCount / 8));
  }
}
