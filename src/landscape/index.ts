import type { StandardBlocks } from '../blocks/index.js';
import type { Vec3 } from '../voxels/space.js';
import type { Terrain } from '../world/terrain/terrain.js';
import type { Pixels } from '../world/textures.js';
import type { World } from '../world/world.js';
import { Caves } from './caves.js';
import { Forest } from './forest.js';
import { buildHamlet } from './hamlet.js';
import { Land } from './land.js';
import { Noise } from './noise.js';
import { MEADOW, Riverlands, TURFS } from './riverlands.js';

/** From above the hamlet, across the bay to the mountains. */
export const OPENING_VIEW: [eye: Vec3, target: Vec3] = [
  [-12, 21, 27],
  [2, 18, -20],
];

/** From over the bay, past the hamlet and up the river. */
export const RIVERLANDS_VIEW: [eye: Vec3, target: Vec3] = [
  [44, 19, 24],
  [2, 13, -50],
];

/**
 * An endless world of mountains, forests, beaches, seas and crystal caves, with a hamlet at the origin.
 * Saved edits lie over it, so a seed must keep giving the same land: change it only under a new name.
 */
export function createLandscape(seed: string, blocks: StandardBlocks): Terrain {
  const noise = new Noise(seed);
  return terrainOf(noise, new Land(noise, blocks), blocks);
}

/**
 * Like `createLandscape`, with rivers, cliffs and many shades of grass. It defines those shades in `world`, which must
 * have the standard `blocks`. A worker has to define its blocks in the same order as the page.
 */
export function createRiverlands(seed: string, blocks: StandardBlocks, world: World): Terrain {
  const noise = new Noise(seed);
  if (!world.textures.sheetOf.has(MEADOW)) world.defineTexture(MEADOW, meadowTexture());
  const turfs = TURFS.map((turf) =>
    world.blocks.isDefined(turf.name) ? world.findBlock(turf.name)! : world.defineBlock(turf),
  );
  return terrainOf(noise, new Riverlands(noise, blocks, turfs), blocks);
}

function terrainOf(noise: Noise, land: Land, blocks: StandardBlocks): Terrain {
  const forest = new Forest(noise, land, blocks);
  const caves = new Caves(noise, land, blocks);
  const column: Terrain['column'] = (x, z, out, step) => land.writeColumn(x, z, land.groundAt(x, z, step), out, step);
  return {
    column: (x, z, out) => column(x, z, out, 1),
    farColumn: column,
    decoratesFar: true,
    decorate(chunk, step = 1) {
      if (step === 1) caves.decorate(chunk);
      forest.decorate(chunk, step);
      buildHamlet(chunk, blocks);
    },
  };
}

/** Grey blades of grass, two texels long. */
function meadowTexture(): Pixels {
  const noise = new Noise(MEADOW);
  const data = Array.from({ length: 256 }, (_, texel) => {
    const [x, y] = [texel & 15, texel >> 4];
    const grey = 214 + 41 * (0.65 * noise.hash(x, ((y + x) & 15) >> 1, 0) + 0.35 * noise.hash(x, y, 1));
    return [grey, grey, grey, 255];
  });
  return { width: 16, height: 16, data: Uint8Array.from(data.flat()) };
}
