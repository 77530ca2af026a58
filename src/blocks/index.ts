import { show, VoxelightError } from '../base/errors.js';
import type { Voxel } from '../voxels/voxel.js';
import type { World } from '../world/world.js';
import { ATLAS_PNG_BASE64, TILE_NAMES, TILE_SIZE } from './atlas.js';
import { DEFINITIONS } from './definitions.js';

export type StandardBlocks = Record<keyof typeof DEFINITIONS, Voxel>;

/** Defines the ready blocks and their textures in a world, each under the name of its field. Nothing is fetched. */
export function defineStandardBlocks(world: World): StandardBlocks {
  const taken = Object.keys(DEFINITIONS).find((name) => world.blocks.isDefined(name));
  if (taken) {
    const message = `The world already has a block named ${show(taken)}, as a standard block is. Rename yours, and call defineStandardBlocks once.`;
    throw new VoxelightError('duplicate-block', message);
  }
  const image = Uint8Array.from(atob(ATLAS_PNG_BASE64), (character) => character.charCodeAt(0));
  world.defineAtlas({ image, tileSize: TILE_SIZE, names: TILE_NAMES });
  const entries = Object.entries(DEFINITIONS).map(([name, rest]) => [name, world.defineBlock({ name, ...rest })]);
  return Object.fromEntries(entries) as StandardBlocks;
}
