import { Chunk } from '../voxels/chunk.js';
import { CHUNK_SIZE, type ChunkPlace, type Vec3 } from '../voxels/space.js';
import type { Lease } from '../world/source/lease.js';

/** One chunk of the LOD octree. */
export interface LodNode extends ChunkPlace {
  /** A 'shown' node is on screen itself, a 'split' node through its children, and a 'waiting' node not yet. */
  state: 'waiting' | 'shown' | 'split';
  /**
   * The children by octant, once finer detail is wanted here. A world without terrain has only those that hold edits.
   */
  children: (LodNode | undefined)[] | undefined;
  lease: Lease | undefined;
  /** The source's chunk that the node was last shown with. */
  shownChunk: Chunk | undefined;
  /** The node's subtree cannot change until the camera's path is this long, so updates skip the subtree until then. */
  quietUntil: number;
}

export interface Viewpoint {
  position: Readonly<Vec3>;
  direction: Readonly<Vec3>;
  refinement: Refinement;
}

/**
 * Factors on the reach of the LOD rings: one for all directions, and one within an angle of the view's centre, in
 * radians.
 */
export interface Refinement {
  around: number;
  inSight: number;
  halfAngle: number;
  /**
   * Under an orthographic camera, cell size on screen does not depend on distance. So a cylinder along the view has one
   * LOD.
   */
  cylinder?: { radius: number; length: number; lod: number };
}

export const NO_REFINEMENT: Refinement = { around: 1, inSight: 1, halfAngle: 0 };

/** A chunk outside the view gets the priority of a chunk this many times as far away. */
const OUT_OF_SIGHT_PENALTY = 4;
/** The cosine of the angle from the view's centre that still counts as in sight. */
const SIGHT_COSINE = 0.55;

export function sideOf(lod: number): number {
  return CHUNK_SIZE << lod;
}

/** The distance from a point to the nearest part of a chunk, in blocks. */
export function distanceTo({ lod, x, y, z }: ChunkPlace, point: Readonly<Vec3>): number {
  const side = sideOf(lod);
  const dx = Math.max(0, x * side - point[0], point[0] - (x + 1) * side);
  const dy = Math.max(0, y * side - point[1], point[1] - (y + 1) * side);
  const dz = Math.max(0, z * side - point[2], point[2] - (z + 1) * side);
  return Math.sqrt(dx * dx + dy * dy + dz * dz);
}

/** A chunk's distance over its size. It is least for the chunks whose cells look largest. */
export function apparentDistanceOf(place: ChunkPlace, { position, direction }: Viewpoint): number {
  const side = sideOf(place.lod);
  const dx = place.x + 0.5 - position[0] / side;
  const dy = place.y + 0.5 - position[1] / side;
  const dz = place.z + 0.5 - position[2] / side;
  const distance = Math.sqrt(dx * dx + dy * dy + dz * dz);
  const isInSight = dx * direction[0] + dy * direction[1] + dz * direction[2] + 1 >= distance * SIGHT_COSINE;
  return isInSight ? distance : distance * OUT_OF_SIGHT_PENALTY;
}

export function isDirected({ around, inSight, cylinder }: Refinement): boolean {
  return inSight > around || cylinder !== undefined;
}

export function isSameRefinement(a: Refinement, b: Refinement): boolean {
  return JSON.stringify(a) === JSON.stringify(b);
}

export function refinementAt(place: ChunkPlace, { position, direction, refinement }: Viewpoint): number {
  const { around, inSight, halfAngle, cylinder } = refinement;
  if (!isDirected(refinement)) return around;
  const side = sideOf(place.lod);
  const offset = [place.x, place.y, place.z].map((at, axis) => (at + 0.5) * side - position[axis]);
  const distance = Math.hypot(...offset);
  const radius = side * 0.87;
  const ahead = offset.reduce((sum, part, axis) => sum + part * direction[axis], 0);
  if (cylinder) {
    const isInside =
      ahead > -radius &&
      ahead < cylinder.length + radius &&
      distance ** 2 - ahead ** 2 < (cylinder.radius + radius) ** 2;
    return isInside && place.lod > cylinder.lod ? Infinity : around;
  }
  if (distance <= radius) return inSight;
  return Math.acos(Math.min(1, ahead / distance)) - Math.asin(radius / distance) <= halfAngle ? inSight : around;
}
