import { messageOf, show, VoxelightError } from '../../base/errors.js';
import { type Lamp, thinLamps } from '../../voxels/lamps.js';
import { CHUNK_SIZE, chunkBounds } from '../../voxels/space.js';
import { colorOf, glowOf, type Voxel } from '../../voxels/voxel.js';
import type { TerrainRequest, ChunkResult, VoxelTraits } from '../source/source.js';
import { chunkFromRuns } from './chunk-from-runs.js';
import { CoarseDecoratedChunk } from './coarse-decorated-chunk.js';
import { coarsen } from './coarsen.js';
import { CheckedWriter, ColumnRuns, heightmapOf, lampsNearTop } from './column-runs.js';
import { DecoratedChunk } from './decorated-chunk.js';
import type { Terrain } from './terrain.js';

const OPAQUE_COLOR: VoxelTraits = { isTranslucent: false, shadesSky: true, skyAbsorb: 0 };
const GLOWING_COLOR: VoxelTraits = { ...OPAQUE_COLOR, emitsLight: true };
const TRANSLUCENT_COLOR: VoxelTraits = { isTranslucent: true, shadesSky: true, skyAbsorb: 1 };

export function checkTerrain(terrain: Terrain): Terrain {
  for (const name of ['column', 'decorate', 'farColumn'] as const) {
    const callback: unknown = Reflect.get(Object(terrain), name);
    if (typeof callback === 'function' || (callback === undefined && name !== 'column')) continue;
    throw new VoxelightError('invalid-argument', `A terrain's ${name} must be a function, not ${show(callback)}.`);
  }
  return terrain;
}

/** Makes the chunks of one request. It yields between rows of columns and between chunks, so its caller can pause. */
export function* generateChunks(terrain: Terrain, request: TerrainRequest): Iterator<void, ChunkResult> {
  const { lod, x: chunkX, z: chunkZ, ys, blocks } = request;
  const step = 2 ** lod;
  const traitsOf = (voxel: Voxel): VoxelTraits =>
    blocks[voxel - 1] ??
    (colorOf(voxel)![3] < 255 ? TRANSLUCENT_COLOR : glowOf(voxel) > 0 ? GLOWING_COLOR : OPAQUE_COLOR);
  const result: ChunkResult = { chunks: [], waterOffset: 0 };
  const writer = new CheckedWriter(blocks.length);
  const callback = lod > 0 && terrain.farColumn ? 'farColumn' : 'column';

  const runsAt = (x: number, z: number): ColumnRuns => {
    try {
      refusePromise(terrain[callback]!(x, z, writer, step));
      return writer.take();
    } catch (error) {
      result.problem ??= `${callback} failed at x = ${x}, z = ${z}, step ${step}: ${messageOf(error)}`;
      writer.take();
      return new ColumnRuns();
    }
  };

  const columns: ColumnRuns[] = [];
  const lamps: Lamp[][] = [];
  for (let z = chunkZ * CHUNK_SIZE; z < (chunkZ + 1) * CHUNK_SIZE; z++) {
    for (let x = chunkX * CHUNK_SIZE; x < (chunkX + 1) * CHUNK_SIZE; x++) {
      const [blockX, blockZ] = [x * step + (step >> 1), z * step + (step >> 1)];
      const runs = runsAt(blockX, blockZ);
      if (lod > 0) lamps.push(lampsNearTop(runs, blockX, blockZ, (voxel) => traitsOf(voxel).emitsLight === true));
      const coarse = lod > 0 ? coarsen(runs, step, traitsOf) : undefined;
      columns.push(coarse?.runs ?? runs);
      result.waterOffset = coarse?.waterOffset ?? result.waterOffset;
    }
    yield;
  }
  if (lod === 0) result.heightmap = heightmapOf(columns, (voxel) => traitsOf(voxel).shadesSky);

  for (const y of ys) {
    const chunk = chunkFromRuns(columns, y * CHUNK_SIZE);
    const far =
      lod > 0 ? new CoarseDecoratedChunk(chunk, { lod, x: chunkX, y, z: chunkZ }, blocks.length, traitsOf) : undefined;
    const decorated = far ?? new DecoratedChunk(chunk, chunkBounds(chunkX, y, chunkZ), blocks.length);
    try {
      if (!far || terrain.decoratesFar) refusePromise(terrain.decorate?.(decorated, step));
    } catch (error) {
      result.problem ??= `decorate failed in the chunk from ${show(decorated.min)}: ${messageOf(error)}`;
    }
    if (far) lamps.push(far.lamps);
    result.chunks.push(chunk.pack());
    yield;
  }
  if (lod > 0) result.lamps = thinLamps(lamps.flat(), lod);
  return result;
}

function refusePromise(returned: unknown): void {
  if (!(returned instanceof Promise)) return;
  returned.catch(() => {});
  throw new Error('it returned a promise, but must do its work before it returns');
}
