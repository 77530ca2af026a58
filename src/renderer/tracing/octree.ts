import type { ValuesOf } from '../../gpu/struct.js';
import { sideOf } from '../../lod/node.js';
import { type Bounds, CHUNK_SHIFT, type ChunkPlace, unite, type Vec3, vec3, type Vector } from '../../voxels/space.js';
import type { Octree } from './layouts.js';

/** The octree by which `wgsl/tracing/chunk-walk.wgsl` finds the chunk at a place. */
export interface ChunkOctree {
  /** Each node is eight words. The root is the first, so 0 can stand for an empty child. */
  nodes: number[];
  /** For each chunk, the word of `nodes` that is to point at its record. */
  leaves: number[];
  bounds: Bounds;
  root: Vec3;
  rootShift: number;
}

/** The chunks may be of any LODs, but must not overlap. */
export function buildOctree(chunks: readonly ChunkPlace[]): ChunkOctree {
  const corners = chunks.map(({ lod, x, y, z }) => vec3((axis) => [x, y, z][axis] * sideOf(lod)));
  const bounds = corners.reduce<Bounds | undefined>(
    (all, min, at) => unite(all, { min, max: vec3((axis) => min[axis] + sideOf(chunks[at].lod)) }),
    undefined,
  ) ?? { min: [0, 0, 0], max: [0, 0, 0] };
  const largest = sideOf(chunks.reduce((most, { lod }) => Math.max(most, lod), 0));
  const root = vec3((axis) => Math.floor(bounds.min[axis] / largest) * largest);
  const rootShift = Math.ceil(Math.log2(Math.max(2 * largest, ...vec3((axis) => bounds.max[axis] - root[axis]))));

  const nodes: number[] = Array(8).fill(0);
  const leaves = corners.map((corner, at) => {
    let node = 0;
    for (let shift = rootShift - 1; ; shift--) {
      const [x, y, z] = vec3((axis) => ((corner[axis] - root[axis]) >> shift) & 1);
      const child = node + x + 2 * z + 4 * y;
      if (shift === CHUNK_SHIFT + chunks[at].lod) return child;
      node = nodes[child] ||= nodes.push(0, 0, 0, 0, 0, 0, 0, 0) - 8;
    }
  });
  return { nodes, leaves, bounds, root, rootShift };
}

export function describeOctree({ bounds, root, rootShift }: ChunkOctree, cameraCell: Vector): ValuesOf<typeof Octree> {
  const relative = (point: Vec3): Vec3 => vec3((axis) => point[axis] - cameraCell[axis]);
  return { low: relative(bounds.min), high: relative(bounds.max), rootCell: relative(root), rootShift };
}
