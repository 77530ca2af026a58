// The looks of Minecraft's blocks. This module is loaded by the first map that has such blocks.

import { StateBlocks } from '../../minecraft/blocks/state-blocks.js';
import { isState } from '../../minecraft/game/states.js';
import { BiomeMap } from '../../minecraft/save/biome-map.js';
import type { Voxel } from '../../voxels/voxel.js';
import type { World } from '../../world/world.js';

export interface MinecraftLooks {
  biomes: BiomeMap;
  /** Undefined for a name that is no state. */
  voxelOf(name: string): Promise<Voxel | undefined>;
}

/** Without a pack of the map's own, the world keeps those that it has. */
export async function minecraftLooks(world: World, pack: Map<string, Uint8Array>): Promise<MinecraftLooks> {
  const blocks = await StateBlocks.of(world, pack.size > 0 ? [pack] : undefined);
  const biomes = new BiomeMap(world.tints);
  blocks.useBiomes((x, z, step) => biomes.biomeAt(x, z, step));
  return { biomes, voxelOf: async (name) => (isState(name) ? (await blocks.voxelsOf([name]))[0] : undefined) };
}
