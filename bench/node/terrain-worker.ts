import { serveTerrain, World } from 'voxelight';
import { defineStandardBlocks } from 'voxelight/blocks';
import { createRiverlands } from 'voxelight/landscape';
import { DEFAULT_SEED } from '../../src/apps/ui/address.js';

const world = new World();
serveTerrain(createRiverlands(DEFAULT_SEED, defineStandardBlocks(world), world));
