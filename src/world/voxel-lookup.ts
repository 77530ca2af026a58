import type { ChunkMap } from '../voxels/chunk-map.js';
import type { Chunk } from '../voxels/chunk.js';
import { BOTTOM, type Bounds, boundsOfPoints, DIRECTIONS, NORMALS, TOP, type Vec3 } from '../voxels/space.js';
import { AIR, type Voxel } from '../voxels/voxel.js';
import { FULL_LEVEL, Kind } from './block-types/block-type.js';
import type { Blocks } from './block-types/blocks.js';
import { turnPoint } from './block-types/orientation.js';
import type { Model } from './model.js';

/** The part of a world that rays and sweeps read. */
export interface VoxelLookup {
  readonly blocks: Blocks;
  readonly layers: { edits: ChunkMap<Chunk>; terrain: ChunkMap<{ chunk: Chunk | undefined }> | undefined };
  voxelAt(x: number, y: number, z: number): Voxel;
}

export function lookupOfModel(model: Model, blocks: Blocks): VoxelLookup {
  const { grid } = model;
  return { blocks, layers: { edits: grid.chunks, terrain: undefined }, voxelAt: (x, y, z) => grid.get(x, y, z) };
}

/** A shape counts as under a liquid that is above it, with at most this many other shapes in between. */
export const MAX_SHAPES_UNDER_LIQUID = 7;

const WHOLE_CELL: readonly Bounds[] = [{ min: [0, 0, 0], max: [1, 1, 1] }];
const PLANT: Bounds = { min: [0.125, 0, 0.125], max: [0.875, 0.75, 0.875] };

/** The boxes that a voxel occupies within its cell, including the boxes that join its neighbours. */
export function boxesAt(source: VoxelLookup, x: number, y: number, z: number, voxel: Voxel): readonly Bounds[] {
  const { blocks } = source;
  const type = blocks.typeOf(voxel);
  if (!type) return WHOLE_CELL;
  const { shape } = type.block;
  if (type.level < FULL_LEVEL) return [{ min: [0, 0, 0], max: [1, liquidHeightAt(source, x, y, z), 1] }];
  if (shape === 'cube') return WHOLE_CELL;
  if (shape === 'cross')
    return [boundsOfPoints([PLANT.min, PLANT.max].map((corner) => turnPoint(type.variation, corner)))];
  return shape.filter(({ joins }) => {
    if (!joins) return true;
    const direction = DIRECTIONS.indexOf(joins);
    const [dx, dy, dz] = NORMALS[direction];
    const neighbor = source.voxelAt(x + dx, y + dy, z + dz);
    const joinsBack = blocks.typeOf(neighbor)?.faces.some((face) => face.joins === (direction ^ 1));
    return joinsBack || (neighbor !== AIR && blocks.kindOf(neighbor) === Kind.opaque);
  });
}

/**
 * The liquid at a point, or air: that of a liquid's cell below its surface, or the one that a shape stands in or under.
 */
export function liquidAtPoint(source: VoxelLookup, point: Readonly<Vec3>): Voxel {
  const [x, y, z] = point.map(Math.floor);
  for (let above = 0; above <= MAX_SHAPES_UNDER_LIQUID + 1; above++) {
    const type = source.blocks.typeOf(source.voxelAt(x, y + above, z));
    if (type?.liquid) return above > 0 || point[1] - y < liquidHeightAt(source, x, y, z) ? type.liquid : AIR;
    if (!type || type.kind < Kind.cutoutShape || (above > 0 && type.fullSides & (1 << BOTTOM))) break;
    if (type.fullSides & (1 << TOP)) break;
  }
  return AIR;
}

/** A liquid fills its cell, whatever its level, if there is more of it above. */
function liquidHeightAt(source: VoxelLookup, x: number, y: number, z: number): number {
  const [own, above] = [y, y + 1].map((height) => source.blocks.typeOf(source.voxelAt(x, height, z)));
  return above?.liquid === own!.liquid ? 1 : own!.level / FULL_LEVEL;
}
