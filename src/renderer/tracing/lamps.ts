// The lamps that photos and bounce light aim their shadow rays at.

import { FULL_ROW, lowestBit } from '../../base/bits.js';
import { getOrMake } from '../../base/get-or-make.js';
import type { Chunk } from '../../voxels/chunk.js';
import {
  type Bounds,
  CHUNK_MASK,
  CHUNK_ROWS,
  CHUNK_SHIFT,
  CHUNK_SIZE,
  grow,
  intersect,
  NORMALS,
  sizeOf,
  unite,
  type Vec3,
  vec3,
} from '../../voxels/space.js';
import { AIR, colorOf, MAX_LIGHT, toLinear, type Voxel } from '../../voxels/voxel.js';
import { Kind } from '../../world/block-types/block-type.js';
import type { Blocks } from '../../world/block-types/blocks.js';
import { boundsOfFace } from '../../world/block-types/faces.js';
import type { PointLight } from '../../world/point-light.js';
import { POINT_LIGHT_STRENGTH } from '../point-lights/layouts.js';
import { COLOR_GLOW, CUBE_GLOW, SHAPE_GLOW } from './layouts.js';

/** As `LampRecord`. */
export interface Lamp {
  center: Vec3;
  range: number;
  light: Vec3;
  isMoving?: number;
  half: Vec3;
}

/** The voxels of a world or of a model. */
interface Cells {
  blocks: Blocks;
  voxelAt(x: number, y: number, z: number): Voxel;
}

const CELL: Bounds = { min: [0, 0, 0], max: [1, 1, 1] };
/** In cells. The margin gives a flat shape's box some thickness. */
const BOX_MARGIN = 1 / 256;
/** A shape's radiance times its area. So a lantern gives as much light as a torch of the same level. */
const SHAPE_POWER = 30;

export function areaOf({ half: [x, y, z] }: Pick<Lamp, 'half'>): number {
  return 8 * (x * y + y * z + z * x);
}

export function boxOf({ min, max }: Bounds): Pick<Lamp, 'center' | 'half'> {
  return { center: vec3((axis) => (min[axis] + max[axis]) / 2), half: vec3((axis) => sizeOf({ min, max })[axis] / 2) };
}

/** A program may set the elements of a light's or a prop's position to NaN. */
export function isFiniteLamp({ center, half, light }: Lamp): boolean {
  return [...center, ...half, ...light].every(Number.isFinite);
}

export function lampOfLight({ position, color, intensity, range }: PointLight): Lamp {
  const light = vec3((channel) => toLinear(color[channel]) * intensity * POINT_LIGHT_STRENGTH);
  return { center: [...position], range, light, isMoving: 1, half: [0, 0, 0] };
}

/** A lamp for each glowing cell of a chunk that is not walled in. `place` is the chunk's, in chunks. */
export function lampsInChunk(cells: Cells, chunk: Chunk, place: Readonly<Vec3>): Lamp[] {
  const { blocks } = cells;
  const isOpen = (x: number, y: number, z: number): boolean => {
    const voxel = cells.voxelAt(x, y, z);
    return voxel === AIR || blocks.kindOf(voxel) !== Kind.opaque;
  };
  const lamps: Lamp[] = [];
  const lampOfVoxel = new Map<Voxel, Lamp>();
  for (let row = 0; row < CHUNK_ROWS; row++) {
    const [y, z] = [place[1] * CHUNK_SIZE + (row >> CHUNK_SHIFT), place[2] * CHUNK_SIZE + (row & CHUNK_MASK)];
    chunk.forEachValue(row, FULL_ROW, (voxel, same) => {
      if (!blocks.emitsLight(voxel) || blocks.coarseKindOf(voxel) === Kind.translucent) return;
      const lamp = getOrMake(lampOfVoxel, voxel, () => lampInCell(blocks, voxel));
      for (let left = same; left !== 0; left &= left - 1) {
        const x = place[0] * CHUNK_SIZE + lowestBit(left);
        if (NORMALS.some(([dx, dy, dz]) => isOpen(x + dx, y + dy, z + dz)))
          lamps.push({ ...lamp, center: [x + lamp.center[0], y + lamp.center[1], z + lamp.center[2]] });
      }
    });
  }
  return lamps;
}

/** The lamp of a glowing voxel in the cell at the origin. An invisible one shines as a moving light does. */
function lampInCell(blocks: Blocks, voxel: Voxel): Lamp {
  const levels = blocks.lightOf(voxel);
  const scaled = (radiance: number): Vec3 => vec3((channel) => (levels[channel] / MAX_LIGHT) ** 3 * radiance);
  const faces = blocks.typeOf(voxel)?.faces;
  if (!blocks.typeOf(voxel)) {
    const radiance = (Math.max(...levels) / MAX_LIGHT) ** 2 * COLOR_GLOW;
    return { ...boxOf(CELL), range: 0, light: vec3((channel) => toLinear(colorOf(voxel)![channel]) * radiance) };
  }
  if (blocks.isInvisible(voxel))
    return { ...boxOf(grow(CELL, -0.5)), range: Math.max(...levels), light: scaled(POINT_LIGHT_STRENGTH) };
  if (blocks.kindOf(voxel) < Kind.cutoutShape || !faces?.length)
    return { ...boxOf(CELL), range: 0, light: scaled(CUBE_GLOW) };

  // A plant is moved about within its cell. Only a cube's box is the whole cell, which is how the shaders know cubes.
  const around = faces.some(({ isPlant }) => isPlant) ? grow(CELL, -0.25) : faces.map(boundsOfFace).reduce(unite);
  const { min, max } = grow(intersect(CELL, around), BOX_MARGIN);
  const box = boxOf({ min, max: vec3((axis) => Math.max(min[axis], max[axis])) });
  return { ...box, range: 0, light: scaled(Math.min(SHAPE_GLOW, Math.max(CUBE_GLOW, SHAPE_POWER / areaOf(box)))) };
}
