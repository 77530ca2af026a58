import { type Clip, cutChunk, isWithin } from '../lod/clip.js';
import { distanceTo } from '../lod/node.js';
import type { StoredChunk } from '../renderer/chunks/chunk-store.js';
import { isFiniteLamp, type Lamp, lampOfLight, lampsInChunk } from '../renderer/tracing/lamps.js';
import { type Vec3, vec3 } from '../voxels/space.js';
import type { World } from '../world/world.js';

/**
 * The most glowing cells that paths sample directly. Further cells give light only to the paths that happen to hit
 * them.
 */
const MAX_LAMPS = 2 ** 15;

/**
 * The lights that paths sample directly, relative to the camera's cell, and the radius within which every glowing cell
 * is listed.
 */
export function gatherLamps(
  world: World,
  chunks: StoredChunk[],
  cameraCell: Vec3,
  clip: Clip,
): { lamps: Lamp[]; radius: number } {
  const relative = (lamp: Lamp): Lamp => ({ ...lamp, center: vec3((axis) => lamp.center[axis] - cameraCell[axis]) });
  const cells: Lamp[] = [];
  let radius = 2 ** 30;
  const glowing = chunks.filter(({ sources }) => sources);
  for (const place of glowing.sort((a, b) => distanceTo(a, cameraCell) - distanceTo(b, cameraCell))) {
    if (cells.length >= MAX_LAMPS) {
      radius = distanceTo(place, cameraCell);
      break;
    }
    const { x, y, z } = place;
    const chunk = cutChunk(world.chunkAt(x, y, z), place, clip);
    for (const lamp of chunk ? lampsInChunk(world, chunk, [x, y, z]) : []) cells.push(relative(lamp));
  }
  const lamps = [
    ...cells.filter(({ center }) => Math.hypot(...center.map((at) => Math.floor(at) + 0.5)) < radius),
    ...Array.from(world.lights, lampOfLight)
      .filter(({ center }) => isWithin(clip, center))
      .map(relative),
  ];
  return { lamps: lamps.filter(isFiniteLamp), radius };
}
