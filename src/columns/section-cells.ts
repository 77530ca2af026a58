/** 16³ cells, with x changing fastest, then z, then y. */
export interface SectionCells {
  /** The section's y, in sections. */
  y: number;
  /** Packed from the lowest bit: 4-bit indices into the palette, or 16-bit ids if the palette is empty. */
  words: Int32Array;
  palette: number[];
}

export function idAt(section: SectionCells, cell: number): number {
  if (section.palette.length === 0) return (section.words[cell >> 1] >>> ((cell & 1) * 16)) & 0xffff;
  return section.palette[(section.words[cell >> 3] >>> ((cell & 7) * 4)) & 15];
}
