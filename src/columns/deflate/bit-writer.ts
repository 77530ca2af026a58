import type { HuffmanCode } from './huffman.js';

/** Fills each byte from its lowest bit, as deflate does. */
export class BitWriter {
  private readonly bytes: Uint8Array;
  private readonly view: DataView;
  private byteCount: number = 0;
  /** The bits of the byte that is not full yet. */
  private pending: number = 0;
  private pendingCount: number = 0;

  constructor(maxBytes: number) {
    const bytes = new Uint8Array(maxBytes + 4);
    this.bytes = bytes;
    this.view = new DataView(bytes.buffer);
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

  writeSymbol(code: HuffmanCode, symbol: number): void {
    this.write(code.words[symbol], code.lengths[symbol]);
  }

  /** Writes some bytes as symbols. It is `write` in a loop that keeps the state in registers. */
  writeSymbols(code: HuffmanCode, symbols: Uint8Array, start: number, end: number): void {
    let byteCount = this.byteCount;
    let pending = this.pending;
    let pendingCount = this.pendingCount;
    for (let at = start; at < end; at++) {
      pending |= code.words[symbols[at]] << pendingCount;
      pendingCount += code.lengths[symbols[at]];
      this.view.setInt32(byteCount, pending, true);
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
    return this.bytes.subarray(0, this.byteCount + (this.pendingCount > 0 ? 1 : 0));
  }
}
