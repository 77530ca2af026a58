import type { ChunkPlace } from '../voxels/space.js';

/**
 * What is on screen at a chunk's place.
 * - 'same': that chunk itself, even if it is all air.
 * - 'other': chunks of another LOD, or nothing yet.
 * - 'outside': terrain beyond the view distance, which counts as solid so that the edge of the view gets no faces.
 */
export type Coverage = 'same' | 'other' | 'outside';

export interface CoverageMap {
  coverageAt(place: ChunkPlace): Coverage;
}
