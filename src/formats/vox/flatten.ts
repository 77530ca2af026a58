import { MAX_MODEL_CHUNKS } from '../../base/byte-reader.js';
import { type Bounds, sizeOf, unite, type Vec3, vec3, WORLD_LIMIT } from '../../voxels/space.js';
import { Model } from '../../world/model.js';
import type { Instance } from './instances.js';
import { oversized, type VoxFile, type VoxModel } from './parse.js';

/** The box around some instances' voxels. */
export function boundsOf(instances: Instance[]): Bounds | undefined {
  const extents = new Map<VoxModel, Bounds | undefined>();
  let bounds: Bounds | undefined;
  for (const instance of instances) {
    if (!extents.has(instance.model)) extents.set(instance.model, extentOf(instance.model));
    const extent = extents.get(instance.model);
    if (!extent) continue;
    const { source, sign } = instance.placement;
    const origin = cellOfOrigin(instance);
    const from = vec3((axis) => origin[axis] + sign[axis] * extent.min[source[axis]]);
    const to = vec3((axis) => origin[axis] + sign[axis] * (extent.max[source[axis]] - 1));
    bounds = unite(bounds, {
      min: vec3((axis) => Math.min(from[axis], to[axis])),
      max: vec3((axis) => Math.max(from[axis], to[axis]) + 1),
    });
  }
  if (bounds && ![...bounds.min, ...bounds.max].every((value) => Math.abs(value) <= WORLD_LIMIT / 2)) {
    throw oversized('its models lie more than 2²⁹ cells from its origin');
  }
  return bounds;
}

/** Writes instances into one model that spans `bounds`. */
export function flatten(file: VoxFile, instances: Instance[], bounds: Bounds | undefined): Model {
  if (!bounds) return new Model([0, 0, 0]);
  const model = new Model(sizeOf(bounds));
  const usedIndices = new Uint8Array(256);
  // Where instances overlap, the last wins in version 150 and the first in version 200.
  for (const instance of file.version >= 200 ? instances.toReversed() : instances) {
    const { source, sign } = instance.placement;
    const { voxels } = instance.model;
    const origin = cellOfOrigin(instance);
    const [x, y, z] = vec3((axis) => origin[axis] - bounds.min[axis]);
    for (let at = 0; at < voxels.length; at += 4) {
      if (voxels[at + 3] === 0) continue;
      usedIndices[voxels[at + 3]] = 1;
      model.grid.set(
        x + sign[0] * voxels[at + source[0]],
        y + sign[1] * voxels[at + source[1]],
        z + sign[2] * voxels[at + source[2]],
        file.palette[voxels[at + 3]],
      );
    }
    if (model.grid.chunks.size > MAX_MODEL_CHUNKS) throw oversized(`it spreads over ${MAX_MODEL_CHUNKS} chunks of 32³`);
  }
  const finishes = [...file.finishes].filter(([index]) => usedIndices[index]);
  model.finishes = new Map(finishes.map(([index, finish]) => [file.palette[index], finish]));
  return model;
}

/** Where voxel (0, 0, 0) lands. A model turns about the corner at half its size, rounded down. */
function cellOfOrigin({ model, placement: { source, sign, translation } }: Instance): Vec3 {
  return vec3((axis) => Math.floor(translation[axis] + sign[axis] * (0.5 - (model.size[source[axis]] >> 1))));
}

function extentOf({ voxels }: VoxModel): Bounds | undefined {
  const min: Vec3 = [256, 256, 256];
  const max: Vec3 = [0, 0, 0];
  for (let at = 0; at < voxels.length; at += 4) {
    if (voxels[at + 3] === 0) continue;
    for (let axis = 0; axis < 3; axis++) {
      min[axis] = Math.min(min[axis], voxels[at + axis]);
      max[axis] = Math.max(max[axis], voxels[at + axis] + 1);
    }
  }
  return max[0] > 0 ? { min, max } : undefined;
}
