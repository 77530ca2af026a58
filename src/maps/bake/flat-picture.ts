// A picture of the flat map, and its PNG.

import { quantize } from '../../formats/vox/quantize.js';
import { colorOf, rgb, type Voxel } from '../../voxels/voxel.js';
import { PACK_BLOCKS } from '../format/address.js';
import { decodeIndexedPng, encodeIndexedPng } from './indexed-png.js';

export const FLAT_SIDE = PACK_BLOCKS;
/** Row by row from the north. A pixel is from `pixelOf`, or 0 where the map has nothing. */
export type FlatPicture = Uint16Array;

/** A small palette keeps the pictures to a fraction of the packs' size. */
const MAX_COLORS = 63;
const ROW_BYTES = FLAT_SIDE + 1;

/** 5, 6 and 5 bits, rounded. Black gets the least blue, as 0 is no pixel. */
export function pixelOf(red: number, green: number, blue: number): number {
  return (
    (Math.min(31, (red + 4) >> 3) << 11) | (Math.min(63, (green + 2) >> 2) << 5) | Math.min(31, (blue + 4) >> 3) || 1
  );
}

function colorOfPixel(pixel: number): Voxel {
  return rgb((pixel >> 11) << 3, ((pixel >> 5) & 63) << 2, (pixel & 31) << 3);
}

export function encodePicture(picture: FlatPicture): Uint8Array {
  const counts = new Int32Array(2 ** 16);
  const pixels: number[] = [];
  for (let at = 0; at < picture.length; at++)
    if (picture[at] !== 0 && counts[picture[at]]++ === 0) pixels.push(picture[at]);
  const swatches = new Map(pixels.map((pixel) => [colorOfPixel(pixel), counts[pixel]]));
  const reduced = swatches.size > 0 ? quantize(swatches, MAX_COLORS) : new Map<Voxel, Voxel>();
  const colors = [...new Set(reduced.values())];
  const entries = new Uint8Array(counts.length);
  for (const pixel of pixels) entries[pixel] = colors.indexOf(reduced.get(colorOfPixel(pixel))!) + 1;

  const rows = new Uint8Array(FLAT_SIDE * ROW_BYTES);
  for (let z = 0; z < FLAT_SIDE; z++)
    for (let x = 0; x < FLAT_SIDE; x++) rows[z * ROW_BYTES + 1 + x] = entries[picture[z * FLAT_SIDE + x]];
  const palette = Uint8Array.from([0, 0, 0, ...colors.flatMap((color) => colorOf(color)!.slice(0, 3))]);
  return encodeIndexedPng({ palette, rows }, FLAT_SIDE);
}

/** The picture of a pack from the PNGs of its children, which go x fastest. */
export function mergePictures(children: (Uint8Array | undefined)[]): FlatPicture {
  const picture = new Uint16Array(FLAT_SIDE ** 2);
  for (const [quadrant, bytes] of children.entries()) {
    if (bytes) addHalved(picture, bytes, (((quadrant >> 1) * FLAT_SIDE + (quadrant & 1)) * FLAT_SIDE) / 2);
  }
  return picture;
}

function addHalved(picture: FlatPicture, bytes: Uint8Array, corner: number): void {
  const { palette, rows } = decodeIndexedPng(bytes);
  // With ten bits for each channel, one sum adds up four colours. The clear entry is black.
  const wide = Int32Array.from(
    { length: palette.length / 3 },
    (_, at) => (palette[at * 3] << 20) | (palette[at * 3 + 1] << 10) | palette[at * 3 + 2],
  );
  for (let z = 0; z < FLAT_SIDE; z += 2) {
    for (let x = 0; x < FLAT_SIDE; x += 2) {
      let sum = 0;
      let count = 0;
      for (let part = 0; part < 4; part++) {
        const entry = rows[(z + (part >> 1)) * ROW_BYTES + 1 + x + (part & 1)];
        sum += wide[entry];
        if (entry !== 0) count++;
      }
      if (count > 0)
        picture[corner + ((z * FLAT_SIDE + x) >> 1)] = pixelOf(
          (sum >> 20) / count,
          ((sum >> 10) & 1023) / count,
          (sum & 1023) / count,
        );
    }
  }
}
