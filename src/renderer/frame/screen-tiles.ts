import type { Vec3 } from '../../voxels/space.js';

/** The tiles from `first` to `last` along x and y, both included. */
export interface TileRange {
  first: number[];
  last: number[];
}

/**
 * The tiles of the screen that a convex body may cover, or undefined if it is out of view. The corners are relative to the
 * camera. `tileCounts` are the screen's width and height in tiles, and need not be whole.
 */
export function tilesAround(
  corners: Vec3[],
  clipFromRelative: ArrayLike<number>,
  tileCounts: number[],
): TileRange | undefined {
  const [xs, ys, , ws] = [0, 1, 2, 3].map((row) =>
    corners.map(
      ([x, y, z]) =>
        clipFromRelative[row] * x +
        clipFromRelative[row + 4] * y +
        clipFromRelative[row + 8] * z +
        clipFromRelative[row + 12],
    ),
  );
  const isBeyond = (values: number[], sign: number): boolean =>
    values.every((value, corner) => value * sign > ws[corner]);
  if (ws.every((w) => w <= 0) || [xs, ys].some((values) => isBeyond(values, 1) || isBeyond(values, -1)))
    return undefined;
  const lastTiles = tileCounts.map((count) => Math.ceil(count) - 1);
  if (ws.some((w) => w <= 0)) return { first: [0, 0], last: lastTiles };
  const toTile = (share: number, axis: number): number =>
    Math.min(lastTiles[axis], Math.max(0, Math.floor(share * tileCounts[axis])));
  const onScreen = [
    xs.map((x, corner) => toTile(0.5 + x / ws[corner] / 2, 0)),
    ys.map((y, corner) => toTile(0.5 - y / ws[corner] / 2, 1)),
  ];
  return { first: onScreen.map((values) => Math.min(...values)), last: onScreen.map((values) => Math.max(...values)) };
}
