import { untilAborted } from '../base/abort.js';
import { show, VoxelightError } from '../base/errors.js';
import { GpuContext } from '../gpu/context.js';
import { compiled } from '../gpu/pipeline.js';
import type { Engine } from '../renderer/engine.js';
import { Renderer } from '../renderer/renderer.js';
import { Darkroom } from './darkroom.js';
import { Exposure } from './exposure.js';
import { type CheckedPhotoOptions, checkPhotoOptions, type PhotoOptions } from './options.js';
import { type Snapshot, takeSnapshot, uploadSnapshot } from './snapshot.js';
import { definePhotoStages } from './stages.js';

/**
 * A path-traced picture of a renderer's view, once all in range is loaded. The same view gives the same picture. If the
 * device is lost, it starts again on the next one, from the same copy of the scene.
 */
export async function pathTrace(renderer: Renderer, options: PhotoOptions = {}): Promise<ImageData> {
  if (!(renderer instanceof Renderer))
    throw new VoxelightError('invalid-argument', `pathTrace takes a Renderer first, not ${show(renderer)}.`);
  const checked = checkPhotoOptions(options, renderer.canvas);
  const { signal = new AbortController().signal } = checked;
  signal.throwIfAborted();
  let snapshot: Snapshot | undefined;
  const take = async (engine: Engine): Promise<ImageData> => {
    if (!snapshot) {
      await renderer.settled();
      signal.throwIfAborted();
      snapshot = await takeSnapshot(renderer, engine, checked);
    }
    return expose(snapshot, engine, checked);
  };
  const image = await untilAborted(
    // An abort is no failure of the GPU, so it does not go through the renderer as an error.
    renderer.use((engine) =>
      take(engine).catch((error: unknown) => (signal.aborted ? undefined : Promise.reject(error))),
    ),
    signal,
  );
  signal.throwIfAborted();
  return image!;
}

async function expose(snapshot: Snapshot, engine: Engine, options: CheckedPhotoOptions): Promise<ImageData> {
  const gpu = new GpuContext(engine.gpu.device, engine.gpu.report, undefined, engine.gpu);
  try {
    const resources = uploadSnapshot(gpu, snapshot);
    const stages = await compiled(definePhotoStages(gpu.device, snapshot.features, snapshot.materialModules));
    const darkroom = new Darkroom(gpu, options.size, snapshot);
    return await new Exposure(gpu, stages, { resources, chunkCount: snapshot.chunkCount, darkroom }, options).run();
  } finally {
    gpu.memory.destroy();
  }
}
