// Times compare only if both sides did the same work.

import type { Pixels, Renderer } from 'voxelight';
import type { DenseVoxels } from './dense-voxels.js';

/**
 * The largest mean difference of a channel, from 0 to 255. The peer filters textures and interpolates shadows a little
 * differently.
 */
const MAX_MEAN_DIFFERENCE = 6;

export function checkSame(what: string, ours: number, peer: number): void {
  if (ours !== peer) throw new Error(`We have ${ours} ${what} and the peer ${peer}, so the times do not compare.`);
}

/** The number of voxel faces that our quads cover. */
export async function areaOf(renderer: Renderer, { size }: DenseVoxels): Promise<number> {
  const { positions } = await renderer.readMesh({ min: [0, 0, 0], max: size });
  let area = 0;
  for (let at = 0; at < positions.length; at += 12) {
    area += [0, 1, 2].reduce(
      (product, axis) => product * (Math.abs(positions[at + 6 + axis] - positions[at + axis]) || 1),
      1,
    );
  }
  return area;
}

/** Returns the mean difference of a channel, from 0 to 255. */
export function checkSamePicture(ours: Pixels, peer: Pixels): number {
  let sum = 0;
  for (let at = 0; at < ours.data.length; at++) sum += Math.abs(ours.data[at] - peer.data[at]);
  const difference = sum / (ours.width * ours.height * 3);
  if (difference <= MAX_MEAN_DIFFERENCE) return difference;
  throw new Error(
    `The peer's picture differs from ours by ${difference.toFixed(1)} of 255, so the times do not compare.`,
  );
}
