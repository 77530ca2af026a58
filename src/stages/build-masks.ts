import type { Resources } from '../gpu/shader.js';
import { computeStage } from '../gpu/stage.js';

export const buildMasks = computeStage('build-masks', ['main'], (input: { resources: Resources; count: number }) => [
  { entry: 'main', workgroups: [1, input.count] },
]);
