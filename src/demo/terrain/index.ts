import type { Terrain, Vec3 } from 'voxelight';
import type { StandardBlocks } from 'voxelight/blocks';
import { Caves } from './caves.js';
import { Forest } from './forest.js';
import { buildHamlet } from './hamlet.js';
import { Landscape } from './landscape.js';
import { Noise } from './noise.js';

export const DEFAULT_SEED = 'voxelight';

/** From above the hamlet, across the bay to the mountains. */
export const OPENING_VIEW: [eye: Vec3, target: Vec3] = [
  [-12, 21, 27],
  [2, 18, -20],
];

/**
 * The demo's world. Saved edits lie over it, so a seed must keep giving the same land: change it only under a new name.
 */
export function createTerrain(seed: string, blocks: StandardBlocks): Terrain {
  const noise = new Noise(seed);
  const landscape = new Landscape(noise, blocks);
  const forest = new Forest(noise, landscape, blocks);
  const caves = new Caves(noise, landscape, blocks);
  return {
    column(x, z, out) {
      landscape.writeColumn(x, z, landscape.groundAt(x, z), out);
    },
    farColumn(x, z, out, step) {
      const ground = landscape.groundAt(x, z, step);
      landscape.writeColumn(x, z, ground, out, step);
      forest.writeCanopy(x, z, ground, out, step);
    },
    decorate(chunk) {
      caves.decorate(chunk);
      forest.decorate(chunk);
      buildHamlet(chunk, blocks);
    },
  };
}
