import { VoxelightError } from '../../base/errors.js';
import type { TerrainRequest } from '../source/source.js';
import { checkTerrain, generateChunks } from './generate-chunks.js';
import type { Terrain } from './terrain.js';

export const READY = 'voxelight terrain ready';

/** Call this in the module of a worker that was given to `world.setTerrain`. */
export function serveTerrain(terrain: Terrain): void {
  checkTerrain(terrain);
  if (!('WorkerGlobalScope' in globalThis)) {
    throw new VoxelightError(
      'invalid-argument',
      'serveTerrain belongs in a worker. Here, call world.setTerrain(terrain).',
    );
  }
  addEventListener('message', ({ data }: MessageEvent<{ request?: TerrainRequest }>) => {
    if (!data?.request) return;
    const steps = generateChunks(terrain, data.request);
    let step = steps.next();
    while (!step.done) step = steps.next();
    const { chunks, heightmap } = step.value;
    const arrays = chunks.flatMap((chunk) => (typeof chunk === 'number' ? [] : [chunk.data, chunk.counts]));
    const transfer = [...arrays, ...(heightmap ? [heightmap] : [])].map(({ buffer }) => buffer);
    postMessage({ result: step.value }, { transfer });
  });
  postMessage(READY);
}
