// From the sections of Minecraft's chunks to the runs of a tile. Most of a bake's cells go through here.

import { countBits, lowestBit } from '../base/bits.js';
import { CHUNK_SIZE } from '../voxels/space.js';
import { AIR } from '../voxels/voxel.js';
import { type Columns, ColumnsBuilder } from './columns.js';
import { idAt, type SectionCells } from './section-cells.js';

const SECTION_SIZE = 16;
const LAYER_CELLS = SECTION_SIZE * SECTION_SIZE;
const TOP_LAYER = 1 << (SECTION_SIZE - 1);

/** Takes the sections of each quadrant's chunk from the bottom up. Id 0 is air. */
export function columnsOfSections(chunks: SectionCells[][], voxelOfId: Int32Array): Columns {
  const quadrants = chunks.map<ChunkRuns>((sections) => new ChunkRuns(sections));
  const builder = new ColumnsBuilder(quadrants.reduce((sum, chunk) => sum + chunk.maxRuns, 0));
  for (let z = 0; z < CHUNK_SIZE; z++) {
    for (let x = 0; x < CHUNK_SIZE; x++) {
      const chunk = quadrants[(x < SECTION_SIZE ? 0 : 1) + (z < SECTION_SIZE ? 0 : 2)];
      chunk.addColumn(builder, (x % SECTION_SIZE) + (z % SECTION_SIZE) * SECTION_SIZE, voxelOfId);
    }
  }
  return builder.finish();
}

/** Where the runs of one chunk's 16 × 16 columns end. */
class ChunkRuns {
  /** An upper bound, which allows for one run of air below each section. */
  maxRuns: number = 0;
  private readonly sections: SectionCells[];
  /** For each column of each section, a bit for each cell that ends a run. */
  private readonly ends: Int32Array;

  constructor(sections: SectionCells[]) {
    this.sections = sections;
    this.ends = new Int32Array(sections.length * LAYER_CELLS);
    for (let index = 0; index < sections.length; index++)
      this.maxRuns += LAYER_CELLS + findRunEnds(sections[index], this.ends, index * LAYER_CELLS);
  }

  addColumn(builder: ColumnsBuilder, column: number, voxelOfId: Int32Array): void {
    for (let index = 0; index < this.sections.length; index++) {
      const section = this.sections[index];
      const bottom = section.y * SECTION_SIZE;
      builder.push(bottom, AIR);
      for (let ends = this.ends[index * LAYER_CELLS + column]; ends !== 0; ends &= ends - 1) {
        const layer = lowestBit(ends);
        builder.push(bottom + layer + 1, voxelOfId[idAt(section, layer * LAYER_CELLS + column)]);
      }
    }
    builder.endColumn();
  }
}

/**
 * Fills in a section's `ends` from `first` on, and counts them. A cell ends a run if it differs from the cell above.
 * Every cell of the top layer ends a run too, and the builder joins the runs that continue.
 */
function findRunEnds(section: SectionCells, ends: Int32Array, first: number): number {
  const words = section.words;
  const layerWords = words.length >> 4;
  const cellBits = section.palette.length > 0 ? 4 : 16;
  let count = LAYER_CELLS;
  ends.fill(TOP_LAYER, first, first + LAYER_CELLS);
  // The columns that share a word are done together. A cell has at least four bits, so it can collect four layers.
  for (let word = 0; word < layerWords; word++) {
    for (let lowest = 0; lowest < SECTION_SIZE; lowest += 4) {
      let changes = 0;
      for (let layer = lowest; layer < Math.min(lowest + 4, SECTION_SIZE - 1); layer++) {
        const at = layer * layerWords + word;
        changes |= nonzeroCells(words[at] ^ words[at + layerWords], cellBits) << (layer - lowest);
      }
      count += countBits(changes);
      let column = first + word * (cellBits === 4 ? 8 : 2);
      for (let bit = 0; bit < 32; bit += cellBits, column++) ends[column] |= ((changes >>> bit) & 15) << lowest;
    }
  }
  return count;
}

/** Turns each non-zero cell of a word into 1. */
function nonzeroCells(word: number, cellBits: number): number {
  const lowBits = cellBits === 4 ? 0x77777777 : 0x7fff7fff;
  // A cell's top bit is set if it was, or if any of its other bits carries into it.
  return ((word | ((word & lowBits) + lowBits)) & ~lowBits) >>> (cellBits - 1);
}
