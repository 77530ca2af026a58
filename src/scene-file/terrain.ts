import type { StandardBlocks } from '../blocks/index.js';
import { createLandscape, createRiverlands, OPENING_VIEW, RIVERLANDS_VIEW } from '../landscape/index.js';
import type { Vec3 } from '../voxels/space.js';
import type { Terrain } from '../world/terrain/terrain.js';
import type { World } from '../world/world.js';
import type { Scene } from './schema.js';

export type SceneTerrain = NonNullable<Scene['terrain']>;

/**
 * Call this right after the standard blocks are defined, as a worker does, so that the land's own blocks get the same
 * ids.
 */
export function createTerrain({ seed, land }: SceneTerrain, blocks: StandardBlocks, world: World): Terrain {
  return land === 'riverlands' ? createRiverlands(seed, blocks, world) : createLandscape(seed, blocks);
}

export function openingViewOf(terrain: Scene['terrain']): [eye: Vec3, target: Vec3] {
  return terrain?.land === 'riverlands' ? RIVERLANDS_VIEW : OPENING_VIEW;
}
