import { checkFileBytes } from '../../base/byte-reader.js';
import { sizeOf } from '../../voxels/space.js';
import { Model } from '../../world/model.js';
import { parseGox } from './parse.js';

/** The visible layers of a Goxel project as one model, upright and cropped to its voxels. */
export async function readGox(input: Uint8Array | ArrayBuffer): Promise<Model> {
  const file = parseGox(checkFileBytes(input));
  // wgpu-matrix does not tree-shake, so a worker that reads other files is spared this module.
  const { LayerMerger } = await import('./layers.js');
  const grid = await new LayerMerger(file).merge();
  const bounds = grid.bounds();
  if (!bounds) return new Model([0, 0, 0]);
  const { min, max } = bounds;
  const [width, depth, height] = sizeOf(bounds);
  const model = new Model([width, height, depth]);
  for (const [x, y, z, voxel] of grid.cells()) model.grid.set(x - min[0], z - min[2], max[1] - 1 - y, voxel);
  return model;
}
