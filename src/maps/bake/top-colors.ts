// The colour that a block has from straight above, found without a GPU.

import { getOrMake } from '../../base/get-or-make.js';
import { decodeImage } from '../../formats/images/decode-image.js';
import { DEFAULT_BIOME } from '../../minecraft/game/biomes.js';
import { isInvisible, parseState } from '../../minecraft/game/states.js';
import { BIOME_TINTS, colorInBiome, tintName } from '../../minecraft/looks/biome-tints.js';
import { ownLook } from '../../minecraft/looks/own-look.js';
import { ownPaint, paint } from '../../minecraft/looks/paints.js';
import { cuttingsOf } from '../../renderer/materials/images.js';
import { TOP } from '../../voxels/space.js';
import type { Rgba } from '../../voxels/voxel.js';
import { perFace } from '../../world/block-types/checks.js';
import type { Block, BlockDefinition } from '../../world/block-types/definition.js';
import type { Pixels, Textures, TextureSheet } from '../../world/textures.js';

const CLEAR: Rgba = [0, 0, 0, 0];
const WHITE: Rgba = [255, 255, 255, 255];
const colorsOfPaints = new Map<string, Rgba>();

/** A Minecraft state in our own textures. */
export function topColorOfState(text: string, biome = DEFAULT_BIOME): Rgba {
  const state = parseState(text);
  const { look } = ownLook(state);
  const description = topOf(look.texture ?? look.model?.[0]?.texture);
  if (isInvisible(state) || !description) return CLEAR;
  const color = getOrMake(colorsOfPaints, ownPaint(description), () => averageOf(paint(ownPaint(description))));
  const tint = topOf(look.tint);
  const ofBiome = BIOME_TINTS.find((name) => tintName(name) === tint);
  return finish(color, look, ofBiome ? colorInBiome(ofBiome, biome, {}) : tint);
}

/** The average of each texture. A texture that does not decode is left out, and the page reports it. */
export async function averageColorsOf({ sheetOf }: Textures): Promise<Map<string, Rgba>> {
  const colors = new Map<string, Rgba>();
  const addSheet = async (sheet: TextureSheet): Promise<void> => {
    const pixels = sheet.image instanceof Uint8Array ? await decodeImage(sheet.image) : (sheet.image as Pixels);
    for (const { name, side, corners } of pixels ? cuttingsOf(sheet, pixels) : [])
      if (sheetOf.get(name) === sheet) colors.set(name, averageOf(pixels!, ...corners[0], side));
  };
  for (const sheet of new Set(sheetOf.values())) await addSheet(sheet).catch(() => {});
  return colors;
}

export function topColorOfBlock(block: Block, textures: Map<string, Rgba>): Rgba {
  const texture = textures.get(block.texture?.[TOP] ?? '') ?? WHITE;
  return finish(times(texture, block.color), block, topOf(block.tint));
}

function topOf<Value>(value: Parameters<typeof perFace<Value>>[0] | readonly string[] | undefined): Value | undefined {
  if (Array.isArray(value) && typeof value[0] === 'string') return value[TOP] as Value;
  return value === undefined ? undefined : perFace(value as Value)[TOP];
}

/** Holes in a texture do not show from afar, and a tint that varies by a function is left out. */
function finish(color: Rgba, { surface }: Pick<BlockDefinition, 'surface'>, tint: unknown): Rgba {
  const [red, green, blue, alpha] = typeof tint === 'object' ? times(color, tint as ArrayLike<number>) : color;
  return [red, green, blue, surface === 'translucent' ? alpha : 255];
}

function times(color: Rgba, factors: ArrayLike<number>): Rgba {
  return color.map((value, channel) => Math.round((value * (factors[channel] ?? 255)) / 255)) as Rgba;
}

function averageOf({ width, data }: Pixels, left = 0, top = 0, side = width): Rgba {
  const sums = [0, 0, 0, 0];
  for (let y = top; y < top + side; y++) {
    for (let at = (y * width + left) * 4; at < (y * width + left + side) * 4; at += 4) {
      for (let channel = 0; channel < 3; channel++) sums[channel] += data[at + channel] * data[at + 3];
      sums[3] += data[at + 3];
    }
  }
  return sums.map((sum, channel) => Math.round(sum / (channel < 3 ? sums[3] || 1 : side ** 2))) as Rgba;
}
