import { checkFileBytes } from '../../base/byte-reader.js';
import { isIntegerIn, show, VoxelightError } from '../../base/errors.js';
import type { Model } from '../../world/model.js';
import { savedCamera, type VoxCamera } from './camera.js';
import { boundsOf, flatten } from './flatten.js';
import { countFrames, findInstances, MAX_NODE_VISITS } from './instances.js';
import { MAX_PLACED_VOXELS, oversized, parseVox } from './parse.js';

const MAX_ANIMATION_FRAMES = 256;

export interface VoxScene {
  /** At least 1. */
  readonly frameCount: number;
  /** The first camera that is saved in the file, in the cells of `flatten()`; or null. */
  readonly camera: VoxCamera | null;
  /** What is visible in one frame, with Y up, cropped to its voxels. An empty scene has size [0, 0, 0]. */
  flatten(frame?: number): Model;
  /** Every frame, cropped to the box around them all, so that they line up: for `world.addProp`. */
  frames(): Model[];
}

/** Reads a MagicaVoxel file of version 150 or 200. The scene keeps a reference to `bytes`. */
export function readVox(bytes: Uint8Array | ArrayBuffer): VoxScene {
  const file = parseVox(checkFileBytes(bytes));
  const frameCount = countFrames(file);
  // Walking the graph here refuses cycles and runaway instancing before any voxel is placed.
  const firstFrame = findInstances(file, 0);
  return {
    frameCount,
    get camera() {
      const camera = savedCamera(file.cameras, [0, 0, 0]);
      return camera && savedCamera(file.cameras, boundsOf(firstFrame)?.min ?? [0, 0, 0]);
    },
    frames() {
      if (frameCount > MAX_ANIMATION_FRAMES)
        throw oversized(`at most ${MAX_ANIMATION_FRAMES} frames are read together`);
      let instanceCount = 0;
      const frames = Array.from({ length: frameCount }, (_, frame) => {
        const found = findInstances(file, frame);
        if ((instanceCount += found.length) <= MAX_NODE_VISITS) return found;
        throw oversized(`its frames add up to over ${MAX_NODE_VISITS} instances`);
      });
      const instances = frames.flat();
      if (instances.reduce((sum, { model }) => sum + model.voxels.length / 4, 0) > MAX_PLACED_VOXELS) {
        throw oversized(`its frames add up to over ${MAX_PLACED_VOXELS} voxels`);
      }
      const bounds = boundsOf(instances);
      return frames.map((frame) => flatten(file, frame, bounds));
    },
    flatten(frame = 0) {
      if (!isIntegerIn(frame, 0, frameCount - 1)) {
        throw new VoxelightError('invalid-argument', `Frames run from 0 to ${frameCount - 1}; got ${show(frame)}.`);
      }
      const instances = frame === 0 ? firstFrame : findInstances(file, frame);
      return flatten(file, instances, boundsOf(instances));
    },
  };
}
