import { messageOf, show, VoxelightError } from '../../base/errors.js';
import { chunkOfColumns, heightmapOf } from '../../columns/chunks.js';
import { coarsenGround, type VoxelTraits } from '../../columns/coarsen.js';
import type { Columns } from '../../columns/columns.js';
import { findLamps } from '../../columns/find-lamps.js';
import type { Mixtures } from '../../columns/mixtures.js';
import { LAMP } from '../../columns/traits.js';
import { type Lamp, thinLamps } from '../../voxels/lamps.js';
import { CHUNK_SIZE, chunkBounds } from '../../voxels/space.js';
import { AIR, colorOf, glowOf, type Voxel } from '../../voxels/voxel.js';
import type { TerrainRequest, ChunkResult } from '../source/source.js';
import { CheckedWriter, type Top } from './checked-writer.js';
import { CoarseDecoratedChunk } from './coarse-decorated-chunk.js';
import { DecoratedChunk } from './decorated-chunk.js';
import type { Terrain } from './terrain.js';
import { TopSamples } from './top-samples.js';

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
  const coarseOf = (voxel: Voxel): Voxel => (voxel === AIR ? AIR : (traitsOf(voxel).coarse ?? voxel));
  const writer = new CheckedWriter(blocks.length, coarseOf);
  const callback = lod > 0 && terrain.farColumn ? 'farColumn' : 'column';
  const describeColumn = (x: number, z: number, out: CheckedWriter): Top => {
    try {
      refusePromise(terrain[callback]!(x, z, out, step));
    } catch (error) {
      result.problem ??= `${callback} failed at x = ${x}, z = ${z}, step ${step}: ${messageOf(error)}`;
      out.clearColumn();
    }
    return out.top;
  };

  const middles: Top[] = [];
  for (let z = chunkZ * CHUNK_SIZE; z < (chunkZ + 1) * CHUNK_SIZE; z++) {
    for (let x = chunkX * CHUNK_SIZE; x < (chunkX + 1) * CHUNK_SIZE; x++) {
      middles.push(describeColumn(middleOf(x, step), middleOf(z, step), writer));
      writer.endColumn();
    }
    yield;
  }
  const inBlocks = writer.finish();
  const { columns, waterOffset } =
    lod > 0 ? coarsenGround(inBlocks, step, traitsOf) : { columns: inBlocks, waterOffset: 0 };
  const lamps = lod > 0 ? [lampsOfColumns(inBlocks, request)] : [];
  result.waterOffset = waterOffset;
  if (lod === 0) result.heightmap = heightmapOf(columns, (voxel) => traitsOf(voxel).shadesSky);

  const ground = lod > 0 ? new TopSamples([chunkX * CHUNK_SIZE * step, chunkZ * CHUNK_SIZE * step], step) : undefined;
  const scratch = new CheckedWriter(blocks.length, coarseOf);
  const topAt = (x: number, z: number): Top => {
    scratch.clearColumn();
    return describeColumn(x, z, scratch);
  };
  yield* ground?.sample(middles, topAt) ?? [];

  const mixtures: (Mixtures | undefined)[] = [];
  for (const y of ys) {
    const chunk = chunkOfColumns(columns, y * CHUNK_SIZE);
    const place = { lod, x: chunkX, y, z: chunkZ };
    const far = ground && new CoarseDecoratedChunk(chunk, place, ground.copy(), blocks.length, traitsOf);
    const decorated = far ?? new DecoratedChunk(chunk, chunkBounds(chunkX, y, chunkZ), blocks.length);
    try {
      if (!far || terrain.decoratesFar) refusePromise(terrain.decorate?.(decorated, step));
    } catch (error) {
      result.problem ??= `decorate failed in the chunk from ${show(decorated.min)}: ${messageOf(error)}`;
    }
    if (far) lamps.push(far.lamps);
    mixtures.push(chunk.bits > 0 ? far?.tops.mixtures : undefined);
    result.chunks.push(chunk.pack());
    yield;
  }
  return lod > 0 ? { ...result, lamps: thinLamps(lamps.flat(), lod), mixtures } : result;
}

/** A column of cells takes its shape from the column of blocks in its middle. */
function middleOf(cell: number, step: number): number {
  return cell * step + (step >> 1);
}

function lampsOfColumns(columns: Columns, { lod, x: chunkX, z: chunkZ, blocks }: TerrainRequest): Lamp[] {
  const traits = Uint8Array.from([0, ...blocks.map(({ emitsLight }) => (emitsLight ? LAMP : 0))]);
  const standIns = Int32Array.from([AIR, ...blocks.map(({ coarse }, index) => coarse ?? index + 1)]);
  return findLamps(columns, traits, standIns).map(([x, y, z, voxel]) => [
    middleOf(chunkX * CHUNK_SIZE + x, 2 ** lod),
    y,
    middleOf(chunkZ * CHUNK_SIZE + z, 2 ** lod),
    voxel as Voxel,
  ]);
}

function refusePromise(returned: unknown): void {
  if (!(returned instanceof Promise)) return;
  returned.catch(() => {});
  throw new Error('it returned a promise, but must do its work before it returns');
}
