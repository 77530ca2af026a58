import { FULL_ROW, lowestBit } from '../base/bits.js';
import { getOrMake } from '../base/get-or-make.js';
import { distanceTo } from '../lod/node.js';
import type { StoredChunk } from '../renderer/chunks/chunk-store.js';
import {
  type Bounds,
  CHUNK_MASK,
  CHUNK_ROWS,
  CHUNK_SHIFT,
  CHUNK_SIZE,
  grow,
  intersect,
  NORMALS,
  unite,
  type Vec3,
  vec3,
} from '../voxels/space.js';
import { AIR, MAX_LIGHT, toLinear, type Voxel } from '../voxels/voxel.js';
import { Kind } from '../world/block-types/block-type.js';
import type { Blocks } from '../world/block-types/blocks.js';
import { boundsOfFace } from '../world/block-types/faces.js';
import type { World } from '../world/world.js';

/**
 * The most glowing cells that paths sample directly. Further cells give light only to the paths that happen to hit
 * them.
 */
const MAX_LAMPS = 2 ** 15;
/**
 * Both values match `wgsl/photo/lights.wgsl` and `wgsl/point-lights`. `USUAL_GLOW` only weights the choice of a light.
 */
const [USUAL_GLOW, POINT_LIGHT_STRENGTH] = [10, 2.2];
const CELL: Bounds = { min: [0, 0, 0], max: [1, 1, 1] };
/** In cells. The margin gives a flat shape's box some thickness. */
const BOX_MARGIN = 1 / 256;

/**
 * The lights that paths sample directly, as `LAMP_WORDS` numbers each, and the radius within which every glowing cell
 * is listed.
 */
export function gatherLamps(
  world: World,
  chunks: StoredChunk[],
  cameraCell: Vec3,
): { lamps: number[][]; radius: number } {
  const { blocks } = world;
  const relative = (point: Vec3): Vec3 => vec3((axis) => point[axis] - cameraCell[axis]);
  const isOpen = (x: number, y: number, z: number): boolean => {
    const voxel = world.voxelAt(x, y, z);
    return voxel === AIR || blocks.kindOf(voxel) !== Kind.opaque;
  };
  const cells: number[][] = [];
  const lampOfVoxel = new Map<Voxel, number[]>();
  let radius = 2 ** 30;
  const glowing = chunks.filter(({ sources }) => sources);
  for (const place of glowing.sort((a, b) => distanceTo(a, cameraCell) - distanceTo(b, cameraCell))) {
    if (cells.length >= MAX_LAMPS) {
      radius = distanceTo(place, cameraCell);
      break;
    }
    const chunk = world.chunkAt(place.x, place.y, place.z);
    for (let row = 0; row < CHUNK_ROWS; row++) {
      const [y, z] = [place.y * CHUNK_SIZE + (row >> CHUNK_SHIFT), place.z * CHUNK_SIZE + (row & CHUNK_MASK)];
      chunk?.forEachValue(row, FULL_ROW, (voxel, same) => {
        if (!blocks.emitsLight(voxel) || blocks.coarseKindOf(voxel) === Kind.translucent) return;
        const [centerX, centerY, centerZ, ...rest] = getOrMake(lampOfVoxel, voxel, () => lampInCell(blocks, voxel));
        for (let left = same; left !== 0; left &= left - 1) {
          const x = place.x * CHUNK_SIZE + lowestBit(left);
          if (NORMALS.some(([dx, dy, dz]) => isOpen(x + dx, y + dy, z + dz)))
            cells.push([...relative([x + centerX, y + centerY, z + centerZ]), ...rest]);
        }
      });
    }
  }
  const moving = Array.from(world.lights, ({ position, color, intensity, range }) => [
    ...relative(position),
    ...color.map((channel) => toLinear(channel) * intensity * POINT_LIGHT_STRENGTH),
    range,
    0,
    0,
    0,
  ]);
  const lamps = [
    ...cells.filter((lamp) => Math.hypot(...vec3((axis) => Math.floor(lamp[axis]) + 0.5)) < radius),
    ...moving,
  ];
  return { lamps: lamps.filter((lamp) => lamp.every(Number.isFinite)), radius };
}

/**
 * The lamp of a glowing voxel in the cell at the origin. Rays aim at the box around a shape's faces, as most of those to
 * its whole cell would miss a torch. No ray can hit an invisible lamp, so it shines as a moving light does.
 */
function lampInCell(blocks: Blocks, voxel: Voxel): number[] {
  const levels = blocks.lightOf(voxel).map((level) => level / MAX_LIGHT);
  if (blocks.isInvisible(voxel)) {
    const range = Math.max(...blocks.lightOf(voxel));
    return [0.5, 0.5, 0.5, ...levels.map((level) => level ** 3 * POINT_LIGHT_STRENGTH), range, 0, 0, 0];
  }
  const faces = blocks.typeOf(voxel)?.faces ?? [];
  // A plant is moved about within its cell. Only a cube's box is the whole cell, which is how the shader knows cubes.
  const around = faces.some(({ isPlant }) => isPlant)
    ? CELL
    : faces.map(boundsOfFace).reduce<Bounds | undefined>(unite, undefined);
  const isCube = blocks.kindOf(voxel) < Kind.cutoutShape;
  const { min, max } = isCube ? CELL : intersect(grow(CELL, -BOX_MARGIN / 4), grow(around ?? CELL, BOX_MARGIN));
  return [
    ...vec3((axis) => Math.min(1 - BOX_MARGIN, Math.max(BOX_MARGIN, (min[axis] + max[axis]) / 2))),
    ...levels.map((level) => level ** 2 * USUAL_GLOW),
    0,
    ...vec3((axis) => Math.max(0, max[axis] - min[axis]) / 2),
  ];
}
