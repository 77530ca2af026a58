// The module of the worker that decodes a map's tiles.

import { serveCalls } from '../../base/worker-calls.js';
import { type TileContext, TileDecoder, type TileWork } from './tile-decoder.js';

const decoder = new TileDecoder(Infinity);

serveCalls<TileWork>((job, ask) =>
  decoder.decode(job, {
    bytesOf: (address) => ask(['bytesOf', address]),
    voxelsOf: (palette) => ask(['voxelsOf', palette]),
    addBiomes: (found) => ask(['addBiomes', found]),
  } as TileContext),
);
