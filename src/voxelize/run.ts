// The implementation of `voxelize`, which imports this module on its first call.

import { isIntegerIn, messageOf, show, VoxelightError } from '../base/errors.js';
import { GpuContext } from '../gpu/context.js';
import { compiled } from '../gpu/pipeline.js';
import type { Triangles } from '../world/mesh.js';
import type { Model } from '../world/model.js';
import { prepare } from './prepare.js';
import { defineVoxelizeStages } from './stages.js';
import { MAX_RESOLUTION, type VoxelizeOptions } from './voxelize.js';
import { Voxelizer } from './voxelizer.js';

export async function run(device: GPUDevice, triangles: Triangles, options: VoxelizeOptions): Promise<Model> {
  const { resolution = 64, fill = 'surface', signal, onWarning = console.warn } = options;
  const refuse = (problem: string): never => {
    throw new VoxelightError('invalid-argument', problem);
  };
  if (typeof device?.createBuffer !== 'function') refuse(`voxelize needs a GPUDevice first, not ${show(device)}.`);
  if (!isIntegerIn(resolution, 1, MAX_RESOLUTION)) {
    refuse(`resolution must be a whole number from 1 to ${MAX_RESOLUTION}, not ${show(resolution)}.`);
  }
  if (fill !== 'surface' && fill !== 'solid') refuse(`fill must be 'surface' or 'solid', not ${show(fill)}.`);
  signal?.throwIfAborted();
  const prepared = prepare(triangles, resolution);

  const gpu = new GpuContext(device, () => {});
  try {
    const model = await new Voxelizer(gpu, await compiled(defineVoxelizeStages(device)), prepared, options).run(
      fill === 'solid',
    );
    if (model.grid.chunks.size === 0) onWarning('The triangles gave no voxels: all are transparent, or have no area.');
    return model;
  } catch (cause) {
    if (!(cause instanceof DOMException) || cause === signal?.reason) throw cause;
    const message = `The GPU device was lost while voxelizing (${messageOf(cause)}). Try again with a live device.`;
    throw new VoxelightError('device-lost', message, { cause });
  } finally {
    gpu.memory.destroy();
  }
}
