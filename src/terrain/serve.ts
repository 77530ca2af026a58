import { VoxelightError } from '../errors.js';
import type { Terrain } from '../world/terrain.js';
import { checkTerrain, generateTile } from './generate-tile.js';
import type { TileRequest } from './tile.js';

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
  addEventListener('message', ({ data }: MessageEvent<{ tile?: TileRequest }>) => {
    if (!data?.tile) return;
    const steps = generateTile(terrain, data.tile);
    let step = steps.next();
    while (!step.done) step = steps.next();
    const { chunks, floors } = step.value;
    const arrays = chunks.flatMap((chunk) => (typeof chunk === 'number' ? [] : [chunk.data, chunk.counts]));
    const transfer = [...arrays, ...(floors ? [floors] : [])].map(({ buffer }) => buffer);
    postMessage({ tile: step.value }, { transfer });
  });
  postMessage(READY);
}
