import { VoxelightError } from '../../base/errors.js';
import type { MeshMaterial } from '../../world/mesh.js';
import type { GltfData } from './data.js';
import { damaged, entryOf, tooLarge } from './errors.js';
import { checkExtensions } from './extensions.js';
import { withoutHulls } from './hulls.js';
import { readMaterials } from './materials.js';
import { NodeTree } from './nodes.js';
import type { Part } from './part.js';
import { posePrimitive } from './pose.js';
import { declaredTriangleCount, hasTriangles } from './primitives.js';
import { type GltfTriangles, MAX_TRIANGLES } from './result.js';

/** The most parts that a file may have: its primitives, times the nodes and instances that show them. */
const MAX_PARTS = 500_000;

/** Every triangle that the default scene shows at rest. */
export async function readTriangles(data: GltfData, warn: (message: string) => void): Promise<GltfTriangles> {
  checkExtensions(data.json, warn);
  const tree = new NodeTree(data);
  const shown = findPrimitives(data, tree, warn);
  const materials = await readMaterials(data, new Set(shown.map(({ source }) => source.material)), warn);
  const parts: Part[] = [];
  let triangleCount = 0;
  for (const { placed, source } of shown) {
    const material = source.material === undefined ? undefined : entryOf(materials, source.material, 'material');
    for (const part of await posePrimitive(data, tree, placed, source, material)) {
      if (!part.positions.every(Number.isFinite)) throw damaged('a vertex is not at a finite place');
      // Compressed data may hold more than the JSON said.
      triangleCount += part.indices.length / 3;
      checkCounts(triangleCount, parts.push(part));
    }
  }
  if (triangleCount === 0)
    throw new VoxelightError('unknown-format', 'The glTF file has no triangles. Export its meshes too.');
  const uncovered = withoutHulls(parts);
  if (uncovered) warn('The glTF file has an outline hull, which would cover the model in voxels. It is left out.');
  return gather(
    uncovered ?? parts,
    materials.map(({ material }) => material),
  );
}

/** The primitives that have triangles, each with a node that shows it. */
function findPrimitives({ json }: GltfData, tree: NodeTree, warn: (message: string) => void) {
  const shown = [];
  let [triangleCount, partCount, hasLinesOrPoints] = [0, 0, false];
  for (const placed of tree.meshNodes()) {
    const instanceCount = tree.instanceCount(placed.node);
    for (const source of placed.mesh.primitives ?? []) {
      const isDrawn = source.attributes?.POSITION !== undefined;
      if (isDrawn && hasTriangles(source)) {
        triangleCount += declaredTriangleCount(json, source) * instanceCount;
        shown.push({ placed, source });
      } else {
        hasLinesOrPoints ||= isDrawn;
      }
      partCount += Math.max(1, instanceCount);
      checkCounts(triangleCount, partCount);
    }
  }
  if (hasLinesOrPoints) warn("The glTF file's lines and points are left out: only triangles are read.");
  return shown;
}

function checkCounts(triangleCount: number, partCount: number): void {
  if (triangleCount > MAX_TRIANGLES) throw tooLarge(`it has more than ${MAX_TRIANGLES} triangles`);
  if (partCount > MAX_PARTS) throw tooLarge(`it shows more than ${MAX_PARTS} primitives`);
}

function gather(parts: Part[], materials: MeshMaterial[]): GltfTriangles {
  const vertexCount = parts.reduce((sum, part) => sum + part.positions.length / 3, 0);
  const cornerCount = parts.reduce((sum, part) => sum + part.indices.length, 0);
  const result = {
    positions: new Float32Array(vertexCount * 3),
    indices: new Uint32Array(cornerCount),
    colors: new Uint8ClampedArray(vertexCount * 4),
    uvs: new Float32Array(vertexCount * 2),
    // The first material is the default, for primitives that name none.
    materials: [{}, ...materials],
    materialIndices: new Uint32Array(cornerCount / 3),
  };
  let [firstVertex, firstCorner] = [0, 0];
  for (const { positions, colors, uvs, indices, material = -1 } of parts) {
    result.positions.set(positions, firstVertex * 3);
    result.colors.set(colors, firstVertex * 4);
    result.uvs.set(uvs, firstVertex * 2);
    result.indices.set(
      indices.map((vertex) => firstVertex + vertex),
      firstCorner,
    );
    result.materialIndices.fill(material + 1, firstCorner / 3, (firstCorner + indices.length) / 3);
    firstVertex += positions.length / 3;
    firstCorner += indices.length;
  }
  return result;
}
