import { checkNumber } from '../../errors.js';
import type { ChunkSource } from '../source/source.js';
import { checkTerrain } from './generate-chunks.js';
import { LocalGenerator } from './local-generator.js';
import type { Terrain, TerrainOptions } from './terrain.js';
import { WorkerPool } from './worker-pool.js';

/** Generated terrain as a source of chunks: in a pool of workers if given a function that starts one, or else here. */
export function terrainSource(terrain: Terrain | (() => Worker), options: TerrainOptions): ChunkSource {
  const cores = globalThis.navigator?.hardwareConcurrency ?? 2;
  const { workerCount = Math.min(6, Math.max(2, cores - 1)), timeoutSeconds = 5, sliceMilliseconds = 5 } = options;
  checkNumber('workerCount', workerCount, 1, 64);
  checkNumber('timeoutSeconds', timeoutSeconds, 0.01, 3600);
  checkNumber('sliceMilliseconds', sliceMilliseconds, 0.1, 10_000);
  return typeof terrain === 'function'
    ? new WorkerPool(terrain, workerCount, timeoutSeconds)
    : new LocalGenerator(checkTerrain(terrain), sliceMilliseconds);
}
