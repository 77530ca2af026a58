import { rotate } from '../voxels/rotation.js';
import { vec3 } from '../voxels/space.js';
import { Blocks } from './block-types/blocks.js';
import { type Prop, transformOf } from './prop.js';
import { castRay, type Ray, type RayHit, type VoxelFilter } from './raycast.js';
import { lookupOfModel } from './voxel-lookup.js';

/** The nearest hit on a prop, if it is nearer than `rival`. */
export function castAtProps(
  props: Iterable<Prop>,
  blocks: Blocks,
  ray: Ray,
  rival: RayHit | null,
  filter?: VoxelFilter,
): RayHit | null {
  let nearest: RayHit | null = null;
  for (const prop of props) {
    const { origin, rotation, scale } = transformOf(prop);
    const toModel = (vector: Ray['origin']): Ray['origin'] => {
      const turned = rotate(rotation, vector, -1);
      return vec3((axis) => turned[axis] / scale[axis]);
    };
    // t means the same in both spaces, so distances carry over.
    const local: Ray = {
      origin: toModel(vec3((axis) => ray.origin[axis] - origin[axis])),
      direction: toModel(ray.direction),
      endT: Math.min(ray.endT, ((nearest ?? rival)?.distance ?? Infinity) / ray.unit),
      unit: ray.unit,
    };
    const hit = castRay(lookupOfModel(prop.model, blocks), local, filter, {
      min: [0, 0, 0],
      max: [...prop.model.size],
    });
    if (!hit) continue;
    const point = vec3((axis) => ray.origin[axis] + (ray.direction[axis] * hit.distance) / ray.unit);
    nearest = { ...hit, point, normal: rotate(rotation, hit.normal), prop };
  }
  return nearest;
}
