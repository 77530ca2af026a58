import { JOBS_PER_WORKGROUP } from '../gpu/layouts.js';
import type { Resources } from '../gpu/shader.js';

/** Channels that are lit in one run, and kept in consecutive slabs. Most chunks have no lamp in reach, and skip those. */
export const LIGHT_GROUPS = {
  sky: { firstChannel: 3, slabCount: 1 },
  lamps: { firstChannel: 0, slabCount: 3 },
};
export type Group = keyof typeof LIGHT_GROUPS;
export const GROUPS = Object.keys(LIGHT_GROUPS) as Group[];

/** What the light stages run on. */
export interface LightBatch {
  resources: Resources;
  group: Group;
  /** For each job, in rising order: the fewest steps that light may take to get to it. */
  gaps: number[];
  /** Whether any job has voxels that may dim light. */
  absorbs: boolean;
}

/** An invocation for each strip of each job and channel. The jobs are padded to fill their last workgroup. */
export function stripWorkgroups(jobCount: number, channelCount: number): [number, number, number] {
  return [1, Math.ceil(jobCount / JOBS_PER_WORKGROUP), channelCount];
}
