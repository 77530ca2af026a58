import { CHUNK_CELLS, CHUNK_MASK, CHUNK_SHIFT, CHUNK_SIZE } from '../../voxels/space.js';
import { GAME_CHUNK_SIZE } from '../anvil/region.js';
import { LAYER_CELLS, type ReadChunk } from './chunk-reader.js';

let scratch = new Uint16Array(0);

/** The blocks of a column of chunks in one array. All volumes share its memory, so only the newest is valid. */
export class ColumnVolume {
  /** The y of each chunk that may hold blocks. */
  readonly ys: Set<number>;
  /** In blocks. */
  readonly bottom: number;
  readonly ids: Uint16Array;

  /** `own` are the column's game chunks. */
  constructor(own: ReadChunk[]) {
    this.ys = new Set(own.flatMap(({ sections }) => sections.map(({ y }) => (y * GAME_CHUNK_SIZE) >> CHUNK_SHIFT)));
    const [lowest, highest] = this.ys.size > 0 ? [Math.min(...this.ys), Math.max(...this.ys)] : [0, -1];
    const cellCount = (highest - lowest + 1) * CHUNK_CELLS;
    this.bottom = lowest * CHUNK_SIZE;
    if (scratch.length < cellCount) scratch = new Uint16Array(cellCount);
    this.ids = scratch.subarray(0, cellCount).fill(0);
    for (const chunk of own) this.add(chunk);
  }

  /** Cells move two to a word. */
  private add({ position, sections }: ReadChunk): void {
    const [x, z] = position.map((value) => (value * GAME_CHUNK_SIZE) & CHUNK_MASK);
    const volumePairs = new Int32Array(this.ids.buffer);
    for (const section of sections) {
      const bottom = section.y * GAME_CHUNK_SIZE - this.bottom;
      const sectionPairs = new Int32Array(section.ids.buffer);
      for (let layer = 0; layer < GAME_CHUNK_SIZE; layer++) {
        for (let row = 0; row < GAME_CHUNK_SIZE; row++) {
          const inSection = layer * LAYER_CELLS + row * GAME_CHUNK_SIZE;
          const inVolume = ((bottom + layer) * CHUNK_SIZE + z + row) * CHUNK_SIZE + x;
          copyWords(sectionPairs, inSection >> 1, volumePairs, inVolume >> 1, GAME_CHUNK_SIZE >> 1);
        }
      }
    }
  }
}

function copyWords(source: Int32Array, from: number, target: Int32Array, to: number, count: number): void {
  for (let word = 0; word < count; word++) target[to + word] = source[from + word];
}
