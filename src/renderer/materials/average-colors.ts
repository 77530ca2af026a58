// The colours that blocks have from afar, found without a GPU.

import { decodeImage } from '../../formats/images/decode-image.js';
import type { Rgba, Voxel } from '../../voxels/voxel.js';
import type { Pixels, Textures, TextureSheet } from '../../world/textures.js';
import type { World } from '../../world/world.js';
import { cuttingsOf } from './images.js';

const WHITE: Rgba = [255, 255, 255, 255];

/** Gives the colour of one side of a block type. A named tint has its colour at the origin, and holes do not count. */
export async function sideColorsOf({
  blocks,
  textures,
  tints,
}: World): Promise<(voxel: Voxel, direction: number) => Rgba> {
  const averages = await averageColorsOf(textures);
  return (voxel, direction) => {
    const { block, looks } = blocks.typeOf(voxel)!;
    const { texture, tint = WHITE } = looks[direction];
    const factors = typeof tint === 'string' ? (tints.functions.get(tint)?.(0, 0, 0, 1, 0) ?? WHITE) : tint;
    const [red, green, blue, alpha] = times(times(averages.get(texture ?? '') ?? WHITE, block.color), factors);
    return [red, green, blue, block.surface === 'translucent' ? alpha : 255];
  };
}

/** The average of each texture. A texture that does not decode is left out, and a renderer reports it. */
async function averageColorsOf({ sheetOf }: Textures): Promise<Map<string, Rgba>> {
  const colors = new Map<string, Rgba>();
  const addSheet = async (sheet: TextureSheet): Promise<void> => {
    const pixels = sheet.image instanceof Uint8Array ? await decodeImage(sheet.image) : (sheet.image as Pixels);
    for (const { name, side, corners } of pixels ? cuttingsOf(sheet, pixels) : [])
      if (sheetOf.get(name) === sheet) colors.set(name, averageOf(pixels!, ...corners[0], side));
  };
  for (const sheet of new Set(sheetOf.values())) await addSheet(sheet).catch(() => {});
  return colors;
}

export function times(color: Rgba, factors: ArrayLike<number>): Rgba {
  return color.map((value, channel) => Math.round((value * (factors[channel] ?? 255)) / 255)) as Rgba;
}

export function averageOf({ width, data }: Pixels, left = 0, top = 0, side = width): Rgba {
  const sums = [0, 0, 0, 0];
  for (let y = top; y < top + side; y++) {
    for (let at = (y * width + left) * 4; at < (y * width + left + side) * 4; at += 4) {
      for (let channel = 0; channel < 3; channel++) sums[channel] += data[at + channel] * data[at + 3];
      sums[3] += data[at + 3];
    }
  }
  return sums.map((sum, channel) => Math.round(sum / (channel < 3 ? sums[3] || 1 : side ** 2))) as Rgba;
}
