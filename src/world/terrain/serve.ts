import { VoxelightError } from '../../base/errors.js';
import { serveCalls, type Work } from '../../base/worker-calls.js';
import type { ChunkResult, TerrainRequest } from '../source/source.js';
import { checkTerrain, generateChunks } from './generate-chunks.js';
import type { Terrain } from './terrain.js';

export type TerrainWork = Work<TerrainRequest, ChunkResult>;

/** Call this in the module of a worker that was given to `world.setTerrain`. */
export function serveTerrain(terrain: Terrain): void {
  checkTerrain(terrain);
  const port = globalThis.process?.getBuiltinModule?.('node:worker_threads').parentPort ?? undefined;
  if (!port && !('WorkerGlobalScope' in globalThis)) {
    throw new VoxelightError(
      'invalid-argument',
      'serveTerrain belongs in a worker. Here, call world.setTerrain(terrain).',
    );
  }
  const generate: TerrainWork = (request) => {
    const steps = generateChunks(terrain, request);
    let step = steps.next();
    while (!step.done) step = steps.next();
    return step.value;
  };
  serveCalls(generate, { port, transferOf: buffersOf });
}

function buffersOf({ chunks, heightmap }: ChunkResult): ArrayBuffer[] {
  const arrays = chunks.flatMap((chunk) => (typeof chunk === 'number' ? [] : [chunk.data, chunk.counts]));
  return [...arrays, ...(heightmap ? [heightmap] : [])].map(({ buffer }) => buffer);
}
