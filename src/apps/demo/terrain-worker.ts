import { serveTerrain, World } from 'voxelight';
import { defineStandardBlocks } from 'voxelight/blocks';
import { createLandscape, createRiverlands } from 'voxelight/landscape';

const [seed, land] = JSON.parse(self.name) as string[];
// The page defines the same blocks in the same order, so they have the same values there.
const world = new World();
const blocks = defineStandardBlocks(world);
serveTerrain(land === 'riverlands' ? createRiverlands(seed, blocks, world) : createLandscape(seed, blocks));
