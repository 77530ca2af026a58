import type { Resources } from '../gpu/shader.js';

/** What the meshing stages run on. Jobs for shapes come first, and opaque ones last. */
export interface MeshBatch {
  resources: Resources;
  jobCount: number;
  /** With the jobs after those, which only empty their lists. */
  listJobCount: number;
  shapeJobCount: number;
  /** With those for shapes. */
  seeThroughJobCount: number;
}

/** Workgroups of 64 that cover one job's 192 slices. */
export const SLICE_WORKGROUPS = 3;
