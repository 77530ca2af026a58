import { serveTerrain, World } from 'voxelight';
import { defineStandardBlocks } from 'voxelight/blocks';
import { createLandscape } from 'voxelight/landscape';

// The page defines the same blocks in the same order, so they have the same values there. The worker's name is the
// seed.
serveTerrain(createLandscape(self.name, defineStandardBlocks(new World())));
