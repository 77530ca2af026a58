// Wavefront OBJ: its faces, with the colours of its vertices and its materials.

import earcut from 'earcut';
import { warnOnConsole } from '../../base/errors.js';
import { getOrMake } from '../../base/get-or-make.js';
import type { GltfOptions } from '../gltf/read.js';
import { type GltfTriangles, MAX_TRIANGLES } from '../gltf/result.js';
import { MeshBuilder, Numbers, numbersIn, statementsOf, wordsIn } from './mesh-builder.js';
import { readMaterials } from './mtl.js';

const MAX_MATERIALS = 4096;
const MAX_CORNERS = 4096;
/** For each vertex: x, y, z, red, green and blue. */
const STRIDE = 6;
const [LINE_FEED, LETTER_F] = [10, 102];

export async function readObj(bytes: Uint8Array, options: GltfOptions): Promise<GltfTriangles> {
  const { onWarning = warnOnConsole } = options;
  const [mesh, vertices, uvs] = [new MeshBuilder('OBJ'), new Numbers(), new Numbers()];
  const [materials, libraries, leftOut] = [new Map<string, number>(), new Set<string>(), new Set<string>()];
  let [material, hasColors] = ['', false];
  mesh.checkCount(countFaceLines(bytes));
  for (const [keyword, rest] of statementsOf(bytes)) {
    if (keyword === 'v') {
      const [x, y, z, ...color] = numbersIn(rest);
      const scale = Math.max(...color.slice(0, 3)) > 1 ? 1 : 255;
      hasColors ||= color.length >= 3;
      vertices.push(
        x,
        y,
        z,
        ...(color.length >= 3 ? color.slice(0, 3).map((value) => value * scale) : [255, 255, 255]),
      );
      mesh.checkCount(vertices.length / STRIDE, 'vertices', 3 * MAX_TRIANGLES);
    } else if (keyword === 'vt') {
      const [u, v = 0] = numbersIn(rest);
      uvs.push(u, 1 - v);
      mesh.checkCount(uvs.length / 2, 'texture coordinates', 3 * MAX_TRIANGLES);
    } else if (keyword === 'f') {
      addFace(
        mesh,
        rest,
        vertices,
        uvs,
        getOrMake(materials, material, () => materials.size),
      );
      mesh.checkCount(materials.size, 'materials', MAX_MATERIALS);
    } else if (keyword === 'usemtl') material = rest;
    else if (keyword === 'mtllib') mesh.checkCount(libraries.add(rest).size, 'material files', MAX_MATERIALS);
    else if (['l', 'p', 'curv', 'surf'].includes(keyword))
      leftOut.add(keyword.length > 1 ? 'curves and curved surfaces' : 'lines and points');
  }
  for (const what of leftOut) onWarning(`The OBJ file's ${what} are left out, as only faces become voxels.`);
  return mesh.finish(await readMaterials([...materials.keys()], [...libraries], hasColors, { ...options, onWarning }));
}

/** The lines that start with an f, so that a file which is far too large is refused before it is parsed. */
function countFaceLines(bytes: Uint8Array): number {
  let count = 0;
  for (let at = 1; at < bytes.length; at++) if (bytes[at] === LETTER_F && bytes[at - 1] === LINE_FEED) count++;
  return count;
}

/** An index counts from 1, or back from the last one so far. */
function addFace(mesh: MeshBuilder, text: string, vertices: Numbers, uvs: Numbers, material: number): void {
  const corners = wordsIn(text).map((word) => {
    const slash = word.indexOf('/');
    const [vertex, uv] =
      slash < 0 ? [Number(word), 0] : [Number(word.slice(0, slash)), parseInt(word.slice(slash + 1))];
    const at = vertex < 0 ? vertices.length + vertex * STRIDE : (vertex - 1) * STRIDE;
    if (!Number.isInteger(vertex) || at < 0 || at >= vertices.length)
      throw mesh.damaged('a face names a vertex that it does not have');
    return { at, uvAt: uv ? (uv < 0 ? uvs.length + uv * 2 : (uv - 1) * 2) : uvs.length };
  });
  mesh.checkCount(corners.length, 'corners in one face', MAX_CORNERS);
  const { values } = vertices;
  const order = corners.length === 3 ? [0, 1, 2] : triangulate(corners.map(({ at }) => values.subarray(at, at + 3)));
  order.forEach((corner, index) => {
    const { at, uvAt } = corners[corner];
    mesh.positions.push(values[at], values[at + 1], values[at + 2]);
    mesh.colors.push(values[at + 3], values[at + 4], values[at + 5], 255);
    mesh.uvs.push(uvs.values[uvAt] ?? 0, uvs.values[uvAt + 1] ?? 0);
    if (index % 3 === 2) mesh.endTriangle(material);
  });
}

/** A polygon may be concave. It is cut up in the plane of the axes that it faces most, and keeps its winding. */
function triangulate(points: Float64Array[]): number[] {
  const areaOf = (polygon: Float64Array[], axis: number): number =>
    polygon.reduce((sum, point, at) => {
      const [next, u, v] = [polygon[(at + 1) % polygon.length], (axis + 1) % 3, (axis + 2) % 3];
      return sum + point[u] * next[v] - point[v] * next[u];
    }, 0);
  const areas = [0, 1, 2].map((axis) => areaOf(points, axis));
  const axis = areas.reduce((best, area, other) => (Math.abs(area) > Math.abs(areas[best]) ? other : best), 0);
  const indices = earcut(points.flatMap((point) => [point[(axis + 1) % 3], point[(axis + 2) % 3]]));
  const first = indices.slice(0, 3).map((index) => points[index]);
  return areaOf(first, axis) * areas[axis] < 0 ? indices.reverse() : indices;
}
