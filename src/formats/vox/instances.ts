import { type Vec3, vec3 } from '../../voxels/space.js';
import { corrupt, MAX_PLACED_VOXELS, oversized, type PoseKey, type VoxFile, type VoxModel } from './parse.js';

const MAX_DEPTH = 1024;
export const MAX_NODE_VISITS = 500_000;

/** Output axis a is `sign[a] * input[source[a]] + translation[a]`. */
export interface Placement {
  source: Vec3;
  sign: Vec3;
  translation: Vec3;
}

export interface Instance {
  model: VoxModel;
  placement: Placement;
}

/** The file's (x, y, z) is our (x, z, −y). */
const UPRIGHT: Placement = { source: [0, 2, 1], sign: [1, 1, -1], translation: [0, 0, 0] };

export function countFrames({ nodes, models }: VoxFile): number {
  if (nodes.size === 0) return Math.max(1, models.length);
  let last = 0;
  for (const node of nodes.values()) if (node.type !== 'group') last = Math.max(last, node.keys.at(-1)?.frame ?? 0);
  return last + 1;
}

/** The visible models of one frame, in the file's order and in our axes. */
export function findInstances(file: VoxFile, frame: number): Instance[] {
  const instances: Instance[] = [];
  const ancestors = new Set<number>();
  let visits = 0;
  let voxelCount = 0;

  const place = (index: number, placement: Placement): void => {
    const model = file.models[index];
    if (!model) throw corrupt(`a shape uses model ${index}, which is missing`);
    voxelCount += model.voxels.length / 4;
    if (voxelCount > MAX_PLACED_VOXELS) throw oversized(`its instances add up to over ${MAX_PLACED_VOXELS} voxels`);
    instances.push({ model, placement });
  };

  const visit = (id: number, placement: Placement): void => {
    const node = file.nodes.get(id);
    if (!node) throw corrupt(`its scene graph uses node ${id}, which is missing`);
    if (ancestors.has(id)) throw corrupt(`its scene graph has a cycle through node ${id}`);
    if (ancestors.size === MAX_DEPTH) throw oversized(`its nodes nest more than ${MAX_DEPTH} deep`);
    if (++visits > MAX_NODE_VISITS) throw oversized(`its instances expand to more than ${MAX_NODE_VISITS} nodes`);
    if (node.hidden) return;
    ancestors.add(id);
    if (node.type === 'group') {
      for (const child of node.children) visit(child, placement);
    } else if (node.type === 'shape') {
      if (node.keys.length > 0) place(keysAround(node, frame).key.model, placement);
    } else if (!file.hiddenLayers.has(node.layer)) {
      visit(node.child, node.keys.length > 0 ? compose(placement, poseAt(node, frame)) : placement);
    }
    ancestors.delete(id);
  };

  if (file.nodes.size > 0) visit(0, UPRIGHT);
  else if (file.models.length > 0) place(frame, UPRIGHT);
  return instances;
}

interface Track<Key> {
  keys: Key[];
  loops: boolean;
}

/** The keyframe in force at a frame, the next keyframe, and the interpolation factor between them. */
function keysAround<Key extends { frame: number }>({ keys, loops }: Track<Key>, frame: number) {
  const start = keys[0].frame;
  const time = loops && frame > start ? start + ((frame - start) % (keys.at(-1)!.frame - start + 1)) : frame;
  let index = 0;
  for (let stride = 2 ** 17; stride > 0; stride >>= 1) if (keys[index + stride]?.frame <= time) index += stride;
  const key = keys[index];
  const next = keys[index + 1] ?? key;
  return { key, next, progress: time > key.frame && next !== key ? (time - key.frame) / (next.frame - key.frame) : 0 };
}

/** Translations are interpolated between keyframes. Rotations jump, as only quarter turns fit the grid. */
function poseAt(track: Track<PoseKey>, frame: number): Placement {
  const { key, next, progress } = keysAround(track, frame);
  const { rotation, translation } = key;
  const [first, second] = [rotation & 3, (rotation >> 2) & 3];
  return {
    source: [first, second, 3 - first - second],
    sign: vec3((axis) => (rotation & (16 << axis) ? -1 : 1)),
    translation: vec3((axis) =>
      Math.round(translation[axis] + (next.translation[axis] - translation[axis]) * progress),
    ),
  };
}

function compose(outer: Placement, inner: Placement): Placement {
  return {
    source: vec3((axis) => inner.source[outer.source[axis]]),
    sign: vec3((axis) => outer.sign[axis] * inner.sign[outer.source[axis]]),
    translation: vec3((axis) => outer.sign[axis] * inner.translation[outer.source[axis]] + outer.translation[axis]),
  };
}
