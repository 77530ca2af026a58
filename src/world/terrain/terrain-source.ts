import { checkNumber, messageOf } from '../../base/errors.js';
import type { VoxelTraits } from '../../columns/coarsen.js';
import type { Voxel } from '../../voxels/voxel.js';
import { Kind } from '../block-types/block-type.js';
import type { Blocks } from '../block-types/blocks.js';
import { type ChunkSource, describeRequest } from '../source/source.js';
import { checkTerrain } from './generate-chunks.js';
import { LocalGenerator } from './local-generator.js';
import type { Terrain, TerrainOptions } from './terrain.js';
import { WorkerGenerator } from './worker-generator.js';

/** Generated terrain as a source of chunks: in a pool of workers if given a function that starts one, or else here. */
export function terrainSource(terrain: Terrain | (() => Worker), options: TerrainOptions, blocks: Blocks): ChunkSource {
  const cores = globalThis.navigator?.hardwareConcurrency ?? 2;
  const { workerCount = Math.min(6, Math.max(2, cores - 1)), timeoutSeconds = 5, sliceMilliseconds = 5 } = options;
  checkNumber('workerCount', workerCount, 1, 64);
  checkNumber('timeoutSeconds', timeoutSeconds, 0.01, 3600);
  checkNumber('sliceMilliseconds', sliceMilliseconds, 0.1, 10_000);
  const generator =
    typeof terrain === 'function'
      ? new WorkerGenerator(terrain, workerCount, timeoutSeconds)
      : new LocalGenerator(checkTerrain(terrain), sliceMilliseconds);
  let traits = { version: -1, list: [] as VoxelTraits[] };
  return {
    capacity: generator.capacity,
    lodCount: Infinity,
    bounds: undefined,
    loadsColumns: true,
    coarseFirst: true,
    load(request) {
      if (traits.version !== blocks.version) traits = { version: blocks.version, list: traitsOf(blocks) };
      // A generator gives the same result every time, so a failure is not worth another try.
      return generator.load({ ...request, blocks: traits.list }).catch((cause: unknown) => ({
        chunks: [],
        waterOffset: 0,
        problem: `generator failed for ${describeRequest(request)}: ${messageOf(cause)}`,
      }));
    },
    rest: () => generator.rest(),
  };
}

function traitsOf(blocks: Blocks): VoxelTraits[] {
  return blocks.types.map(({ block, kind }, index) => {
    const voxel = (index + 1) as Voxel;
    return {
      coarse: blocks.coarseVoxelOf(voxel),
      isTranslucent: kind === Kind.translucent,
      shadesSky: blocks.shadesSky(voxel),
      skyAbsorb: block.absorb[3],
      emitsLight: blocks.emitsLight(voxel),
    };
  });
}
