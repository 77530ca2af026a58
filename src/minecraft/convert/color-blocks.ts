// Turns colours into blocks, by how those look in the world's resource packs.

import { sideColorsOf } from '../../renderer/materials/average-colors.js';
import { DIRECTIONS, type Vec3, vec3 } from '../../voxels/space.js';
import { colorOf, type Voxel } from '../../voxels/voxel.js';
import { World } from '../../world/world.js';
import { StateBlocks } from '../blocks/state-blocks.js';
import { findMatch, linearOf, type Match, type Swatch, swatchOf } from './color-match.js';
import { type BlockSet, STAINED_GLASS, statesOfSet } from './palettes.js';

/** Gives the match for a free colour, or for the mean colour of a block type. What is see-through becomes stained glass. */
export async function colorMatcher(world: World, set: BlockSet, dithers: boolean): Promise<(voxel: Voxel) => Match> {
  const states = statesOfSet(set);
  // The candidates get a world of their own, so that the caller's gains no block types.
  const scratch = new World();
  const blocks = await StateBlocks.of(scratch, StateBlocks.find(world)?.packs);
  const voxels = await blocks.voxelsOf([...states, ...STAINED_GLASS]);
  const [candidateColor, ownColor] = [await meanColorsOf(scratch), await meanColorsOf(world)];
  const swatches: Swatch[] = [...states, ...STAINED_GLASS].map((state, at) =>
    swatchOf(state, candidateColor(voxels[at])),
  );
  const [solid, glass] = [swatches.slice(0, states.length), swatches.slice(states.length)];
  return (voxel) => {
    const color = colorOf(voxel);
    const isClear = color ? color[3] < 255 : world.blockOf(voxel)!.surface === 'translucent';
    return findMatch(color ? linearOf(color) : ownColor(voxel), isClear ? glass : solid, dithers && !isClear);
  };
}

async function meanColorsOf(world: World): Promise<(voxel: Voxel) => Vec3> {
  const colorOfSide = await sideColorsOf(world);
  return (voxel) => {
    const sides = DIRECTIONS.map((_, direction) => linearOf(colorOfSide(voxel, direction)));
    return vec3((channel) => sides.reduce((sum, side) => sum + side[channel] / sides.length, 0));
  };
}
