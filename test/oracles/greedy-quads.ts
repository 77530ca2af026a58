import { cellsIn } from '../support/worlds.js';
import { showsFace } from './cull-faces.js';
import { liquidFaces } from './liquids.js';
import { cellsHolding, natureOf, NORMALS } from './voxels.js';

/** For each axis that faces look along: the axis that a quad widens along first, and the one it then grows along. */
const AXES = [
  [2, 1],
  [0, 2],
  [0, 1],
];

const describeQuad = ({ direction, corners, voxel }) => `${direction} ${corners.map(String).sort().join(' ')} ${voxel}`;

/** The greedy quads of the cubes in a box of whole chunks, and the other faces of its liquids, as sorted strings. */
export function greedyQuads(world, { min, max }) {
  const quads = liquidFaces(world, { min, max }).map(describeQuad);
  const chunks = cellsIn({ min: min.map((value) => value / 32), max: max.map((value) => value / 32) });
  for (const chunk of chunks) {
    const corner = chunk.map((value) => value * 32);
    const filled = cellsHolding(world, { min: corner, max: corner.map((value) => value + 32) }, Boolean);
    for (let direction = 0; direction < 6; direction++) {
      const [axis, [alongU, alongV]] = [direction >> 1, AXES[direction >> 1]];
      const slices = Array.from({ length: 32 }, () => Array.from({ length: 32 }, () => Array(32).fill(null)));
      for (const cell of filled.filter(([x, y, z]) => showsFace(world, x, y, z, direction)))
        slices[cell[axis] & 31][cell[alongV] & 31][cell[alongU] & 31] = world.get(...cell);
      slices.forEach((faces, layer) => quads.push(...mergeSlice(faces, chunk, direction, layer)));
    }
  }
  return quads.sort();
}

/** `faces[v][u]` is the voxel that shows a face there, or null. */
function mergeSlice(faces, chunk, direction, layer) {
  const axis = direction >> 1;
  const cellAt = (u, v) => {
    const cell = [chunk[0] * 32, chunk[1] * 32, chunk[2] * 32];
    cell[axis] += layer;
    cell[AXES[axis][0]] += u;
    cell[AXES[axis][1]] += v;
    return cell;
  };

  const quads = [];
  for (let v = 0; v < 32; v++) {
    for (let u = 0; u < 32; u++) {
      const voxel = faces[v][u];
      if (voxel === null) continue;
      let [endU, endV] = [u + 1, v + 1];
      while (faces[v][endU] === voxel) endU++;
      while (faces[endV]?.slice(u, endU).every((face) => face === voxel)) endV++;
      for (const row of faces.slice(v, endV)) row.fill(null, u, endU);
      const [low, high] = [cellAt(u, v), cellAt(endU, endV)];
      if (direction % 2 === 0) high[axis] = ++low[axis];
      const [alongU, alongV] = AXES[axis];
      const corners = [low, low.with(alongU, high[alongU]), low.with(alongV, high[alongV]), high];
      quads.push(describeQuad({ direction, corners, voxel }));
    }
  }
  return quads;
}

/** Each quad of a mesh, with `corner` added to its positions. */
export function quadsOf(mesh, corner = [0, 0, 0]) {
  return Array.from(mesh.voxels, (voxel, quad) => {
    const along = (axis) => [0, 1, 2, 3].map((vertex) => mesh.positions[quad * 12 + vertex * 3 + axis] + corner[axis]);
    const normal = mesh.normals.slice(quad * 12, quad * 12 + 3);
    const [min, max] = [Math.min, Math.max].map((pick) => [0, 1, 2].map((axis) => pick(...along(axis))));
    const direction = NORMALS.findIndex((candidate) => candidate.every((value, axis) => value === normal[axis]));
    return { voxel, min, max, direction };
  });
}

/** The four corners of one of a mesh's quads, with `corner` added to them. */
export function cornersOf({ positions }, quad, corner = [0, 0, 0]) {
  return [0, 1, 2, 3].map((vertex) => corner.map((value, axis) => value + positions[quad * 12 + vertex * 3 + axis]));
}

/**
 * The quads of a mesh's cubes and liquids, in the form that `greedyQuads` gives. A sloping surface counts as facing up.
 */
export function cubeQuadsOf(world, mesh, corner) {
  return quadsOf(mesh, corner)
    .map(({ voxel, direction }, quad) => ({
      voxel,
      direction: direction < 0 ? 2 : direction,
      corners: cornersOf(mesh, quad, corner),
    }))
    .filter(({ voxel }) => natureOf(world, voxel) !== 'shape')
    .map(describeQuad)
    .sort();
}

export function areaOf({ positions }) {
  const edge = (from, to) => Math.hypot(...[0, 1, 2].map((axis) => positions[to + axis] - positions[from + axis]));
  let area = 0;
  for (let at = 0; at < positions.length; at += 12) area += edge(at, at + 3) * edge(at, at + 9);
  return area;
}
