import type { SectionCells } from '../../columns/section-cells.js';

export const SECTION_CELLS = 4096;

const ALL_FIRST = new Int32Array(SECTION_CELLS / 8);
/** For each byte of indices, the ids of its two cells. */
const idPairs = new Int32Array(256);

/**
 * 16³ cells, whose ids are from a `StateTable`. Most sections are stored with four bits to a cell. Those stay packed
 * until `ids` is read, as a bake finds their runs without unpacking.
 */
export class Section implements SectionCells {
  /** `states` are the ids that its cells may have. */
  constructor(
    readonly y: number,
    readonly states: number[],
    public words: Int32Array,
    public palette: number[] = [],
  ) {}

  static ofIds(y: number, states: number[], ids: Uint16Array): Section {
    return new Section(y, states, new Int32Array(ids.buffer));
  }

  static uniform(y: number, id: number): Section {
    return new Section(y, [id], ALL_FIRST, [id]);
  }

  /** The id of each cell. Writing to the array changes the section. */
  get ids(): Uint16Array {
    if (this.palette.length > 0) this.unpack();
    return new Uint16Array(this.words.buffer);
  }

  /** `cell` is as in `idAt`. */
  set(cell: number, id: number): void {
    this.ids[cell] = id;
    if (!this.states.includes(id)) this.states.push(id);
  }

  private unpack(): void {
    const { words, palette } = this;
    for (let high = 0; high < palette.length; high++) {
      for (let low = 0; low < palette.length; low++) idPairs[high * 16 + low] = palette[low] | (palette[high] << 16);
    }
    const bytes = new Uint8Array(words.buffer);
    const pairs = new Int32Array(SECTION_CELLS / 2);
    for (let at = 0; at < bytes.length; at++) pairs[at] = idPairs[bytes[at]];
    this.words = pairs;
    this.palette = [];
  }
}
