import { isIntegerIn, show, VoxelightError } from '../base/errors.js';
import { TimeSlicer } from '../base/time-slicer.js';
import { type Cells, checkCells, chunkOfCells } from '../voxels/cells.js';
import type { Chunk } from '../voxels/chunk.js';
import { lampsOfChunk } from '../voxels/lamps.js';
import { type Box, checkBox, CHUNK_CELLS, chunkBounds, type ChunkPlace, coarseBounds } from '../voxels/space.js';
import { AIR } from '../voxels/voxel.js';
import type { Blocks } from './block-types/blocks.js';
import { clipChunk } from './grid/grid.js';
import type { PlacedModel } from './prop.js';
import type { ChunkSource } from './source/source.js';

/** Where a chunk is. At level n a cell is 2ⁿ blocks wide, and x, y and z count chunks of 32 such cells. */
export interface ChunkAddress {
  level: number;
  x: number;
  y: number;
  z: number;
}

/** A chunk's 32³ cells, the props that come and go with it, or both. Props count at level 0 alone. */
export type SourceChunk = (Cells & { props?: readonly PlacedModel[] }) | { props: readonly PlacedModel[] };

/** Chunks from anywhere: a server, a file, or a generator of your own. */
export interface Source {
  /** Everything outside this box is air, and is never requested. */
  bounds?: Box;
  /** The height of an endless sea around the source's blocks, which hides their cut edges. Default: none. */
  seaLevel?: number;
  /** How many levels the source serves, from 1 to 16. With 1, the default, only full detail is drawn. */
  levels?: number;
  /** How many chunks to ask for at a time. Default: 16. */
  concurrency?: number;
  /**
   * Returns the chunk, or null for air. After a throw or a rejection, the chunk is requested again later.
   */
  load(chunk: ChunkAddress, signal: AbortSignal): Promise<SourceChunk | null> | SourceChunk | null;
}

const MAX_LEVELS = 16;
const SLICE_MILLISECONDS = 6;

/** A user's source, with its options and its results checked. */
export function customSource(source: Source, blocks: Blocks): ChunkSource {
  const refuse = (problem: string): never => {
    throw new VoxelightError('invalid-argument', `A source's ${problem}.`);
  };
  if (typeof source?.load !== 'function')
    refuse(`load must be a function, not ${show(Reflect.get(Object(source), 'load'))}`);
  const { levels = 1, concurrency = 16, seaLevel } = source;
  if (!isIntegerIn(levels, 1, MAX_LEVELS))
    refuse(`levels must be a whole number from 1 to ${MAX_LEVELS}, not ${show(levels)}`);
  if (!isIntegerIn(concurrency, 1, 1024))
    refuse(`concurrency must be a whole number from 1 to 1024, not ${show(concurrency)}`);
  if (seaLevel !== undefined && !Number.isFinite(seaLevel)) refuse(`seaLevel must be a number, not ${show(seaLevel)}`);
  const bounds = source.bounds ? checkBox(source.bounds) : undefined;
  // A source that answers at once would otherwise never let a frame be drawn.
  const slicer = new TimeSlicer(SLICE_MILLISECONDS);

  const toChunk = (cells: SourceChunk | null, { lod, x, y, z }: ChunkPlace): Chunk | undefined => {
    if (cells === null) return undefined;
    if (cells === undefined) throw new Error('load gave nothing. For a chunk of air, give null');
    if (cells.props !== undefined && !Array.isArray(cells.props))
      throw new Error(`props must be a list, not ${show(cells.props)}`);
    if (cells.props && !('palette' in cells)) return undefined;
    checkCells(cells as Cells, CHUNK_CELLS, blocks.count);
    const chunk = chunkOfCells(cells as Cells);
    return bounds ? clipChunk(chunk, chunkBounds(x, y, z), coarseBounds(bounds, lod)) : chunk;
  };
  return {
    surroundings: { sky: 'earth', seaLevel },
    capacity: concurrency,
    lodCount: levels,
    bounds,
    loadsColumns: false,
    coarseFirst: false,
    async load({ lod, x, z, ys: [y] }, signal) {
      const cells = await source.load({ level: lod, x, y, z }, signal);
      // The cells are packed at once, so a source may reuse the array for its next chunk.
      const chunk = toChunk(cells, { lod, x, y, z });
      const lamps =
        chunk && lod > 0 ? lampsOfChunk(chunk, { lod, x, y, z }, (voxel) => blocks.emitsLight(voxel)) : undefined;
      const props = lod === 0 && cells?.props ? [[...cells.props]] : undefined;
      return slicer.run(() => ({ chunks: [chunk?.pack() ?? AIR], waterOffset: 0, lamps, props }));
    },
    rest() {},
  };
}
