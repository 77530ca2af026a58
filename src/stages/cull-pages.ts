import { CullPhase, PAGES_PER_WORKGROUP } from '../gpu/layouts.js';
import type { Resources } from '../gpu/shader.js';
import { computeStage } from '../gpu/stage.js';

export interface CullInput {
  resources: Resources;
  chunkCount: number;
  pageCount: number;
  phase: number;
}

export const cullPages = computeStage('cull-pages', ['withoutDepth', 'withDepth'], (input: CullInput) => [
  {
    entry: input.phase === CullPhase.late ? 'withDepth' : 'withoutDepth',
    workgroups: [Math.floor(input.pageCount / PAGES_PER_WORKGROUP) + 1],
    step: input.phase,
  },
]);
