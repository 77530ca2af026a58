import type { Compiler } from '../../gpu/compiler.js';

export function defineTracingStages(compiler: Compiler) {
  return {
    buildBricks: compiler.compute({
      shader: 'tracing/build-bricks',
      entries: ['main'],
      resources: ['brickJobs', 'index', 'voxels'],
    }),
  };
}

export type TracingStages = ReturnType<typeof defineTracingStages>;
