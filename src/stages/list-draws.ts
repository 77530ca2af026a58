import { computeStage } from '../gpu/stage.js';
import type { CullInput } from './cull-pages.js';

const CHUNKS_PER_WORKGROUP = 32;

export const listDraws = computeStage('list-draws', ['count', 'place', 'list'], ({ chunkCount, phase }: CullInput) => [
  { entry: 'count', workgroups: [Math.ceil(chunkCount / CHUNKS_PER_WORKGROUP)], step: phase },
  { entry: 'place', workgroups: [1], step: phase },
  { entry: 'list', workgroups: [Math.ceil(chunkCount / CHUNKS_PER_WORKGROUP)], step: phase },
]);
