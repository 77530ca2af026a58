import type { DecodedPng } from 'fast-png';
import { Unzlib } from 'fflate';
import { messageOf, VoxelightError } from '../errors.js';
import type { Pixels } from '../world/textures.js';

export const MAX_IMAGE_PIXELS = 2 ** 26;
const SIGNATURE = [0x89, 0x50, 0x4e, 0x47, 0x0d, 0x0a, 0x1a, 0x0a];
/** Deflate makes at most about a thousand times this from it. */
const PIECE_BYTES = 4096;
/** By colour type, where there is more than one. */
const CHANNELS: Record<number, number> = { 2: 3, 4: 2, 6: 4 };

/** A PNG of any colour type and depth as RGBA bytes. Its numbers are taken as they are: no profile or gamma is applied. */
export async function readPng(bytes: Uint8Array): Promise<Pixels> {
  if (bytes.subarray(0, 8).some((byte, index) => byte !== SIGNATURE[index])) {
    throw new VoxelightError('unknown-format', 'This is not a PNG file.');
  }
  try {
    checkSize(bytes);
    const { decode } = await import('fast-png');
    return toRgba(decode(bytes, { checkCrc: true }));
  } catch (cause) {
    if (cause instanceof VoxelightError) throw cause;
    throw new VoxelightError('corrupt-file', `The PNG is damaged: ${messageOf(cause)}. Export it again.`, { cause });
  }
}

/** Refuses a file that is cut short, too large, or unpacks to more or less than its size calls for, keeping none of it. */
function checkSize(bytes: Uint8Array): void {
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.byteLength);
  let [needed, allowed, unpacked] = [0, 0, 0];
  const inflater = new Unzlib((piece) => {
    if ((unpacked += piece.length) > allowed) throw new Error('it holds more data than its size calls for');
  });
  for (let at = SIGNATURE.length; ; at += 12 + view.getUint32(at)) {
    if (at + 12 > bytes.length || at + 12 + view.getUint32(at) > bytes.length) {
      throw new VoxelightError('truncated-file', 'The PNG is cut short. Download or export it again.');
    }
    const type = String.fromCharCode(...bytes.subarray(at + 4, at + 8));
    const content = bytes.subarray(at + 8, at + 8 + view.getUint32(at));
    if (type === 'IEND' && unpacked < needed) throw new Error('it holds less data than its size calls for');
    if (type === 'IEND') return;
    if (type === 'IHDR') {
      const [width, height] = [view.getUint32(at + 8), view.getUint32(at + 12)];
      if (width * height > MAX_IMAGE_PIXELS) {
        throw new VoxelightError(
          'limit-exceeded',
          `The PNG is ${width}×${height}, and at most ${MAX_IMAGE_PIXELS} pixels are read.`,
        );
      }
      const [depth, colorType] = content.subarray(8);
      needed = (width * height * depth * (CHANNELS[colorType] ?? 1)) / 8;
      allowed = (width * 8 + 8) * (height + 8);
    }
    for (let from = 0; type === 'IDAT' && from < content.length; from += PIECE_BYTES) {
      inflater.push(content.subarray(from, from + PIECE_BYTES));
    }
  }
}

function toRgba({ width, height, data, depth, channels, palette, transparency }: DecodedPng): Pixels {
  const rowLength = depth < 8 ? Math.ceil((width * depth) / 8) : width * channels;
  const highest = 2 ** depth - 1;
  const sampleAt = (x: number, y: number, channel: number): number =>
    depth < 8
      ? (data[y * rowLength + ((x * depth) >> 3)] >> (8 - depth - ((x * depth) & 7))) & highest
      : data[y * rowLength + x * channels + channel];
  const isIndexed = palette !== undefined && channels === 1;
  const rgba = new Uint8Array(width * height * 4);
  for (let pixel = 0; pixel < width * height; pixel++) {
    const [x, y] = [pixel % width, Math.floor(pixel / width)];
    let isKeyed = transparency !== undefined;
    for (let channel = 0; channel < 3; channel++) {
      const source = channels < 3 ? 0 : channel;
      const sample = sampleAt(x, y, source);
      rgba[pixel * 4 + channel] = isIndexed ? palette[sample][channel] : Math.round((sample * 255) / highest);
      isKeyed &&= sample === transparency![source];
    }
    if (isIndexed) rgba[pixel * 4 + 3] = palette[sampleAt(x, y, 0)][3] ?? 255;
    else if (channels % 2 === 0) rgba[pixel * 4 + 3] = Math.round((sampleAt(x, y, channels - 1) * 255) / highest);
    else rgba[pixel * 4 + 3] = isKeyed ? 0 : 255;
  }
  return { width, height, data: rgba };
}
