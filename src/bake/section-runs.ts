// From the sections of Minecraft's chunks to the runs of a tile. Most of a bake's cells go through here.
import type { Section } from '../minecraft/anvil/game-chunk.js';
import { GAME_CHUNK_SHIFT, GAME_CHUNK_SIZE } from '../minecraft/anvil/region.js';
import { LAYER_CELLS, type ReadChunk } from '../minecraft/columns/chunk-reader.js';
import { quadrantOf } from '../tiles/format/address.js';
import { lowestBit } from '../world/bits.js';
import { CHUNK_ROWS, CHUNK_SIZE } from '../world/space.js';
import { Columns } from '../world/terrain/columns.js';
import { AIR, type Voxel } from '../world/voxel.js';

/** A game chunk's sections. For each of their columns, `ends` has a bit for each cell that is the last of a run. */
interface Stack {
  sections: Section[];
  ends: Uint16Array;
}

const USUAL_RUNS = 32;
const LAYER_PAIRS = LAYER_CELLS / 2;
const TOP_LAYER = GAME_CHUNK_SIZE - 1;
/** The lowest bit of each half of a word. */
const BOTH_HALVES = 0x00010001;

/** `voxels` has the voxel for each id. */
export function columnsOfChunks(chunks: ReadChunk[], voxels: Voxel[]): Columns {
  const stacks = [0, 1, 2, 3].map((quadrant) =>
    stackOf(chunks.find(({ position: [x, z] }) => quadrantOf({ x, z }) === quadrant)?.sections ?? []),
  );
  const columns = new Columns(USUAL_RUNS * CHUNK_ROWS);
  for (let z = 0; z < CHUNK_SIZE; z++) {
    const [left, rowStart] = [2 * (z >> GAME_CHUNK_SHIFT), (z % GAME_CHUNK_SIZE) * GAME_CHUNK_SIZE];
    addRow(columns, stacks[left], rowStart, voxels);
    addRow(columns, stacks[left + 1], rowStart, voxels);
  }
  return columns;
}

function stackOf(sections: Section[]): Stack {
  const ends = new Int32Array(sections.length * LAYER_PAIRS);
  for (const [index, { ids }] of sections.entries()) findRunEnds(new Int32Array(ids.buffer), ends, index * LAYER_PAIRS);
  return { sections, ends: new Uint16Array(ends.buffer) };
}

/** It does two columns at a time, one in each half of a word. */
function findRunEnds(pairs: Int32Array, ends: Int32Array, first: number): void {
  for (let pair = 0; pair < LAYER_PAIRS; pair++) {
    let bits = BOTH_HALVES << TOP_LAYER;
    for (let y = 0, below = pairs[pair]; y < TOP_LAYER; y++) {
      const above = pairs[pair + (y + 1) * LAYER_PAIRS];
      const change = below ^ above;
      // The top bit of a half is set if it was, or if any of the others carries into it.
      const isChanged = (change | ((change & 0x7fff7fff) + 0x7fff7fff)) >>> 15;
      bits |= (isChanged & BOTH_HALVES) << y;
      below = above;
    }
    ends[first + pair] = bits;
  }
}

/** Adds the 16 columns that start at `rowStart` in each layer. */
function addRow(columns: Columns, { sections, ends }: Stack, rowStart: number, voxels: Voxel[]): void {
  for (let column = rowStart; column < rowStart + GAME_CHUNK_SIZE; column++) {
    for (let index = 0; index < sections.length; index++) {
      const { y, ids } = sections[index];
      const bottom = y * GAME_CHUNK_SIZE;
      if (index === 0 || sections[index - 1].y !== y - 1) columns.push(bottom, AIR);
      for (let remaining = ends[index * LAYER_CELLS + column]; remaining !== 0; remaining &= remaining - 1) {
        const layer = lowestBit(remaining);
        columns.push(bottom + layer + 1, voxels[ids[layer * LAYER_CELLS + column]]);
      }
    }
    columns.endColumn();
  }
}
