import { Buffer } from 'buffer';
import type { Volume } from '../volume.js';

const OPAQUE = 1 << 15;
const PADDED = 34;

/** Returns a function that meshes the volume and counts its quads. The padded chunks are cut beforehand, untimed. */
export async function prepareAoMesher(volume: Volume): Promise<() => number> {
  Object.assign(globalThis, { Buffer, global: globalThis });
  const [{ default: mesh }, { default: ndarray }] = await Promise.all([import('ao-mesher'), import('ndarray')]);
  const chunks = volume.chunkCorners().flatMap(([left, bottom, back]) => {
    const data = new Uint16Array(PADDED ** 3).map((_, index) => {
      const [x, y, z] = [Math.floor(index / PADDED ** 2), Math.floor(index / PADDED) % PADDED, index % PADDED];
      const value = volume.get(left + x - 1, bottom + y - 1, back + z - 1);
      return value && value | OPAQUE;
    });
    const hasFaces = data.includes(0) && data.some((value) => value !== 0);
    return hasFaces ? [ndarray(data, [PADDED, PADDED, PADDED])] : [];
  });
  return () => chunks.reduce<number>((quads, chunk) => quads + (mesh(chunk)?.length ?? 0) / 48, 0);
}
