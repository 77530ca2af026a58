import { lightScratch } from '../gpu/layouts.js';
import type { Resources } from '../gpu/shader.js';
import type { Variant } from '../gpu/shader-source.js';
import { allOf } from '../gpu/stage.js';

/** Channels that are lit together, and kept in consecutive slabs. Most chunks have no lamp in reach, and skip those. */
export const LIGHT_GROUPS = {
  lamps: { slabCount: 3, scratch: lightScratch('vec3u'), file: 'shared/lamp-channels' },
  sky: { slabCount: 1, scratch: lightScratch('u32'), file: 'shared/sky-channel' },
};
export type Group = keyof typeof LIGHT_GROUPS;
export const GROUPS = Object.keys(LIGHT_GROUPS) as Group[];

/** What the light stages run on. */
export interface LightBatch {
  resources: Resources;
  /** Not counting job 0, which is nothing. */
  jobCount: number;
  /** Whether any job has voxels that may dim light. */
  absorbs: boolean;
}

/** Compiles a light stage once for each group. */
export function forEachGroup<Stage>(
  device: GPUDevice,
  compile: (device: GPUDevice, variant: Variant) => Promise<Stage>,
): Promise<Record<Group, Stage>> {
  const variantOf = ({ scratch, file }: (typeof LIGHT_GROUPS)[Group]): Variant => `${scratch.wgsl}\n// import ${file}`;
  const { lamps, sky } = LIGHT_GROUPS;
  return allOf({ lamps: compile(device, variantOf(lamps)), sky: compile(device, variantOf(sky)) }) as never;
}
