// The colour that a block has from straight above, found without a GPU.

import { getOrMake } from '../../base/get-or-make.js';
import { DEFAULT_BIOME } from '../../minecraft/game/biomes.js';
import { isInvisible, parseState } from '../../minecraft/game/states.js';
import { BIOME_TINTS, colorInBiome, tintName } from '../../minecraft/looks/biome-tints.js';
import { ownLook } from '../../minecraft/looks/own-look.js';
import { ownPaint, paint } from '../../minecraft/looks/paints.js';
import { averageOf, times } from '../../renderer/materials/average-colors.js';
import { TOP } from '../../voxels/space.js';
import type { Rgba } from '../../voxels/voxel.js';
import { perFace } from '../../world/block-types/checks.js';
import type { BlockDefinition } from '../../world/block-types/definition.js';

const CLEAR: Rgba = [0, 0, 0, 0];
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

function topOf<Value>(value: Parameters<typeof perFace<Value>>[0] | readonly string[] | undefined): Value | undefined {
  if (Array.isArray(value) && typeof value[0] === 'string') return value[TOP] as Value;
  return value === undefined ? undefined : perFace(value as Value)[TOP];
}

/** Holes in a texture do not show from afar, and a tint that varies by a function is left out. */
function finish(color: Rgba, { surface }: Pick<BlockDefinition, 'surface'>, tint: unknown): Rgba {
  const [red, green, blue, alpha] = typeof tint === 'object' ? times(color, tint as ArrayLike<number>) : color;
  return [red, green, blue, surface === 'translucent' ? alpha : 255];
}
