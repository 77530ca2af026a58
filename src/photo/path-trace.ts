import { untilAborted } from '../abort.js';
import { show, VoxelightError } from '../errors.js';
import { GpuContext } from '../gpu/context.js';
import type { Engine } from '../renderer/engine.js';
import { Renderer } from '../renderer/renderer.js';
import { Darkroom } from './darkroom.js';
import { Exposure } from './exposure.js';
import { type CheckedPhotoOptions, checkPhotoOptions, type PhotoOptions } from './options.js';
import { takeSnapshot } from './snapshot.js';
import { compilePhotoStages } from './stages.js';

/**
 * A path-traced picture of a renderer's view, once all in range is loaded. The same view gives the same picture. If the
 * device is lost, it starts again on the next one.
 */
export async function pathTrace(renderer: Renderer, options: PhotoOptions = {}): Promise<ImageData> {
  if (!(renderer instanceof Renderer))
    throw new VoxelightError('invalid-argument', `pathTrace takes a Renderer first, not ${show(renderer)}.`);
  const checked = checkPhotoOptions(options, renderer.canvas);
  const { signal = new AbortController().signal } = checked;
  signal.throwIfAborted();
  const image = await untilAborted(
    // An abort is no failure of the GPU, so it does not go through the renderer as an error.
    renderer.use((engine) =>
      take(renderer, engine, checked).catch((error: unknown) => (signal.aborted ? undefined : Promise.reject(error))),
    ),
    signal,
  );
  signal.throwIfAborted();
  return image!;
}

async function take(renderer: Renderer, engine: Engine, options: CheckedPhotoOptions): Promise<ImageData> {
  await renderer.settled();
  options.signal?.throwIfAborted();
  const gpu = new GpuContext(engine.gpu.device, engine.gpu.report, undefined, engine.gpu);
  try {
    const snapshot = takeSnapshot(gpu, renderer, engine, options);
    const stages = await compilePhotoStages(gpu.device, snapshot.features);
    const darkroom = new Darkroom(gpu, options.size, snapshot);
    return await new Exposure(gpu, stages, { snapshot, darkroom, textures: engine.materials.textures }, options).run();
  } finally {
    gpu.memory.destroy();
  }
}
