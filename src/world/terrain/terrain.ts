import type { Box, Vec3 } from '../../voxels/space.js';
import type { Voxel } from '../../voxels/voxel.js';

/** Takes one column's runs, from the bottom up. The first reaches down without end, and above the last is air. */
export interface ColumnWriter {
  /** Fills up to, not including, `y`. A run that would end no higher than the last one is ignored. */
  fillTo(y: number, voxel: Voxel): void;
}

/** One 32³ chunk of fresh terrain, in world coordinates. Outside it, reads give air and writes are dropped. */
export interface TerrainChunk {
  readonly min: Readonly<Vec3>;
  readonly max: Readonly<Vec3>;
  /** The one value that all the chunk's cells hold, or null. */
  readonly uniform: Voxel | null;
  get(x: number, y: number, z: number): Voxel;
  set(x: number, y: number, z: number, voxel: Voxel): void;
  fill(box: Box, voxel: Voxel): void;
}

/** An endless landscape. Each callback must give the same result whenever it is called for the same place. */
export interface Terrain {
  /** Describes the column at x, z. `step` is the width of the cells that it will stand for: above 1 in far rings. */
  column(x: number, z: number, out: ColumnWriter, step: number): void;
  /**
   * Adds caves, ores and trees. Something that crosses chunk borders is drawn whole from every chunk that it may touch,
   * and each keeps its part. `step` is 1, unless `decoratesFar` is set.
   */
  decorate?(chunk: TerrainChunk, step?: number): void;
  /**
   * Whether `decorate` is called in far rings too. There a chunk is 32 × `step` blocks wide, and is still written in
   * blocks. Each cell keeps the blocks that are written to the column at its middle, and every lamp shines wherever it
   * is. The columns at multiples of `step / 2` add to its colour from above.
   */
  decoratesFar?: boolean;
  /** Takes the place of `column` where `step` is above 1. */
  farColumn?(x: number, z: number, out: ColumnWriter, step: number): void;
}

export interface TerrainOptions {
  /** How many workers to start. Default: one less than the machine's cores, from 2 to 6. */
  workerCount?: number;
  /** How long a worker may take over one column of chunks before it counts as hung. Default: 5. */
  timeoutSeconds?: number;
  /** Without workers, how long to generate before giving the main thread back. Default: 5. */
  sliceMilliseconds?: number;
}
