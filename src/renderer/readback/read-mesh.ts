import type { GpuContext } from '../../gpu/context.js';
import type { StorageBuffer } from '../../gpu/storage-buffer.js';
import {
  type Bounds,
  chunkBounds,
  chunksOf,
  contains,
  cross,
  intersect,
  translate,
  type Vec3,
  vec3,
  volumeOf,
} from '../../voxels/space.js';
import { colorOf, toLinear, toSrgb, type Voxel } from '../../voxels/voxel.js';
import { type BlockType, Kind, type Look, turnUv } from '../../world/block-types/block-type.js';
import { cubeUv, FACE_AXES, faceOfBox, pointOn, type Uv } from '../../world/block-types/faces.js';
import type { Mesh, MeshMaterial } from '../../world/mesh.js';
import type { Materials } from '../materials/materials.js';
import { LiquidQuad, LISTS_PER_SLOT, Page, PAGE_QUADS, PageInfo, Quad, ShapeQuad } from '../meshing/layouts.js';
import type { Mesher } from '../meshing/mesher.js';

/** A quad as it is stored in a page, with the fields of its page list. */
interface StoredQuad {
  geometry: number;
  voxel: Voxel;
  direction: number;
  isShape: boolean;
  chunkCorner: Vec3;
}

type Painted = 'materials' | 'materialIndices';

/** A face whose corners go counter-clockwise, and are relative to the box. */
interface PlacedFace extends Pick<Look, 'texture' | 'tint'> {
  corners: Vec3[];
  uvs: Uv[];
  voxel: Voxel;
}

/** The four corners, as multiples of the two edges. */
const CORNERS = [
  [0, 0],
  [1, 0],
  [1, 1],
  [0, 1],
];

/** Reads a mesher's pages back, and unpacks the quads of the cells in a box. */
export async function readMesh(gpu: GpuContext, materials: Materials, mesher: Mesher, box: Bounds): Promise<Mesh> {
  const faces: PlacedFace[] = [];
  const toLocal = vec3((axis) => -box.min[axis]);
  for (const quad of await readQuads(gpu, mesher, chunksOf(box))) {
    const cells = translate(intersect(cellsOf(quad), box), toLocal);
    if (volumeOf(cells) === 0) continue;
    const type = materials.blocks.typeOf(quad.voxel);
    const isModel = quad.isShape && !ShapeQuad.get(quad.geometry, 'isLiquid');
    faces.push(isModel ? modelFace(quad, type!, cells.min) : blockFace(quad, type, cells));
  }
  return { ...toVertices(faces, materials, box.min), ...toMaterials(faces, materials) };
}

function modelFace({ geometry, voxel, direction }: StoredQuad, { faces }: BlockType, cell: Vec3): PlacedFace {
  const face = faces[faces.findIndex((other) => other.direction === direction) + ShapeQuad.get(geometry, 'face')];
  const placed = { ...face, origin: vec3((axis) => cell[axis] + face.origin[axis]) };
  const [first, endU, endV] = face.uvs;
  const uvAt = (s: number, t: number, axis: number): number =>
    first[axis] + (endU[axis] - first[axis]) * s + (endV[axis] - first[axis]) * t;
  return {
    corners: CORNERS.map(([s, t]) => pointOn(placed, s, t)),
    uvs: CORNERS.map(([s, t]) => [uvAt(s, t, 0), uvAt(s, t, 1)]),
    texture: face.texture,
    tint: face.tint,
    voxel,
  };
}

/** A face of some cubes, or of the liquid in one cell. */
function blockFace(
  { geometry, voxel, direction, isShape }: StoredQuad,
  type: BlockType | undefined,
  cells: Bounds,
): PlacedFace {
  const plane = faceOfBox(cells, direction);
  const corners = CORNERS.map(([s, t]) => pointOn(plane, s, t));
  for (const corner of isShape ? corners : []) {
    const [x, y, z] = vec3((axis) => corner[axis] - cells.min[axis]);
    const sixteenths = ((LiquidQuad.get(geometry, 'heights') >> (x * 4 + z * 8)) & 15) + 1;
    corner[1] = cells.min[1] + (y * sixteenths) / 16;
  }
  const { texture, tint, turn = 0 } = type?.looks[direction] ?? {};
  // The texture repeats, so its coordinates are counted from the box's corner.
  const uvOf = (point: Vec3): Uv => turnUv(cubeUv(point, direction), turn);
  const [firstU, firstV] = uvOf([0, 0, 0]);
  return { corners, uvs: corners.map(uvOf).map(([u, v]) => [u - firstU, v - firstV]), texture, tint, voxel };
}

/** The quads of the chunks in `range`. */
export async function readQuads(
  gpu: GpuContext,
  { slots, pool }: Mesher,
  range: Bounds,
): Promise<Iterable<StoredQuad>> {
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

export function cellsOf({ geometry, direction, isShape, chunkCorner }: StoredQuad): Bounds {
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
  faces.forEach(({ voxel, texture }, quad) => {
    const block = blocks.get(voxel);
    const surface = block?.surface ?? (blocks.kindOf(voxel) === Kind.opaque ? 'opaque' : 'translucent');
    const name = texture ?? '';
    const key = `${surface} ${name}`;
    if (!indices.has(key))
      indices.set(key, materials.push({ name: name || surface, surface, texture: textures.get(texture)?.pixels }) - 1);
    materialIndices.fill(indices.get(key)!, quad * 2, quad * 2 + 2);
  });
  return { materials, materialIndices };
}

/** Tints are taken at the vertices. `origin` is the box's corner in the world. */
function toVertices(faces: PlacedFace[], { blocks, tints }: Materials, origin: Vec3): Omit<Mesh, Painted> {
  const mesh = {
    positions: new Float32Array(faces.length * 12),
    normals: new Float32Array(faces.length * 12),
    colors: new Uint8Array(faces.length * 16),
    uvs: new Float32Array(faces.length * 8),
    indices: new Uint32Array(faces.length * 6),
    voxels: Uint32Array.from(faces, ({ voxel }) => voxel),
  };
  faces.forEach(({ corners, uvs, voxel, tint }, quad) => {
    const diagonal = (from: number): Vec3 => vec3((axis) => corners[from + 2][axis] - corners[from][axis]);
    const across = cross(diagonal(0), diagonal(1));
    const normal = vec3((axis) => across[axis] / Math.hypot(...across) + 0);
    const color = colorOf(voxel) ?? blocks.get(voxel)!.color;
    corners.forEach((position, corner) => {
      const vertex = quad * 4 + corner;
      mesh.positions.set(position, vertex * 3);
      mesh.normals.set(normal, vertex * 3);
      mesh.uvs.set(uvs[corner], vertex * 2);
      mesh.colors.set(color, vertex * 4);
      if (tint === undefined) return;
      const factor = tints.colorAt(tint, ...vec3((axis) => origin[axis] + position[axis]));
      mesh.colors.set(
        vec3((channel) => Math.min(255, toSrgb(toLinear(color[channel]) * toLinear(factor[channel])))),
        vertex * 4,
      );
    });
    [0, 1, 2, 0, 2, 3].forEach((corner, index) => (mesh.indices[quad * 6 + index] = quad * 4 + corner));
  });
  return mesh;
}
