import type { Compiler } from '../../gpu/compiler.js';
import { DAYLIGHT_RESOURCES, LIT_POINT_RESOURCES } from '../shading/stages.js';
import { defineTracingStages } from '../tracing/stages.js';

/** The resources that `bounce/patches` binds, and those that `bounce/patch-state` and its users add. */
const TABLE_RESOURCES = ['view', 'bounce', 'patchKeys'] as const;
const STATE_RESOURCES = [...TABLE_RESOURCES, 'patches', 'bounceRound'] as const;

/** `untextured` compiles a stage that needs a quad's point but not its colour. */
export function defineBounceStages(compiler: Compiler, untextured: Compiler) {
  return {
    ...defineTracingStages(compiler),
    requestPatches: untextured.compute({
      shader: 'bounce/request-patches',
      entries: ['main'],
      resources: [...LIT_POINT_RESOURCES, ...TABLE_RESOURCES, 'bounceRound', 'requests', 'visibilityBuffer', 'depth'],
      stepUniform: 'stride',
    }),
    admitPatches: compiler.compute({
      shader: 'bounce/admit-patches',
      entries: ['main'],
      resources: [...STATE_RESOURCES, 'requests', 'writtenKeys'],
    }),
    updatePatches: compiler.compute({
      shader: 'bounce/update-patches',
      entries: ['update', 'plan'],
      resources: [...STATE_RESOURCES, 'atmosphere', 'requests', 'patchList', 'patchCounts'],
    }),
    traceBounce: compiler.compute({
      shader: 'bounce/trace-bounce',
      entries: ['main'],
      resources: [
        ...STATE_RESOURCES,
        ...DAYLIGHT_RESOURCES,
        'atmosphere',
        'octree',
        'index',
        'voxels',
        'materials',
        'shapeFaces',
        'tileTable',
        'blockTextures',
        'textureSampler',
        'nearLamps',
        'requests',
        'patchList',
        'bounceSamples',
      ],
    }),
    gatherPatches: compiler.compute({
      shader: 'bounce/gather-patches',
      entries: ['main'],
      resources: [...STATE_RESOURCES, 'patchList', 'bounceSamples'],
    }),
    filterPatches: compiler.compute({
      shader: 'bounce/filter-patches',
      entries: ['start', 'spread'],
      resources: STATE_RESOURCES,
      stepUniform: 'filterPass',
    }),
    publishPatches: compiler.compute({
      shader: 'bounce/publish-patches',
      entries: ['main'],
      resources: [...STATE_RESOURCES, 'writtenCorners'],
    }),
  };
}

export type BounceStages = ReturnType<typeof defineBounceStages>;
