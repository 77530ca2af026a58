import type { GLTF } from '@gltf-transform/core';
import { ARRAY_TYPES, type Elements, type GltfData } from './data.js';
import { damaged, entryOf } from './errors.js';
import { extensionOf } from './extensions.js';
import { renumber } from './part.js';

/** A primitive as triangles, whichever way it was stored. */
export interface Primitive {
  /** The vertices that its triangles use, in rising order. Several primitives often share one long accessor. */
  used: Uint32Array;
  /** Three for each triangle, as indices into `used`. */
  indices: Uint32Array;
  attribute(name: string): Promise<Elements | undefined>;
}

interface DracoExtension {
  bufferView: number;
  attributes: Record<string, number>;
}

const [TRIANGLES, STRIP, FAN] = [4, 5, 6] as const;

export function hasTriangles({ mode = TRIANGLES }: GLTF.IMeshPrimitive): boolean {
  return mode === TRIANGLES || mode === STRIP || mode === FAN;
}

function triangleCountOf(cornerCount: number, mode: number): number {
  return mode === TRIANGLES ? Math.floor(cornerCount / 3) : Math.max(0, cornerCount - 2);
}

/** Counts triangles from the JSON alone, so that an oversized file is refused before any of it is decoded. */
export function declaredTriangleCount({ accessors }: GLTF.IGLTF, source: GLTF.IMeshPrimitive): number {
  const { count } = entryOf(accessors, source.indices ?? source.attributes.POSITION, 'accessor');
  return triangleCountOf(count, source.mode ?? TRIANGLES);
}

export async function readPrimitive(data: GltfData, source: GLTF.IMeshPrimitive): Promise<Primitive> {
  const packed = extensionOf<DracoExtension>(source, 'KHR_draco_mesh_compression');
  const unpacked = packed && (await unpackDraco(data, source, packed));
  const attribute = async (name: string): Promise<Elements | undefined> =>
    unpacked?.attributes.get(name) ??
    (source.attributes[name] === undefined ? undefined : data.accessor(source.attributes[name]));
  const vertexCount = (await attribute('POSITION'))!.count;
  const corners = unpacked?.corners ?? (await readCorners(data, source, vertexCount));
  if (corners.some((vertex) => vertex >= vertexCount)) throw damaged('a triangle uses a vertex that is not there');
  return { ...renumber(corners), attribute };
}

async function readCorners(
  data: GltfData,
  { indices, mode = TRIANGLES }: GLTF.IMeshPrimitive,
  vertexCount: number,
): Promise<Uint32Array> {
  const listed = indices === undefined ? undefined : (await data.accessor(indices)).values;
  const corners = new Uint32Array(triangleCountOf(listed?.length ?? vertexCount, mode) * 3);
  for (let at = 0; at < corners.length; at++) {
    const place = mode === TRIANGLES ? at : placeInList(mode, Math.floor(at / 3), at % 3);
    corners[at] = listed ? listed[place] : place;
  }
  return corners;
}

/** A fan's triangles share its first vertex. Every other triangle of a strip is reversed, to keep the winding. */
function placeInList(mode: number, triangle: number, corner: number): number {
  if (mode === FAN) return corner === 0 ? 0 : triangle + corner;
  return triangle + (triangle % 2 === 0 ? corner : 2 - corner);
}

async function unpackDraco(
  data: GltfData,
  source: GLTF.IMeshPrimitive,
  { bufferView, attributes: ids }: DracoExtension,
) {
  const bytes = await data.view(bufferView);
  const { withDracoMesh } = await import('./draco.js');
  return withDracoMesh(
    bytes,
    (count) => data.reserve(count),
    (mesh) => {
      const attributes = new Map<string, Elements>();
      for (const [name, id] of Object.entries(ids)) {
        if (name === 'NORMAL' || name === 'TANGENT' || source.attributes[name] === undefined) continue;
        const { componentType, normalized } = entryOf(data.json.accessors, source.attributes[name], 'accessor');
        attributes.set(name, { ...mesh.attribute(id, ARRAY_TYPES[componentType]), isNormalized: normalized === true });
      }
      return { corners: mesh.corners, attributes };
    },
  );
}
