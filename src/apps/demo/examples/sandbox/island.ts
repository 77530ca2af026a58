import { AIR, World } from 'voxelight';
import { defineStandardBlocks } from 'voxelight/blocks';
import { BOUNDS } from './protocol.js';

const SEA_LEVEL = 10;

function heightAt(x: number, z: number): number {
  const inland = Math.max(0, 1 - Math.hypot(x, z) / 56);
  return Math.round(5 + inland * (13 + 3 * Math.sin(x / 9) * Math.cos(z / 7) * (1 - inland)));
}

/** The world that the server starts with: an island with a few trees. */
export function createIsland(): World {
  const world = new World();
  const { stone, sand, grass, water, log, leaves, poppy, tallGrass } = defineStandardBlocks(world);
  world.fill({ min: BOUNDS.min, max: BOUNDS.max.with(1, SEA_LEVEL) }, water);
  for (let z = BOUNDS.min[2]; z < BOUNDS.max[2]; z++) {
    for (let x = BOUNDS.min[0]; x < BOUNDS.max[0]; x++) {
      const height = heightAt(x, z);
      const isBeach = height <= SEA_LEVEL + 1;
      const chance = Math.abs(Math.sin(x * 12.9898 + z * 78.233) * 43758.5453) % 1;
      world.fill({ min: [x, 0, z], max: [x + 1, height - 1, z + 1] }, isBeach ? sand : stone);
      world.set(x, height - 1, z, isBeach ? sand : grass);
      if (isBeach || world.get(x, height, z) !== AIR) continue;
      if (chance < 0.1) world.set(x, height, z, chance < 0.02 ? poppy : tallGrass);
      if (chance < 0.994 || Math.hypot(x, z) < 12) continue;
      world.fillSphere([x, height + 5, z], 2.6, leaves);
      world.fillLine([x, height, z], [x, height + 4, z], log);
    }
  }
  return world;
}
