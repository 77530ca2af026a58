// This module carries the decoder, so it is imported only by a file that needs it. Browsers decode WebP themselves, but
// Node does not, and a canvas would lose the colour of transparent texels.

import createDecoder, { type WebPModule } from '@jsquash/webp/codec/dec/webp_dec.js';
import wasmUri from '@jsquash/webp/codec/dec/webp_dec.wasm?url&inline';
import { VoxelightError } from '../../base/errors.js';
import type { Pixels } from '../../world/textures.js';
import { checkImageSize } from './png.js';

let loading: Promise<WebPModule> | undefined;

export async function decodeWebp(bytes: Uint8Array): Promise<Pixels> {
  checkImageSize('WebP', ...sizeOf(bytes));
  const decoder = (loading ??= createDecoder({ noInitialRun: true, wasmBinary: bytesOfDataUri(wasmUri) } as object));
  const image = (await decoder).decode(bytes.slice());
  if (!image) throw new VoxelightError('corrupt-file', 'The WebP image is damaged. Export it again.');
  return { width: image.width, height: image.height, data: image.data };
}

function bytesOfDataUri(uri: string): Uint8Array {
  return Uint8Array.from(atob(uri.slice(uri.indexOf(',') + 1)), (character) => character.charCodeAt(0));
}

/** Each of the three kinds of first chunk holds the size in its own way. */
function sizeOf(bytes: Uint8Array): [width: number, height: number] {
  const header = new DataView(Uint8Array.from({ length: 32 }, (_, at) => bytes[at] ?? 0).buffer);
  const bits = (byteOffset: number, shift: number, count: number): number =>
    (header.getUint32(byteOffset, true) >>> shift) & (2 ** count - 1);
  const kind = String.fromCharCode(bytes[15]);
  if (kind === 'X') return [bits(24, 0, 24) + 1, bits(27, 0, 24) + 1];
  if (kind === 'L') return [bits(21, 0, 14) + 1, bits(21, 14, 14) + 1];
  return [bits(26, 0, 14), bits(26, 16, 14)];
}
