import { startTerrainWorker } from '../src/apps/demo/start-terrain-worker.js';
import { DEFAULT_SEED } from '../src/apps/ui/address.js';
import { requestAdapter } from '../src/gpu/device.js';
import { platform } from './platform.js';

Object.assign(platform, {
  name: navigator.userAgent,
  requestAdapter,
  createCanvas: ([width, height]) => Object.assign(document.createElement('canvas'), { width, height }),
  startTerrainWorker: () => startTerrainWorker(DEFAULT_SEED, 'riverlands'),
  reportError: (error) => reportError(error),
} satisfies typeof platform);
