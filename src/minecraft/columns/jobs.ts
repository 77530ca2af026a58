// The requests to a worker and their results. All these types can be posted.

import type { ErrorCode } from '../../base/errors.js';
import type { Work } from '../../base/worker-calls.js';
import type { Mixtures } from '../../columns/mixtures.js';
import type { Tile } from '../../columns/tile.js';
import type { PackedChunk } from '../../voxels/chunk.js';
import type { Lamp } from '../../voxels/lamps.js';
import type { Vec3 } from '../../voxels/space.js';
import type { ChunkPosition, StoredChunk } from '../anvil/region.js';
import type { EntitySettings } from '../entities/block-entities.js';
import type { IdNames } from '../game/numeric-ids.js';

export interface ReadSettings extends EntitySettings {
  /** The highest y that is shown. */
  cut: number;
  showsUnfinished: boolean;
  /** True for a dimension that is all cave. */
  keepsCaves: boolean;
  idNames: IdNames | undefined;
  /** The biomes of the save's data packs, each as `describeBiome` gives it. */
  biomes?: Map<string, string> | undefined;
}

/** Why one game chunk could not be read. */
export interface ChunkProblem {
  position: ChunkPosition;
  code: ErrorCode;
  problem: string;
  /** Whether it cost only some of the chunk's entities. */
  isPartial?: boolean;
}

/** Undefined stands for a chunk that does not exist. */
export type FetchedChunk = StoredChunk | ChunkProblem | undefined;

/** A retry uses nothing that is cached, not even a region's header or its size. */
export type ChunkFetcher = (
  positions: ChunkPosition[],
  isRetry: boolean,
  withEntities: boolean,
) => Promise<FetchedChunk[]>;

/** All the chunks that stand above one another at one LOD. */
export interface Column extends Pick<Tile, 'things' | 'deepBiomes'> {
  /** The chunks' voxels are indices into this list. */
  states: string[];
  /** The chunks by y. Empty chunks are left out. */
  chunks: Map<number, PackedChunk>;
  /** The biomes at the surface, with x changing fastest. Undefined where there is no game chunk. */
  biomes: (string | undefined)[];
  /** This field and the next three are as in `ChunkResult`. */
  lamps?: Lamp[];
  mixtures?: Mixtures | undefined;
  heightmap?: Int32Array<ArrayBuffer>;
  waterOffset: number;
}

/** A summary of some game chunks. */
export interface Survey {
  /** The game chunk with the most to see, and the y of its highest visible block. */
  fullest: { position: ChunkPosition; top: number } | undefined;
  hasUnfinished: boolean;
  chunks: ChunkSurvey[];
}

/** One game chunk, as seen from above. */
export interface ChunkSurvey {
  position: ChunkPosition;
  /** The y of its highest block, and of the top block in its median column. */
  top: number;
  ground: number;
  /** The y of the lowest water on top, if there is any. */
  water: number | undefined;
  /** The top blocks that nature does not place. */
  built: Vec3[];
}

export interface Jobs {
  column: { input: { lod: number; x: number; z: number }; output: Column };
  survey: { input: ChunkPosition[]; output: Survey };
}

export type Job<Kind extends keyof Jobs = keyof Jobs> = {
  [Each in Kind]: { kind: Each; input: Jobs[Each]['input']; settings: ReadSettings };
}[Kind];

export interface JobResult<Kind extends keyof Jobs = keyof Jobs> {
  output: Jobs[Kind]['output'];
  problems: ChunkProblem[];
}

export type JobWork = Work<Job, JobResult, Parameters<ChunkFetcher>, FetchedChunk[]>;
