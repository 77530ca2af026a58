import type { GpuContext } from '../../gpu/context.js';
import type { StorageBuffer } from '../../gpu/storage-buffer.js';
import { type Blocks, Kind } from '../../world/blocks.js';
import type { Mesh, MeshMaterial } from '../../world/mesh.js';
import {
  type Bounds,
  chunkBounds,
  chunksOf,
  contains,
  intersect,
  translate,
  type Vec3,
  vec3,
  volumeOf,
} from '../../world/space.js';
import { colorOf, type Voxel } from '../../world/voxel.js';
import type { Materials } from '../materials/materials.js';
import { type Face, faceOfBox, facesOf } from '../materials/shapes.js';
import { LISTS_PER_SLOT, Page, PAGE_QUADS, PageInfo, Quad, ShapeQuad } from '../meshing/layouts.js';
import type { Mesher } from '../meshing/mesher.js';

/** A quad as it lies in a page, with what its list says about it. */
interface StoredQuad {
  geometry: number;
  voxel: Voxel;
  direction: number;
  isShape: boolean;
  chunkCorner: Vec3;
}

type Painted = 'materials' | 'materialIndices';
type PlacedFace = Omit<Face, 'rules'> & Pick<StoredQuad, 'voxel' | 'direction'>;

/** For each axis that a face looks along, the axes of its width and height. */
const FACE_AXES = [
  [2, 1],
  [0, 2],
  [0, 1],
];

/** Reads a mesher's pages back, and unpacks the quads of the cells in a box. */
export async function readMesh(gpu: GpuContext, materials: Materials, mesher: Mesher, box: Bounds): Promise<Mesh> {
  const { blocks } = materials;
  const faces: PlacedFace[] = [];
  const toLocal = vec3((axis) => -box.min[axis]);
  for (const quad of await readQuads(gpu, mesher, chunksOf(box))) {
    const cells = translate(intersect(cellsOf(quad), box), toLocal);
    if (volumeOf(cells) === 0) continue;
    const { voxel, direction } = quad;
    if (quad.isShape) {
      const face = facesOf(blocks.get(voxel)!, direction)[ShapeQuad.get(quad.geometry, 'face')];
      faces.push({ ...face, origin: vec3((axis) => cells.min[axis] + face.origin[axis]), voxel, direction });
    } else {
      faces.push({ ...faceOfBox(cells, direction), voxel, direction });
    }
  }
  return { ...toVertices(faces, blocks), ...toMaterials(faces, materials) };
}

async function readQuads(gpu: GpuContext, { slots, pool }: Mesher, range: Bounds): Promise<Iterable<StoredQuad>> {
  const chunks = slots.order.chunks
    .filter((chunk) => chunk.lod === 0 && chunk.listedKinds !== 0 && contains(range, chunk.x, chunk.y, chunk.z))
    .sort((a, b) => a.y - b.y || a.z - b.z || a.x - b.x);
  const [lists, pages, quads] = await gpu.submit('read mesh', (commands) => {
    const read = ({ buffer }: StorageBuffer) => commands.read(buffer, 0, buffer.size);
    return Promise.all([read(slots.lists), read(pool.pages), read(pool.quads)]);
  });

  return (function* () {
    for (const { x, y, z, slot } of chunks) {
      const chunkCorner = chunkBounds(x, y, z).min;
      for (let list = 0; list < LISTS_PER_SLOT; list++) {
        const isShape = list >= Kind.cutoutShape * 6;
        for (let page = lists.u32[slot * LISTS_PER_SLOT + list]; page !== 0;) {
          const { next, info } = Page.decode(pages, page);
          const quadCount = PageInfo.get(info, 'quadCount');
          for (let quad = page * PAGE_QUADS; quad < page * PAGE_QUADS + quadCount; quad++) {
            const [geometry, voxel] = [quads.u32[quad * 2], quads.u32[quad * 2 + 1] as Voxel];
            yield { geometry, voxel, direction: list % 6, isShape, chunkCorner };
          }
          page = next;
        }
      }
    }
  })();
}

function cellsOf({ geometry, direction, isShape, chunkCorner }: StoredQuad): Bounds {
  const min = vec3((axis) => chunkCorner[axis] + Quad.get(geometry, (['x', 'y', 'z'] as const)[axis]));
  const max = vec3((axis) => min[axis] + 1);
  if (!isShape) {
    const [u, v] = FACE_AXES[direction >> 1];
    max[u] += Quad.get(geometry, 'width');
    max[v] += Quad.get(geometry, 'height');
  }
  return { min, max };
}

/** One material for each texture and surface. Colours are in the vertices. */
function toMaterials(faces: PlacedFace[], { blocks, textures }: Materials): Pick<Mesh, Painted> {
  const materials: MeshMaterial[] = [];
  const indices = new Map<string, number>();
  const materialIndices = new Uint16Array(faces.length * 2);
  faces.forEach(({ voxel, direction }, quad) => {
    const block = blocks.get(voxel);
    const surface = block?.surface ?? (blocks.kindOf(voxel) === Kind.opaque ? 'opaque' : 'translucent');
    const name = block?.texture?.[direction] ?? '';
    const key = `${surface} ${name}`;
    if (!indices.has(key))
      indices.set(
        key,
        materials.push({ name: name || surface, surface, texture: textures.tiles.get(name)?.pixels }) - 1,
      );
    materialIndices.fill(indices.get(key)!, quad * 2, quad * 2 + 2);
  });
  return { materials, materialIndices };
}

function toVertices(faces: PlacedFace[], blocks: Blocks): Omit<Mesh, Painted> {
  const mesh = {
    positions: new Float32Array(faces.length * 12),
    normals: new Float32Array(faces.length * 12),
    colors: new Uint8Array(faces.length * 16),
    uvs: new Float32Array(faces.length * 8),
    indices: new Uint32Array(faces.length * 6),
    voxels: Uint32Array.from(faces, ({ voxel }) => voxel),
  };
  faces.forEach(({ origin, edgeU, edgeV, voxel, direction }, quad) => {
    const cross = vec3((a) => edgeU[(a + 1) % 3] * edgeV[(a + 2) % 3] - edgeU[(a + 2) % 3] * edgeV[(a + 1) % 3]);
    const normal = vec3((axis) => cross[axis] / Math.hypot(...cross) + 0);
    const color = colorOf(voxel) ?? blocks.get(voxel)!.color;
    const [u, v] = FACE_AXES[direction >> 1];
    // The signs that the fragment shader gives textures: upright and unmirrored from outside.
    const [signU, signV] = [direction === 0 || direction === 5 ? -1 : 1, direction === 2 ? 1 : -1];
    for (let corner = 0; corner < 4; corner++) {
      const [alongU, alongV] = [Number(corner === 1 || corner === 2), corner >> 1];
      const position = vec3((axis) => origin[axis] + edgeU[axis] * alongU + edgeV[axis] * alongV);
      const vertex = quad * 4 + corner;
      mesh.positions.set(position, vertex * 3);
      mesh.normals.set(normal, vertex * 3);
      mesh.colors.set(color, vertex * 4);
      mesh.uvs[vertex * 2] = position[u] * signU;
      mesh.uvs[vertex * 2 + 1] = position[v] * signV;
    }
    [0, 1, 2, 0, 2, 3].forEach((corner, index) => (mesh.indices[quad * 6 + index] = quad * 4 + corner));
  });
  return mesh;
}
