import { CHUNK_SHIFT, CHUNK_SIZE, type Vec3 } from '../../voxels/space.js';
import { GAME_CHUNK_SIZE } from '../anvil/region.js';
import type { StateVolume } from '../game/connect.js';
import { LAYER_CELLS, type ReadChunk } from './chunk-reader.js';

let scratch = new Uint16Array(0);

/** The blocks of a column of chunks in one array. All volumes share its memory, so only the newest is valid. */
export class ColumnVolume implements StateVolume {
  /** The y of each chunk that may hold blocks. */
  readonly ys: Set<number>;
  /** In blocks. */
  readonly origin: Vec3;
  readonly size: Vec3;
  readonly ids: Uint16Array;

  /** `own` are the column's game chunks. Cells move two to a word, so the margin must be even. */
  constructor(chunkX: number, chunkZ: number, own: ReadChunk[], margin = 0) {
    this.ys = new Set(own.flatMap(({ sections }) => sections.map(({ y }) => (y * GAME_CHUNK_SIZE) >> CHUNK_SHIFT)));
    const [lowest, highest] = this.ys.size > 0 ? [Math.min(...this.ys), Math.max(...this.ys)] : [0, -1];
    const [side, height] = [CHUNK_SIZE + 2 * margin, (highest - lowest + 1) * CHUNK_SIZE];
    this.origin = [chunkX * CHUNK_SIZE - margin, lowest * CHUNK_SIZE, chunkZ * CHUNK_SIZE - margin];
    this.size = [side, height, side];
    if (scratch.length < side * height * side) scratch = new Uint16Array(side * height * side);
    this.ids = scratch.subarray(0, side * height * side).fill(0);
    for (const chunk of own) this.copy('in', chunk);
  }

  /** Copies the part of a game chunk that falls within the volume into it, or back out. */
  copy(direction: 'in' | 'out', { position, sections }: ReadChunk): void {
    const [side, height] = this.size;
    const [x, z] = [position[0] * GAME_CHUNK_SIZE - this.origin[0], position[1] * GAME_CHUNK_SIZE - this.origin[2]];
    const [fromX, toX] = [Math.max(0, -x), Math.min(GAME_CHUNK_SIZE, side - x)];
    const [fromZ, toZ] = [Math.max(0, -z), Math.min(GAME_CHUNK_SIZE, side - z)];
    const volumePairs = new Int32Array(this.ids.buffer);
    for (const section of sections) {
      const bottom = section.y * GAME_CHUNK_SIZE - this.origin[1];
      const sectionPairs = new Int32Array(section.ids.buffer);
      for (let layer = 0; layer < GAME_CHUNK_SIZE && bottom >= 0 && bottom < height; layer++) {
        for (let row = fromZ; row < toZ; row++) {
          const inSection = (layer * LAYER_CELLS + row * GAME_CHUNK_SIZE + fromX) >> 1;
          const inVolume = (((bottom + layer) * side + z + row) * side + x + fromX) >> 1;
          if (direction === 'in') copyWords(sectionPairs, inSection, volumePairs, inVolume, (toX - fromX) >> 1);
          else copyWords(volumePairs, inVolume, sectionPairs, inSection, (toX - fromX) >> 1);
        }
      }
    }
  }
}

function copyWords(source: Int32Array, from: number, target: Int32Array, to: number, count: number): void {
  for (let word = 0; word < count; word++) target[to + word] = source[from + word];
}
