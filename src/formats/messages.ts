import { Chunk, type PackedChunk } from '../voxels/chunk.js';
import type { Vec3 } from '../voxels/space.js';
import { Model } from '../world/model.js';

/** A model in a form that `postMessage` can carry. Do not store it, as its fields may change between releases. */
export interface ModelMessage {
  /** @internal */
  size: Readonly<Vec3>;
  /** @internal */
  chunks: [x: number, y: number, z: number, chunk: PackedChunk][];
  /** @internal */
  finishes: Model['finishes'];
  readonly type: 'voxelight model';
}

/** For a worker that reads files: post the result, and call `receiveModel` on the other side. */
export function sendModel(model: Model): ModelMessage {
  const { size, grid, finishes } = model;
  return {
    type: 'voxelight model',
    size,
    finishes,
    chunks: Array.from(grid.chunks, ([x, y, z, chunk]) => [x, y, z, chunk.clone().pack()]),
  };
}

/** The model takes over the message's arrays. */
export function receiveModel(message: ModelMessage): Model {
  const { size, chunks } = message;
  const model = new Model(size);
  model.finishes = message.finishes;
  for (const [x, y, z, packed] of chunks) model.grid.replace(x, y, z, Chunk.unpack(packed));
  return model;
}
