// The state that a voxel would be in the game, as it stands: turned, waterlogged, and with its data.

import { TOP } from '../../voxels/space.js';
import { AIR, type Voxel } from '../../voxels/voxel.js';
import { isUpright, turnVector } from '../../world/block-types/orientation.js';
import type { World } from '../../world/world.js';
import { stateOf } from '../blocks/state-blocks.js';
import { parseProperties } from '../game/facts.js';
import { changeState, parseState, splitData, stateOfText, withData } from '../game/states.js';
import { turnState } from '../game/turn-state.js';

/** The game's blocks for our standard ones. Those that are not listed go by their colours. */
const STANDARD = new Map(
  Object.entries(
    parseProperties(`grass=grass_block, turf=moss_block, dirt=dirt, stone=stone, slate=deepslate, sand=sand, sandstone=sandstone,
      gravel=gravel, snow=snow_block, snowyDirt=snow_block, ice=packed_ice, copperOre=copper_ore, goldOre=gold_ore, log=oak_log,
      birchLog=birch_log, leaves=oak_leaves, autumnLeaves=azalea_leaves, blossom=cherry_leaves, needles=spruce_leaves,
      tallGrass=short_grass, poppy=poppy, daisy=oxeye_daisy, cobblestone=cobblestone, mossyCobblestone=mossy_cobblestone,
      stoneBricks=stone_bricks, bricks=bricks, planks=oak_planks, water=water, glass=glass, lamp=glowstone, torch=torch,
      plankSlab=oak_slab, stoneSlab=stone_brick_slab, stairs=oak_stairs, roof=brick_stairs, fence=oak_fence`),
  ),
);
/** The blocks that the game can point up or down. */
const POINTS_ANY_WAY =
  /piston|observer|dispenser|dropper|barrel|command_block|shulker_box|_rod$|amethyst_(bud|cluster)/;

interface Placement {
  text: string;
  /** Whether it is tipped over in a way that the game has no state for. It is then upright. */
  isMisturned: boolean;
}

/** As `stateOf`, but the state is turned as `paste` has turned the block, and waterlogged if the block stands in water. */
export function placedStateOf(world: World, voxel: Voxel): string | null {
  return stateOf(world, voxel) && splitData(placementOf(world, voxel)!.text)[0];
}

/** Undefined for a free colour, and for a block type that the game has no match for. */
export function placementOf(world: World, voxel: Voxel): Placement | undefined {
  const type = world.blocks.typeOf(voxel);
  let text = type && (stateOf(world, voxel) ?? stateOfStandard(type.block.name));
  if (!type || !text) return undefined;
  const { variation, block } = type;
  const { name, properties } = parseState(text);
  if (!block.liquid && variation.liquid !== AIR && properties.waterlogged === 'false')
    text = changeState(text, { waterlogged: 'true' });
  const canTurn = variation.up === TOP || 'axis' in properties || POINTS_ANY_WAY.test(name);
  if (canTurn && !isUpright(variation)) text = turnState(text, (direction) => turnVector(variation, direction));
  return {
    text: withData(text, variation.data),
    isMisturned: !canTurn && (Boolean(block.model) || block.shape !== 'cube'),
  };
}

/** Leaves that a player has placed do not decay. */
function stateOfStandard(name: string): string | undefined {
  const [, stem, side] = /^(.+?)(East|West|South|North)?$/s.exec(name)!;
  const java = STANDARD.get(stem);
  const properties = side ? `[facing=${side.toLowerCase()}]` : java?.endsWith('leaves') ? '[persistent=true]' : '';
  return java && stateOfText(java + properties);
}
