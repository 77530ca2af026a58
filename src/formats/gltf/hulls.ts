// Toon models draw their outlines with an inverted hull: a slightly larger copy of the mesh that faces inwards. A
// viewer culls the hull's near side, so only its rim shows. Voxels have no near side to cull, and the hull would cover
// the model.
//
// Rooms and caves face inwards too. A hull differs from them in that, along most of its normals, the model lies just
// ahead and nothing solid lies behind.

import { vec3d } from 'wgpu-matrix';
import { getOrMake } from '../../base/get-or-make.js';
import { type Bounds, sizeOf, unite, type Vec3, vec3 } from '../../voxels/space.js';
import { type Part, withTriangles } from './part.js';

const PROBES = 32;
/** The largest gap between a hull and its model, as a fraction of the hull's longest side. */
const MAX_GAP_SHARE = 0.15;
/** Bounds the time for a file of many shells that face inwards. The largest are looked at first. */
const MAX_TESTS = 20_000_000;
/** Bounds the memory for a file of millions of loose triangles. About this many shells of each kind are kept. */
const MAX_SHELLS = 2 ** 16;

/** Triangles of one part that are joined by their corners. */
interface Shell {
  part: Part;
  triangles: Uint32Array;
  bounds: Bounds;
  area: number;
  facesInwards: boolean;
}

/** The parts without their outline hulls, or undefined if they have none. */
export function withoutHulls(parts: Part[]): Part[] | undefined {
  const { inward, others } = sortShells(parts);
  const budget = { tests: MAX_TESTS };
  const dropped = new Map<Part, Uint8Array>();
  for (const shell of inward) {
    if (budget.tests <= 0 || !isHull(shell, others, budget)) continue;
    const isDropped = getOrMake(dropped, shell.part, () => new Uint8Array(shell.part.indices.length / 3));
    for (const triangle of shell.triangles) isDropped[triangle] = 1;
  }
  if (dropped.size === 0) return undefined;
  return parts.map((part) => {
    const isDropped = dropped.get(part);
    return isDropped ? withTriangles(part, (triangle) => !isDropped[triangle]) : part;
  });
}

/** The largest shells that could be hulls, largest first, and all that face outwards, with small neighbours joined. */
function sortShells(parts: Part[]): { inward: Shell[]; others: Shell[] } {
  const smallCount = parts.reduce((sum, { indices }) => sum + indices.length / 3, 0) / MAX_SHELLS;
  const largest = (shells: Shell[]): Shell[] => shells.sort((a, b) => b.area - a.area).slice(0, MAX_SHELLS);
  let inward: Shell[] = [];
  const others: Shell[] = [];
  for (const part of parts) {
    let small: Shell | undefined;
    for (const shell of shellsOf(part)) {
      if (shell.facesInwards) {
        if (!part.isDoubleSided && inward.push(shell) > 2 * MAX_SHELLS) inward = largest(inward);
      } else if (small && small.triangles.length + shell.triangles.length <= smallCount) {
        small.triangles = Uint32Array.of(...small.triangles, ...shell.triangles);
        small.bounds = unite(small.bounds, shell.bounds);
      } else {
        others.push((small = shell));
      }
    }
  }
  return { inward: largest(inward), others };
}

/** A triangle as a corner and two edges. One object is reused, as there may be millions. */
const current = { corner: vec3d.create(), edgeU: vec3d.create(), edgeV: vec3d.create(), normal: vec3d.create() };

/** The normal's length is twice the area. The result holds until the next call. */
function triangleAt({ positions, indices }: Part, triangle: number): typeof current {
  for (let axis = 0; axis < 3; axis++) {
    current.corner[axis] = positions[indices[triangle * 3] * 3 + axis];
    current.edgeU[axis] = positions[indices[triangle * 3 + 1] * 3 + axis] - current.corner[axis];
    current.edgeV[axis] = positions[indices[triangle * 3 + 2] * 3 + axis] - current.corner[axis];
  }
  vec3d.cross(current.edgeU, current.edgeV, current.normal);
  return current;
}

/** For each vertex, the first one at the same place. Flat shading and texture seams split vertices. */
function weld(positions: Float32Array): Int32Array {
  const bits = new Int32Array(positions.buffer, positions.byteOffset, positions.length);
  const firsts = new Int32Array(positions.length / 3);
  const shift = Math.clz32(firsts.length * 2);
  const table = new Int32Array(2 ** (32 - shift)).fill(-1);
  const isSame = (a: number, b: number): boolean =>
    bits[a * 3] === bits[b * 3] && bits[a * 3 + 1] === bits[b * 3 + 1] && bits[a * 3 + 2] === bits[b * 3 + 2];
  return firsts.map((_, vertex) => {
    let hash = 0;
    for (let axis = 0; axis < 3; axis++)
      hash = Math.imul(hash ^ (hash >>> 15) ^ bits[vertex * 3 + axis] ^ (bits[vertex * 3 + axis] >>> 16), 0x9e3779b1);
    let slot = hash >>> shift;
    while (table[slot] >= 0 && !isSame(table[slot], vertex)) slot = (slot + 1) % table.length;
    if (table[slot] < 0) table[slot] = vertex;
    return table[slot];
  });
}

/** Connected components, by union-find over the welded vertices. */
function* shellsOf(part: Part): Iterable<Shell> {
  const { indices } = part;
  const parents = weld(part.positions);
  const rootOf = (start: number): number => {
    let vertex = start;
    while (parents[vertex] !== vertex) vertex = parents[vertex] = parents[parents[vertex]];
    return vertex;
  };
  indices.forEach((vertex, corner) => (parents[rootOf(vertex)] = rootOf(indices[corner - (corner % 3)])));
  // A counting sort of the triangles by their roots. It leaves each root's entry of `ends` at the end of its triangles.
  const triangles = new Uint32Array(indices.length / 3);
  const ends = new Uint32Array(parents.length + 1);
  for (let triangle = 0; triangle < triangles.length; triangle++) ends[rootOf(indices[triangle * 3]) + 1]++;
  for (let root = 1; root < ends.length; root++) ends[root] += ends[root - 1];
  for (let triangle = 0; triangle < triangles.length; triangle++)
    triangles[ends[rootOf(indices[triangle * 3])]++] = triangle;
  for (let root = 0, start = 0; root < parents.length; start = ends[root++])
    if (ends[root] > start) yield measure(part, triangles.subarray(start, ends[root]));
}

function measure(part: Part, triangles: Uint32Array): Shell {
  const bounds = { min: vec3(() => Infinity), max: vec3(() => -Infinity) };
  const normalSum = vec3d.create();
  let [area, moment] = [0, 0];
  for (const triangle of triangles) {
    const { corner, edgeU, edgeV, normal } = triangleAt(part, triangle);
    for (let axis = 0; axis < 3; axis++) {
      bounds.min[axis] = Math.min(bounds.min[axis], corner[axis] + Math.min(0, edgeU[axis], edgeV[axis]));
      bounds.max[axis] = Math.max(bounds.max[axis], corner[axis] + Math.max(0, edgeU[axis], edgeV[axis]));
    }
    vec3d.add(normalSum, normal, normalSum);
    area += vec3d.length(normal);
    moment += vec3d.dot(corner, normal);
  }
  // The normals of a closed surface cancel out, and by the divergence theorem its volume is negative if it faces
  // inwards.
  const volume = moment - vec3d.dot(vec3d.midpoint(bounds.min, bounds.max), normalSum);
  return { part, triangles, bounds, area, facesInwards: volume < 0 && vec3d.length(normalSum) < area / 2 };
}

/** Probes from the middles of triangles that are spread evenly over the shell's area. */
function isHull({ part, triangles, bounds, area }: Shell, others: Shell[], budget: { tests: number }): boolean {
  const maxGap = Math.max(...sizeOf(bounds)) * MAX_GAP_SHARE;
  let [areaSoFar, probesSoFar, covering] = [0, 0, 0];
  for (const triangle of triangles) {
    const { corner, edgeU, edgeV, normal } = triangleAt(part, triangle);
    areaSoFar += vec3d.length(normal);
    const probes = Math.round((areaSoFar / area) * PROBES) - probesSoFar;
    if (probes === 0) continue;
    probesSoFar += probes;
    const origin = vec3((axis) => corner[axis] + (edgeU[axis] + edgeV[axis]) / 3);
    const direction = vec3((axis) => normal[axis] / vec3d.length(normal));
    const { gapAhead, isInsideSolid } = probe(origin, direction, others, budget);
    if (gapAhead <= maxGap && !isInsideSolid) covering += probes;
  }
  return covering > PROBES / 2;
}

/**
 * Casts a line both ways. Returns the distance to the first front face ahead, and whether the first surface behind
 * faces away.
 */
function probe(origin: Vec3, direction: Vec3, shells: Shell[], budget: { tests: number }) {
  let [gapAhead, gapBehind, isInsideSolid] = [Infinity, Infinity, false];
  const [offset, across] = [vec3d.create(), vec3d.create()];
  budget.tests -= shells.length;
  for (const { part, triangles, bounds } of shells) {
    if (!crossesBox(origin, direction, bounds)) continue;
    budget.tests -= triangles.length;
    for (const triangle of triangles) {
      // The Möller–Trumbore test: u and v are the barycentric coordinates of the point where the line meets the plane.
      const { corner, edgeU, edgeV, normal } = triangleAt(part, triangle);
      const approach = -vec3d.dot(direction, normal);
      vec3d.cross(vec3d.subtract(origin, corner, offset), direction, across);
      const u = vec3d.dot(edgeV, across) / approach;
      const v = -vec3d.dot(edgeU, across) / approach;
      if (!(u >= -1e-6 && v >= -1e-6 && u + v <= 1 + 1e-6)) continue;
      const distance = vec3d.dot(offset, normal) / approach;
      if (distance >= 0 && approach > 0) gapAhead = Math.min(gapAhead, distance);
      if (distance < 0 && -distance < gapBehind) [gapBehind, isInsideSolid] = [-distance, approach > 0];
    }
  }
  return { gapAhead, isInsideSolid };
}

function crossesBox(origin: Vec3, direction: Vec3, { min, max }: Bounds): boolean {
  let [enter, exit] = [-Infinity, Infinity];
  for (let axis = 0; axis < 3; axis++) {
    const slope = direction[axis] || 1e-30;
    const [from, to] = [(min[axis] - origin[axis]) / slope, (max[axis] - origin[axis]) / slope];
    enter = Math.max(enter, Math.min(from, to));
    exit = Math.min(exit, Math.max(from, to));
  }
  return enter <= exit;
}
