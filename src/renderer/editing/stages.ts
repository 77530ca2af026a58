import type { Compiler } from '../../gpu/compiler.js';

const BOX_RESOURCES = ['job', 'chunks', 'voxels', 'lastCells'] as const;

export function defineEditStages(compiler: Compiler) {
  return {
    applyRule: compiler.compute({
      shader: 'editing/apply-rule',
      entries: ['main'],
      resources: [...BOX_RESOURCES, 'nextCells'],
      stepUniform: 'stepInSubmission',
    }),
    listChanges: compiler.compute({
      shader: 'editing/list-changes',
      entries: ['main'],
      resources: [...BOX_RESOURCES, 'changes'],
    }),
  };
}

export type EditStages = ReturnType<typeof defineEditStages>;
