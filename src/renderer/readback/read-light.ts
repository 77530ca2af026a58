import type { GpuContext } from '../../gpu/context.js';
import {
  type Bounds,
  chunkBounds,
  chunksOf,
  forEachIn,
  intersect,
  rowIndex,
  sizeOf,
  volumeOf,
} from '../../voxels/space.js';
import { MAX_LIGHT } from '../../voxels/voxel.js';
import { SLAB_BYTES } from '../lighting/layouts.js';
import type { LitChunk } from '../lighting/light-slabs.js';
import type { Lighting } from '../lighting/lighting.js';

const SLAB_WORDS = SLAB_BYTES / 4;

/** Reads back the light in a box, whose chunks must all be retained: four bytes a cell, x fastest, then z, then y. */
export async function readLight(gpu: GpuContext, lighting: Lighting, box: Bounds): Promise<Uint8Array> {
  const levels = new Uint8Array(volumeOf(box) * 4);
  if (levels.length === 0) return levels;

  const chunks: LitChunk[] = [];
  forEachIn(chunksOf(box), (x, y, z) => chunks.push(lighting.get(x, y, z)!));
  lighting.packer.unpack(chunks);

  const copyOfSlab = new Map<number, number>();
  const parts: { cells: Bounds; copies: number[] }[] = [];
  for (const { x, y, z, lamps, sky } of chunks) {
    const slabs = [lamps, lamps + 1, lamps + 2, sky];
    for (const slab of slabs) if (!copyOfSlab.has(slab)) copyOfSlab.set(slab, copyOfSlab.size);
    parts.push({ cells: intersect(box, chunkBounds(x, y, z)), copies: slabs.map((slab) => copyOfSlab.get(slab)!) });
  }
  const { u32: words } = await gpu.submit('read light', (commands) =>
    commands.readWith(copyOfSlab.size * SLAB_BYTES, (staging) => {
      const { buffer } = lighting.slabs.storage;
      for (const [slab, copy] of copyOfSlab) {
        commands.encoder.copyBufferToBuffer(buffer, slab * SLAB_BYTES, staging, copy * SLAB_BYTES, SLAB_BYTES);
      }
    }),
  );

  const [width, , depth] = sizeOf(box);
  for (const { cells, copies } of parts) {
    forEachIn(cells, (x, y, z) => {
      const cell = ((y - box.min[1]) * depth + (z - box.min[2])) * width + (x - box.min[0]);
      const word = rowIndex(y, z) * 4 + (x & 3);
      for (let channel = 0; channel < 4; channel++) {
        levels[cell * 4 + channel] = (words[copies[channel] * SLAB_WORDS + word] >>> (x & 28)) & MAX_LIGHT;
      }
    });
  }
  return levels;
}
