import { Blocks } from './blocks.js';
import { type Prop, rotate, scaleOf } from './prop.js';
import { castRay, type Ray, type RayHit, type VoxelFilter } from './raycast.js';
import { vec3 } from './space.js';

/** In a prop every voxel is a cube, so no block's definition matters. */
const NO_BLOCKS = new Blocks();

/** The nearest hit on a prop, if it is nearer than `rival`. */
export function castAtProps(
  props: Iterable<Prop>,
  ray: Ray,
  rival: RayHit | null,
  filter?: VoxelFilter,
): RayHit | null {
  let nearest: RayHit | null = null;
  for (const prop of props) {
    const { grid, size } = prop.model;
    const scale = scaleOf(prop);
    const toModel = (vector: Ray['origin']): Ray['origin'] => {
      const turned = rotate(prop.rotation, vector, -1);
      return vec3((axis) => turned[axis] / scale[axis]);
    };
    // t means the same in both spaces, so distances carry over.
    const local: Ray = {
      origin: toModel(vec3((axis) => ray.origin[axis] - prop.position[axis])),
      direction: toModel(ray.direction),
      endT: Math.min(ray.endT, ((nearest ?? rival)?.distance ?? Infinity) / ray.unit),
      unit: ray.unit,
    };
    const source = {
      blocks: NO_BLOCKS,
      layers: { edits: grid.chunks, terrain: undefined },
      voxelAt: grid.get.bind(grid),
    };
    const hit = castRay(source, local, filter, { min: [0, 0, 0], max: [...size] });
    if (!hit) continue;
    const point = vec3((axis) => ray.origin[axis] + (ray.direction[axis] * hit.distance) / ray.unit);
    nearest = { ...hit, point, normal: rotate(prop.rotation, hit.normal), prop };
  }
  return nearest;
}
