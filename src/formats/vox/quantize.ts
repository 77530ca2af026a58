import { colorOf, rgb, TAG_COLOR, TAG_SHIFT, type Voxel } from '../../voxels/voxel.js';

interface Swatch {
  voxel: Voxel;
  /** Red, green and blue, then a number for its alpha or glow, spread wide so that those are told apart first. */
  point: number[];
  count: number;
}

interface Cluster {
  swatches: Swatch[];
  mean: number[];
  /** The summed squared error along the axis where it is largest. */
  error: number;
  axis: number;
}

const AXES = [0, 1, 2, 3];

/**
 * Reduces free colours, given with their counts, to at most `limit`. It repeatedly splits the cluster with the largest
 * error at its mean.
 */
export function quantize(counts: ReadonlyMap<Voxel, number>, limit: number): Map<Voxel, Voxel> {
  const swatches = Array.from(counts, ([voxel, count]) => ({
    voxel,
    count,
    point: [...colorOf(voxel)!.slice(0, 3), voxel >>> TAG_SHIFT === TAG_COLOR ? 0 : 1000 + (voxel >>> TAG_SHIFT) * 16],
  }));
  const clusters = [clusterOf(swatches)];
  while (clusters.length < limit && clusters.at(-1)!.error > 1e-6) {
    const { swatches: members, axis, mean } = clusters.pop()!;
    const isLow = ({ point }: Swatch): boolean => point[axis] <= mean[axis];
    clusters.push(clusterOf(members.filter(isLow)), clusterOf(members.filter((swatch) => !isLow(swatch))));
    clusters.sort((a, b) => a.error - b.error);
  }
  return new Map(
    clusters.flatMap(({ swatches: members, mean }) => {
      const commonest = members.reduce((best, swatch) => (swatch.count > best.count ? swatch : best));
      const color = (rgb(mean[0], mean[1], mean[2]) & 0xffffff) | (commonest.voxel & ~0xffffff);
      return members.map(({ voxel }) => [voxel, color as Voxel] as const);
    }),
  );
}

function clusterOf(swatches: Swatch[]): Cluster {
  const weight = swatches.reduce((total, { count }) => total + count, 0);
  const [mean, errors] = [[0, 0, 0, 0], [0, 0, 0, 0]]; // prettier-ignore
  for (const axis of AXES) {
    for (const { point, count } of swatches) mean[axis] += point[axis] * count;
    mean[axis] /= weight;
    for (const { point, count } of swatches) errors[axis] += (point[axis] - mean[axis]) ** 2 * count;
  }
  const error = Math.max(...errors);
  return { swatches, mean, error, axis: errors.indexOf(error) };
}
