import { serveTerrain, World } from 'voxelight';
import { defineStandardBlocks } from 'voxelight/blocks';
import { createTerrain } from './index.js';

// The page defines the same blocks in the same order, so they have the same values there. The worker's name is the seed.
serveTerrain(createTerrain(self.name, defineStandardBlocks(new World())));
