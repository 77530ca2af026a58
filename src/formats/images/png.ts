import { crc32 } from '../../base/checksum.js';
import { messageOf, VoxelightError } from '../../base/errors.js';
import { inflateZlib } from '../../base/inflate.js';
import type { Pixels } from '../../world/textures.js';
import { CHANNEL_COUNTS, type PngLayout, scanlineBytesOf, toRgba } from './png-pixels.js';

export const MAX_IMAGE_PIXELS = 2 ** 26;
const SIGNATURE = [0x89, 0x50, 0x4e, 0x47, 0x0d, 0x0a, 0x1a, 0x0a];
/** The chunks that decide the pixels. A fault in any other is no reason to refuse the picture. */
const NEEDED_CHUNKS = ['IHDR', 'PLTE', 'tRNS', 'IDAT'];

/**
 * A PNG of any colour type and depth as RGBA bytes. Its numbers are taken as they are: no profile or gamma is applied.
 */
export async function readPng(bytes: Uint8Array): Promise<Pixels> {
  if (bytes.subarray(0, 8).some((byte, index) => byte !== SIGNATURE[index])) {
    throw new VoxelightError('unknown-format', 'This is not a PNG file.');
  }
  try {
    const chunks = readChunks(bytes);
    const layout = readLayout(chunks);
    // Some encoders leave a little data after the last row.
    const maxBytes = (layout.width * 8 + 8) * (layout.height + 8);
    return toRgba(layout, inflateZlib(chunks.IDAT, scanlineBytesOf(layout), maxBytes));
  } catch (cause) {
    if (cause instanceof VoxelightError) throw cause;
    throw new VoxelightError('corrupt-file', `The PNG is damaged: ${messageOf(cause)}. Export it again.`, { cause });
  }
}

export function checkImageSize(format: string, width: number, height: number): void {
  if (width * height <= MAX_IMAGE_PIXELS) return;
  const message = `The ${format} is ${width}×${height}, and at most ${MAX_IMAGE_PIXELS} pixels are read.`;
  throw new VoxelightError('limit-exceeded', message);
}

/** The contents of the needed chunks, by type. */
function readChunks(bytes: Uint8Array): Record<string, Uint8Array[]> {
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.byteLength);
  const chunks = Object.fromEntries(NEEDED_CHUNKS.map((type): [string, Uint8Array[]] => [type, []]));
  // A chunk is its length, its type, its content, and a checksum of the last two.
  for (let at = SIGNATURE.length; ; at += 12 + view.getUint32(at)) {
    if (at + 12 > bytes.length || at + 12 + view.getUint32(at) > bytes.length) {
      throw new VoxelightError('truncated-file', 'The PNG is cut short. Download or export it again.');
    }
    const type = String.fromCharCode(...bytes.subarray(at + 4, at + 8));
    const end = at + 8 + view.getUint32(at);
    if (type === 'IEND') return chunks;
    if (!NEEDED_CHUNKS.includes(type)) continue;
    if (crc32(bytes.subarray(at + 4, end)) !== view.getInt32(end)) throw new Error(`its ${type} checksum is wrong`);
    chunks[type].push(bytes.subarray(at + 8, end));
  }
}

function readLayout({
  IHDR: [header],
  PLTE: [palette],
  tRNS: [transparency],
}: Record<string, Uint8Array[]>): PngLayout {
  if (header?.length !== 13) throw new Error('it has no valid header');
  const view = new DataView(header.buffer, header.byteOffset);
  const [width, height] = [view.getUint32(0), view.getUint32(4)];
  const [depth, colorType, , , interlace] = header.subarray(8);
  checkImageSize('PNG', width, height);
  const isDepthValid = [8, 16].includes(depth) || ([1, 2, 4].includes(depth) && CHANNEL_COUNTS[colorType] === 1);
  if (width * height === 0 || !CHANNEL_COUNTS[colorType] || !isDepthValid || interlace > 1) {
    throw new Error('its header describes no valid picture');
  }
  return { width, height, depth, colorType, isInterlaced: interlace === 1, palette, transparency };
}
