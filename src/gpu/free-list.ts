/** A first-fit free list over an address space without an upper bound. Freed ranges merge with their neighbours. */
export class FreeList {
  /** The end of the highest range that is in use. */
  end = 0;
  used = 0;
  /** Sorted by start. No two touch, and none touches `end`. */
  private readonly gaps: { start: number; length: number }[] = [];

  allocate(length: number): number {
    this.used += length;
    const index = this.gaps.findIndex((gap) => gap.length >= length);
    if (index < 0) return (this.end += length) - length;
    const gap = this.gaps[index];
    gap.start += length;
    gap.length -= length;
    if (gap.length === 0) this.gaps.splice(index, 1);
    return gap.start - length;
  }

  free(start: number, length: number): void {
    this.used -= length;
    const freed = { start, length };
    let index = this.gaps.findLastIndex((gap) => gap.start < start) + 1;
    const [before, after] = [this.gaps[index - 1], this.gaps[index]];
    if (after?.start === start + length) freed.length += this.gaps.splice(index, 1)[0].length;
    if (before && before.start + before.length === start) {
      this.gaps.splice(--index, 1);
      freed.start = before.start;
      freed.length += before.length;
    }
    if (freed.start + freed.length === this.end) this.end = freed.start;
    else this.gaps.splice(index, 0, freed);
  }
}
