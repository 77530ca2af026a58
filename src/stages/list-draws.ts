import { computeStage } from '../gpu/stage.js';
import { CHUNKS_PER_WORKGROUP, type CullInput } from './cull-pages.js';

export const listDraws = computeStage('list-draws', ['place', 'list'], ({ chunkCount, phase }: CullInput) => [
  { entry: 'place', workgroups: [1], step: phase },
  { entry: 'list', workgroups: [Math.ceil(chunkCount / CHUNKS_PER_WORKGROUP)], step: phase },
]);
