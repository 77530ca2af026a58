import { Worker as Thread } from 'node:worker_threads';
import { createCanvas } from 'voxelight/node';
import { findAdapter } from '../../src/node/dawn.js';
import { loadImage } from '../../src/node/load-image.js';
import { imageLoader } from '../../src/renderer/materials/images.js';
import { platform } from '../platform.js';
import { readRegions } from '../sample-regions.js';

/** The build puts `terrain-worker.ts` here. */
const WORKER_SCRIPT = './terrain-worker.js';

imageLoader.load = loadImage;
Object.assign(globalThis, { readRegions: async () => readRegions() });
Object.assign(platform, {
  name: `Node ${process.versions.node} with Dawn`,
  requestAdapter: () => findAdapter('auto'),
  createCanvas,
  startTerrainWorker: () => new Thread(new URL(/* @vite-ignore */ WORKER_SCRIPT, import.meta.url)) as unknown as Worker,
  reportError(error) {
    console.error(error);
    process.exitCode = 1;
  },
} satisfies typeof platform);
