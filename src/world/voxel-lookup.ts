import { type Blocks, Kind } from './blocks.js';
import type { Chunk } from './chunk.js';
import type { ChunkMap } from './chunk-map.js';
import { type Bounds, DIRECTIONS, NORMALS } from './space.js';
import { AIR, type Voxel } from './voxel.js';

/** What rays and sweeps need of a world. */
export interface VoxelLookup {
  readonly blocks: Blocks;
  readonly layers: { edits: ChunkMap<Chunk>; terrain: ChunkMap<{ chunk: Chunk | undefined }> | undefined };
  voxelAt(x: number, y: number, z: number): Voxel;
}

export const WHOLE_CELL: readonly Bounds[] = [{ min: [0, 0, 0], max: [1, 1, 1] }];
const PLANT: readonly Bounds[] = [{ min: [0.125, 0, 0.125], max: [0.875, 0.75, 0.875] }];

/** The boxes, within its cell, that a voxel takes up there: with those that join its neighbours, as they are drawn. */
export function boxesAt(source: VoxelLookup, x: number, y: number, z: number, voxel: Voxel): readonly Bounds[] {
  const { blocks } = source;
  const shape = blocks.get(voxel)?.shape ?? 'cube';
  if (typeof shape === 'string') return shape === 'cube' ? WHOLE_CELL : PLANT;
  return shape.filter(({ joins }) => {
    if (!joins) return true;
    const direction = DIRECTIONS.indexOf(joins);
    const [dx, dy, dz] = NORMALS[direction];
    const neighbor = source.voxelAt(x + dx, y + dy, z + dz);
    const other = blocks.get(neighbor)?.shape;
    if (typeof other === 'object') return other.some((box) => box.joins === DIRECTIONS[direction ^ 1]);
    return neighbor !== AIR && blocks.kindOf(neighbor) === Kind.opaque;
  });
}
