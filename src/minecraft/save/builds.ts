// Looks for buildings around a save's start, and frames the largest.

import { sizeOf, type Vec3, vec3 } from '../../voxels/space.js';
import { type ChunkPosition, GAME_CHUNK_SHIFT } from '../anvil/region.js';
import type { ChunkSurvey } from '../columns/jobs.js';

/** In game chunks: how far the search goes from the start, and how far one build may reach from its middle. */
const [SEARCH_RADIUS, BUILD_RADIUS] = [5, 1];
/** Fewer columns of crafted blocks than this are no building. */
const MIN_BUILT = 16;
/** The direction from a build to the camera, and the camera's distance for each block of the build's diagonal. */
const [SIDE, DISTANCE_SHARE, MIN_DISTANCE] = [[0.52, 0.42, 0.75], 1.3, 24];

const TURNS = [[1, 1], [-1, 1], [1, -1], [-1, -1]]; // prettier-ignore

export function positionsAround([x, , z]: Readonly<Vec3>): ChunkPosition[] {
  const side = 2 * SEARCH_RADIUS + 1;
  return Array.from({ length: side ** 2 }, (_, index) => [
    (x >> GAME_CHUNK_SHIFT) + (index % side) - SEARCH_RADIUS,
    (z >> GAME_CHUNK_SHIFT) + Math.floor(index / side) - SEARCH_RADIUS,
  ]);
}

/** Undefined if nothing is built in these chunks. */
export function frameBuilds(chunks: ChunkSurvey[]): { eye: Vec3; target: Vec3 } | undefined {
  const near = ([x, z]: number[], radius: number): ChunkSurvey[] =>
    chunks.filter(({ position }) => Math.max(Math.abs(position[0] - x), Math.abs(position[1] - z)) <= radius);
  const builds = chunks.map(({ position }) => near(position, BUILD_RADIUS).flatMap(({ built }) => built));
  const largest = builds.reduce((most, build) => (build.length > most.length ? build : most), []);
  if (largest.length < MIN_BUILT) return undefined;

  // Paths and lone lanterns lie about a build, so the outermost blocks do not count.
  const sorted = [0, 1, 2].map((axis) => largest.map((block) => block[axis]).sort((a, b) => a - b));
  const [min, max] = [0.15, 0.85].map((share) => vec3((axis) => sorted[axis][Math.floor(largest.length * share)]));
  const bounds = { min, max };
  const target = vec3((axis) => (bounds.min[axis] + bounds.max[axis] + 1) / 2);
  const distance = Math.max(MIN_DISTANCE, Math.hypot(...sizeOf(bounds)) * DISTANCE_SHARE);
  // Of the four sides, the camera takes the one where hills and trees lift it the least.
  const eyes = TURNS.map(([alongX, alongZ]): Vec3 => {
    const [x, y, z] = vec3((axis) => target[axis] + SIDE[axis] * [alongX, 1, alongZ][axis] * distance);
    const under = near([x >> GAME_CHUNK_SHIFT, z >> GAME_CHUNK_SHIFT], 0);
    return [x, Math.max(y, ...under.map(({ top }) => top + 6)), z];
  });
  const blockers = (eye: Vec3): number =>
    near(
      [0, 2].map((axis) => (target[axis] * 0.4 + eye[axis] * 0.6) >> GAME_CHUNK_SHIFT),
      0,
    ).reduce((highest, { top }) => Math.max(highest, top), eye[1]);
  return { eye: eyes.reduce((best, eye) => (blockers(eye) < blockers(best) ? eye : best)), target };
}
