import { AIR, type Voxel } from './voxel.js';

/**
 * Finds voxels in a chunk's palette: a hash table with linear probing, and a stack of the unused entries. It is made of
 * typed arrays, as a `Map` for each chunk of a model with millions of colours would fill the JavaScript heap.
 */
export class PaletteIndex {
  /** Entries of the palette, or 0 in an empty slot. A released entry stays, and matches nothing until it is reused. */
  private readonly slots: Uint16Array;
  private readonly unused: Uint16Array;
  private filledSlotCount = 0;
  private unusedCount = 0;

  /** The palette's length is a power of two. Its entry 0 and its unused entries are air. */
  constructor(private readonly palette: Uint32Array) {
    this.slots = new Uint16Array(palette.length * 2);
    this.unused = new Uint16Array(palette.length);
    for (let entry = palette.length - 1; entry > 0; entry--) if (palette[entry] === AIR) this.release(entry);
    this.rehash();
  }

  /** A voxel's entry. A new voxel is written to the palette. Returns 0 if that is full. */
  findOrAdd(voxel: Voxel): number {
    const slot = this.slotOf(voxel);
    if (this.slots[slot] !== 0 || this.unusedCount === 0) return this.slots[slot];
    const entry = this.unused[--this.unusedCount];
    this.palette[entry] = voxel;
    this.slots[slot] = entry;
    if (++this.filledSlotCount > this.slots.length * 0.75) this.rehash();
    return entry;
  }

  /** Call this once an entry of the palette has been set to air. */
  release(entry: number): void {
    this.unused[this.unusedCount++] = entry;
  }

  /** The slot that holds a voxel's entry, or else the empty one where it belongs. */
  private slotOf(voxel: number): number {
    const { slots, palette } = this;
    const mask = slots.length - 1;
    let slot = Math.imul(voxel, 0x9e3779b1) >>> Math.clz32(mask);
    while (slots[slot] !== 0 && palette[slots[slot]] !== voxel) slot = (slot + 1) & mask;
    return slot;
  }

  private rehash(): void {
    this.slots.fill(0);
    this.filledSlotCount = 0;
    this.palette.forEach((voxel, entry) => {
      if (voxel === AIR) return;
      this.slots[this.slotOf(voxel)] = entry;
      this.filledSlotCount++;
    });
  }
}
