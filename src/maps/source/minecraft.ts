// The looks of Minecraft's blocks. This module is loaded by the first map that has such blocks.

import { StateBlocks } from '../../minecraft/blocks/state-blocks.js';
import { isState, withData } from '../../minecraft/game/states.js';
import { BiomeMap } from '../../minecraft/save/biome-map.js';
import type { Voxel } from '../../voxels/voxel.js';
import type { World } from '../../world/world.js';

export interface MinecraftLooks {
  blocks: StateBlocks;
  biomes: BiomeMap;
  /** Undefined for a name that is no state. */
  voxelOf(name: string, data?: string): Promise<Voxel | undefined>;
}

/** Without a pack of the map's own, the world keeps those that it has. */
export async function minecraftLooks(world: World, pack: Map<string, Uint8Array>): Promise<MinecraftLooks> {
  const blocks = await StateBlocks.of(world, pack.size > 0 ? [pack] : undefined);
  const biomes = new BiomeMap(world.tints);
  blocks.useBiomes((...place) => biomes.biomeAt(...place));
  return {
    blocks,
    biomes,
    voxelOf: async (name, data) => (isState(name) ? (await blocks.voxelsOf([withData(name, data)]))[0] : undefined),
  };
}
