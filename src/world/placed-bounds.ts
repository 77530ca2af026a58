import { type Bounds, unite } from '../voxels/space.js';
import type { Grid } from './grid/grid.js';
import { boundsOfProp } from './prop.js';
import type { World } from './world.js';

const lastBounds = new WeakMap<Grid, { version: number; bounds: Bounds | undefined }>();

/** The box around a world's edits and props. */
export function placedBounds({ edits, props }: World): Bounds | undefined {
  if (lastBounds.get(edits)?.version !== edits.version)
    lastBounds.set(edits, { version: edits.version, bounds: edits.bounds() });
  let { bounds } = lastBounds.get(edits)!;
  for (const prop of props) bounds = unite(bounds, boundsOfProp(prop));
  return bounds;
}
