import { show, VoxelightError } from '../../errors.js';
import { type Blocks, MAX_BLOCKS } from '../block-types/blocks.js';
import type { Voxel } from '../voxel.js';
import type { Patch } from './patch.js';

/** Checks a patch against a world's block types, and returns the voxel for each entry of its palette. */
export function voxelsOfPatch({ palette }: Patch, blocks: Blocks, standIns: boolean): Voxel[] {
  const blockNames = palette.filter((entry) => typeof entry !== 'number');
  const names = new Set(
    blockNames.flatMap((entry) => (typeof entry === 'string' ? entry : [entry.name, entry.liquid ?? entry.name])),
  );
  const unknown = [...names].filter((name) => !blocks.isDefined(name));
  if (!standIns && unknown.length > 0) {
    throw new VoxelightError(
      'unknown-voxel',
      `The patch holds block ${show(unknown[0])}, which this world does not define.`,
    );
  }
  const variantCount = blockNames.filter((entry) => typeof entry !== 'string').length;
  if (blocks.count + unknown.length + variantCount > MAX_BLOCKS) {
    throw new VoxelightError('limit-exceeded', `The patch could take the world past ${MAX_BLOCKS} block types.`);
  }
  return palette.map((entry) => (typeof entry === 'number' ? entry : blocks.findOrStandIn(entry)));
}
