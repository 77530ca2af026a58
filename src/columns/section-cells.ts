/** 16³ cells, with x changing fastest, then z, then y. */
export interface SectionCells {
  /** In sections. */
  y: number;
  /** Filled from the lowest bit: with 4-bit indices into the palette, or where that is empty, with 16-bit ids. */
  words: Int32Array;
  palette: number[];
}

export function idAt(section: SectionCells, cell: number): number {
  if (section.palette.length === 0) return (section.words[cell >> 1] >>> ((cell & 1) * 16)) & 0xffff;
  return section.palette[(section.words[cell >> 3] >>> ((cell & 7) * 4)) & 15];
}
