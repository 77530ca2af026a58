import type { StoredChunk } from '../renderer/chunks/chunk-store.js';
import { FULL_ROW, lowestBit } from '../world/bits.js';
import { Kind } from '../world/block-types/block-type.js';
import { CHUNK_MASK, CHUNK_ROWS, CHUNK_SHIFT, CHUNK_SIZE, NORMALS, type Vec3, vec3 } from '../world/space.js';
import { AIR, MAX_LIGHT, toLinear } from '../world/voxel.js';
import type { World } from '../world/world.js';
import { distanceTo } from '../lod/node.js';

/** Beyond the nearest so many, glowing cells still give light, but only to the paths that happen to hit them. */
const MAX_LAMPS = 2 ** 15;
/** These two are as in `wgsl/photo/lights.wgsl` and `wgsl/point-lights`. The first only steers the picking. */
const [USUAL_GLOW, POINT_LIGHT_STRENGTH] = [10, 2.2];

/**
 * The lights that paths aim at, as `LAMP_WORDS` numbers each, and the radius within which every glowing cell is one.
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
        const light = blocks.lightOf(voxel).map((level) => (level / MAX_LIGHT) ** 2 * USUAL_GLOW);
        for (let left = same; left !== 0; left &= left - 1) {
          const x = place.x * CHUNK_SIZE + lowestBit(left);
          if (NORMALS.some(([dx, dy, dz]) => isOpen(x + dx, y + dy, z + dz)))
            cells.push([...relative([x + 0.5, y + 0.5, z + 0.5]), ...light, 0]);
        }
      });
    }
  }
  const moving = Array.from(world.lights, ({ position, color, intensity, range }) => [
    ...relative(position),
    ...color.map((channel) => toLinear(channel) * intensity * POINT_LIGHT_STRENGTH),
    range,
  ]);
  const lamps = [...cells.filter(([x, y, z]) => Math.hypot(x, y, z) < radius), ...moving];
  return { lamps: lamps.filter((lamp) => lamp.every(Number.isFinite)), radius };
}
