import { PYRAMID_SHIFT } from '../gpu/layouts.js';
import type { Resources } from '../gpu/shader.js';
import { computeStage } from '../gpu/stage.js';

export interface Size {
  width: number;
  height: number;
}

/** The levels from the finest up to one of at most 2×2 texels, the coarsest that cull-pages reads. */
export function pyramidLevels({ width, height }: Size): Size[] {
  const levels: Size[] = [];
  for (let side = 2 ** PYRAMID_SHIFT; levels.length === 0 || side < Math.max(width, height); side *= 2) {
    levels.push({ width: Math.ceil(width / side), height: Math.ceil(height / side) });
  }
  return levels;
}

export const buildPyramid = computeStage(
  'build-pyramid',
  ['fromDepth', 'fromFiner'],
  (input: { resources: Resources; size: Size }) =>
    pyramidLevels(input.size).map(({ width, height }, level) => ({
      entry: level === 0 ? ('fromDepth' as const) : ('fromFiner' as const),
      workgroups: [Math.ceil(width / 8), Math.ceil(height / 8)] as const,
      step: level,
    })),
);
