// From the sections of Minecraft's chunks to the runs of a tile. Most of a bake's cells go through here.
import type { Section } from '../minecraft/anvil/game-chunk.js';
import { GAME_CHUNK_SHIFT, GAME_CHUNK_SIZE } from '../minecraft/anvil/region.js';
import { LAYER_CELLS, type ReadChunk } from '../minecraft/columns/chunk-reader.js';
import { quadrantOf } from '../tiles/format/address.js';
import { countBits, lowestBit } from '../world/bits.js';
import { CHUNK_SIZE } from '../world/space.js';
import { Columns } from '../world/terrain/columns.js';
import type { Voxel } from '../world/voxel.js';

const LAYER_PAIRS = LAYER_CELLS / 2;
const ALL_AIR = new Uint16Array(LAYER_CELLS * GAME_CHUNK_SIZE);
/** The lowest bit of each half of a word. */
const BOTH_HALVES = 0x00010001;

/** `voxels` has a different voxel for each id. */
export function columnsOfChunks(chunks: ReadChunk[], voxels: Voxel[]): Columns {
  const stacks = Array.from({ length: 4 }, (_, quadrant) => {
    const chunk = chunks.find(({ position: [x, z] }) => quadrantOf({ x, z }) === quadrant);
    return new SectionStack(chunk?.sections ?? []);
  });
  const columns = new Columns(stacks.reduce((sum, { runCount }) => sum + runCount, 0));
  for (let z = 0; z < CHUNK_SIZE; z++) {
    for (let side = 0; side < 2; side++)
      stacks[2 * (z >> GAME_CHUNK_SHIFT) + side].addRow(columns, z % GAME_CHUNK_SIZE, voxels);
  }
  return columns;
}

/** A game chunk's sections, with air in the place of missing ones, and with one of air below them. */
class SectionStack {
  runCount = 0;
  private readonly lowest: number;
  private readonly ids: Uint16Array[];
  /** For each column of each section, a bit for each cell that differs from the one above it, and so ends a run. */
  private readonly ends: Uint16Array;

  constructor(sections: Section[]) {
    this.lowest = (sections.at(0)?.y ?? 0) - 1;
    this.ids = [ALL_AIR];
    for (const { y, ids } of sections) {
      while (this.lowest + this.ids.length < y) this.ids.push(ALL_AIR);
      this.ids.push(ids);
    }
    const ends = new Int32Array(this.ids.length * LAYER_PAIRS);
    for (let index = 0; index < this.ids.length; index++) {
      const above = this.ids.at(index + 1) ?? ALL_AIR;
      this.runCount += findRunEnds(pairsOf(this.ids[index]), pairsOf(above), ends, index * LAYER_PAIRS);
    }
    this.ends = new Uint16Array(ends.buffer);
  }

  addRow(columns: Columns, z: number, voxelOfId: Voxel[]): void {
    const { ends, lowest } = this;
    const { tops, voxels } = columns;
    let run = columns.runCount;
    for (let column = z * GAME_CHUNK_SIZE; column < (z + 1) * GAME_CHUNK_SIZE; column++) {
      for (let index = 0; index < this.ids.length; index++) {
        const ids = this.ids[index];
        const bottom = (lowest + index) * GAME_CHUNK_SIZE;
        for (let remaining = ends[index * LAYER_CELLS + column]; remaining !== 0; remaining &= remaining - 1) {
          const layer = lowestBit(remaining);
          voxels[run] = voxelOfId[ids[layer * LAYER_CELLS + column]];
          tops[run++] = bottom + layer + 1;
        }
      }
      columns.endColumnAt(run);
    }
  }
}

function pairsOf(ids: Uint16Array): Int32Array {
  return new Int32Array(ids.buffer);
}

/** Fills in a section's `ends` from `first` on, and counts them. It does two columns at a time, one in each half. */
function findRunEnds(section: Int32Array, sectionAbove: Int32Array, ends: Int32Array, first: number): number {
  let count = 0;
  for (let pair = 0; pair < LAYER_PAIRS; pair++) {
    let bits = 0;
    for (let y = GAME_CHUNK_SIZE - 1, above = sectionAbove[pair]; y >= 0; y--) {
      const cells = section[y * LAYER_PAIRS + pair];
      const change = cells ^ above;
      // The top bit of a half is set if it was, or if any of its other bits carries into it.
      bits = (bits << 1) | (((change | ((change & 0x7fff7fff) + 0x7fff7fff)) >>> 15) & BOTH_HALVES);
      above = cells;
    }
    ends[first + pair] = bits;
    count += countBits(bits);
  }
  return count;
}
