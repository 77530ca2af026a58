import type { Document, Node, Primitive } from '@gltf-transform/core';
import { mat4, vec3 } from 'gl-matrix';
import { messageOf, VoxelightError } from '../../errors.js';
import type { MeshMaterial, Triangles } from '../../world/mesh.js';
import { toSrgb } from '../../world/voxel.js';
import { checkFileBytes } from '../byte-reader.js';
import { damaged, MAX_TRIANGLES, openContainer, tooLarge } from './container.js';
import { type ReadMaterial, readMaterials } from './materials.js';

export interface GltfTriangles extends Triangles {
  positions: Float32Array;
  indices: Uint32Array;
  /** Four bytes a vertex. */
  colors: Uint8ClampedArray;
  uvs: Float32Array;
  materials: MeshMaterial[];
  materialIndices: Uint32Array;
}

/** One primitive where one node puts it. */
interface Part {
  primitive: Primitive;
  worldFromNode: number[];
  vertexCount: number;
  triangleCount: number;
}

const [TRIANGLES, STRIP, FAN] = [4, 5, 6];

/** Reads the triangles of a .glb or a self-contained .gltf: its default scene, at rest, in the scene's own space. */
export async function readGltf(bytes: Uint8Array | ArrayBuffer): Promise<GltfTriangles> {
  try {
    const container = openContainer(checkFileBytes(bytes));
    const { Logger, WebIO } = await import('@gltf-transform/core');
    const document = await new WebIO().setLogger(new Logger(Logger.Verbosity.SILENT)).readJSON(container);
    const parts = findParts(document);
    return gather(parts, await readMaterials(document.getRoot().listMaterials(), container.json.materials));
  } catch (cause) {
    throw cause instanceof VoxelightError ? cause : Object.assign(damaged(messageOf(cause)), { cause });
  }
}

function findParts(document: Document): Part[] {
  const root = document.getRoot();
  const scene = root.getDefaultScene() ?? root.listScenes().at(0);
  const nodes: Node[] = scene ? [] : root.listNodes();
  scene?.traverse((node) => nodes.push(node));
  const parts: Part[] = [];
  let [triangles, vertices] = [0, 0];
  for (const node of nodes) {
    for (const primitive of node.getMesh()?.listPrimitives() ?? []) {
      const vertexCount = primitive.getAttribute('POSITION')?.getCount() ?? 0;
      const cornerCount = primitive.getIndices()?.getCount() ?? vertexCount;
      const triangleCount = primitive.getMode() === TRIANGLES ? Math.floor(cornerCount / 3) : cornerCount - 2;
      if (![TRIANGLES, STRIP, FAN].includes(primitive.getMode()) || vertexCount === 0 || triangleCount < 1) continue;
      [triangles, vertices] = [triangles + triangleCount, vertices + vertexCount];
      if (Math.max(triangles, vertices / 3) > MAX_TRIANGLES)
        throw tooLarge(`it has more than ${MAX_TRIANGLES} triangles`);
      parts.push({ primitive, worldFromNode: node.getWorldMatrix(), vertexCount, triangleCount });
    }
  }
  if (parts.length === 0)
    throw new VoxelightError('unknown-format', 'The glTF file has no triangles. Export its meshes too.');
  return parts;
}

function gather(parts: Part[], read: Map<unknown, ReadMaterial>): GltfTriangles {
  const vertexCount = parts.reduce((sum, part) => sum + part.vertexCount, 0);
  const triangleCount = parts.reduce((sum, part) => sum + part.triangleCount, 0);
  const result = {
    positions: new Float32Array(vertexCount * 3),
    indices: new Uint32Array(triangleCount * 3),
    colors: new Uint8ClampedArray(vertexCount * 4).fill(255),
    uvs: new Float32Array(vertexCount * 2),
    // The first is for primitives that have none.
    materials: [{}, ...Array.from(read.values(), ({ material }) => material)],
    materialIndices: new Uint32Array(triangleCount),
  };
  let [firstVertex, firstTriangle] = [0, 0];
  for (const part of parts) {
    const paint = read.get(part.primitive.getMaterial());
    copyVertices(part, paint, result, firstVertex);
    copyIndices(part, result.indices.subarray(firstTriangle * 3), firstVertex);
    result.materialIndices.fill(
      paint ? result.materials.indexOf(paint.material) : 0,
      firstTriangle,
      firstTriangle + part.triangleCount,
    );
    firstVertex += part.vertexCount;
    firstTriangle += part.triangleCount;
  }
  if (!result.positions.every(Number.isFinite)) throw damaged('a vertex is not at a finite place');
  return result;
}

function copyVertices(
  { primitive, worldFromNode, vertexCount }: Part,
  paint: ReadMaterial | undefined,
  result: GltfTriangles,
  first: number,
): void {
  const [position, color, uv] = ['POSITION', 'COLOR_0', `TEXCOORD_${paint?.uvSet ?? 0}`].map((name) =>
    primitive.getAttribute(name),
  );
  // Integer colours are shares of their range, even where an exporter forgot to say so.
  if (color && !(color.getArray() instanceof Float32Array)) color.setNormalized(true);
  for (let vertex = 0; vertex < vertexCount; vertex++) {
    result.positions.set(
      vec3.transformMat4([], position!.getElement<number[]>(vertex, []), worldFromNode),
      (first + vertex) * 3,
    );
    const linear = color?.getElement<number[]>(vertex, []);
    if (linear)
      result.colors.set(
        [toSrgb(linear[0]), toSrgb(linear[1]), toSrgb(linear[2]), (linear[3] ?? 1) * 255],
        (first + vertex) * 4,
      );
    const [u, v] = uv?.getElement<number[]>(vertex, []) ?? [0, 0];
    result.uvs.set(paint?.mapUv(u, v) ?? [u, v], (first + vertex) * 2);
  }
}

function copyIndices(
  { primitive, worldFromNode, vertexCount, triangleCount }: Part,
  indices: Uint32Array,
  firstVertex: number,
): void {
  const source = primitive.getIndices()?.getArray();
  const mode = primitive.getMode();
  const isMirrored = mat4.determinant(worldFromNode) < 0;
  for (let at = 0; at < triangleCount; at++) {
    const corners = mode === TRIANGLES ? [at * 3, at * 3 + 1, at * 3 + 2] : [mode === FAN ? 0 : at, at + 1, at + 2];
    if (isMirrored !== (mode === STRIP && at % 2 === 1)) corners.reverse();
    corners.forEach((corner, index) => {
      const vertex = source ? source[corner] : corner;
      if (!(vertex >= 0 && vertex < vertexCount)) throw damaged('a triangle uses a vertex that is not there');
      indices[at * 3 + index] = firstVertex + vertex;
    });
  }
}
