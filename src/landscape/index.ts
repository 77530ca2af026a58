import type { Vec3 } from '../world/space.js';
import type { Terrain } from '../world/terrain/terrain.js';
import type { StandardBlocks } from '../blocks/index.js';
import { Caves } from './caves.js';
import { Forest } from './forest.js';
import { buildHamlet } from './hamlet.js';
import { Land } from './land.js';
import { Noise } from './noise.js';

/** From above the hamlet, across the bay to the mountains. */
export const OPENING_VIEW: [eye: Vec3, target: Vec3] = [
  [-12, 21, 27],
  [2, 18, -20],
];

/**
 * An endless world of mountains, forests, beaches, seas and crystal caves, with a hamlet at the origin.
 * Saved edits lie over it, so a seed must keep giving the same land: change it only under a new name.
 */
export function createLandscape(seed: string, blocks: StandardBlocks): Terrain {
  const noise = new Noise(seed);
  const land = new Land(noise, blocks);
  const forest = new Forest(noise, land, blocks);
  const caves = new Caves(noise, land, blocks);
  return {
    column(x, z, out) {
      land.writeColumn(x, z, land.groundAt(x, z), out);
    },
    farColumn(x, z, out, step) {
      const ground = land.groundAt(x, z, step);
      land.writeColumn(x, z, ground, out, step);
      forest.writeCanopy(x, z, ground, out, step);
    },
    decorate(chunk) {
      caves.decorate(chunk);
      forest.decorate(chunk);
      buildHamlet(chunk, blocks);
    },
  };
}
