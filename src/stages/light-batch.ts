import { JOBS_PER_WORKGROUP } from '../gpu/layouts.js';
import type { Resources } from '../gpu/shader.js';

/** Channels that are lit in one run, and kept in consecutive slabs. Most chunks have no lamp in reach, and skip those. */
export const LIGHT_GROUPS = {
  lamps: { firstChannel: 0, slabCount: 3 },
  sky: { firstChannel: 3, slabCount: 1 },
};
export type Group = keyof typeof LIGHT_GROUPS;
export const GROUPS = Object.keys(LIGHT_GROUPS) as Group[];

/** What the light stages run on. */
export interface LightBatch {
  resources: Resources;
  group: Group;
  /** A multiple of `JOBS_PER_WORKGROUP`. */
  jobCount: number;
  /** Whether any job has voxels that may dim light. */
  absorbs: boolean;
}

/** An invocation for each strip of each job and channel. */
export function stripWorkgroups({ group, jobCount }: LightBatch): [number, number, number] {
  return [1, jobCount / JOBS_PER_WORKGROUP, LIGHT_GROUPS[group].slabCount];
}
