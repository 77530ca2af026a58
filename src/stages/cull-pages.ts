import { CullPhase } from '../gpu/layouts.js';
import type { Resources } from '../gpu/shader.js';
import { computeStage } from '../gpu/stage.js';

export interface CullInput {
  resources: Resources;
  chunkCount: number;
  phase: number;
}

export const CHUNKS_PER_WORKGROUP = 16;

export const cullPages = computeStage('cull-pages', ['withoutDepth', 'withDepth'], (input: CullInput) => [
  {
    entry: input.phase === CullPhase.late || input.phase === CullPhase.frozen ? 'withDepth' : 'withoutDepth',
    workgroups: [Math.ceil(input.chunkCount / CHUNKS_PER_WORKGROUP)],
    step: input.phase,
  },
]);
