import { type Bounds, boundsOfPoints, cornersOf, unite } from '../voxels/space.js';
import type { Grid } from './grid/grid.js';
import type { World } from './world.js';

const lastBounds = new WeakMap<Grid, { version: number; bounds: Bounds | undefined }>();

/** The box around a world's edits and props. */
export function placedBounds({ edits, props }: World): Bounds | undefined {
  if (lastBounds.get(edits)?.version !== edits.version)
    lastBounds.set(edits, { version: edits.version, bounds: edits.bounds() });
  let { bounds } = lastBounds.get(edits)!;
  for (const prop of props) {
    const corners = cornersOf({ min: [0, 0, 0], max: prop.model.size });
    bounds = unite(bounds, boundsOfPoints(corners.map((corner) => prop.toWorld(corner))));
  }
  return bounds;
}
