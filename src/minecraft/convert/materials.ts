// The items that a build takes.

import { countBits } from '../../base/bits.js';
import { CHUNK_ROWS } from '../../voxels/space.js';
import { AIR, colorOf, type Voxel } from '../../voxels/voxel.js';
import type { Model } from '../../world/model.js';
import { checkWorld, type World } from '../../world/world.js';
import { stateOf } from '../blocks/state-blocks.js';
import { parseData } from '../game/block-data.js';
import { parseProperties } from '../game/facts.js';
import { parseState, type State } from '../game/states.js';

export interface ItemCount {
  /** Such as 'minecraft:red_bed'. A block that is not the game's gives its name, and a free colour '#rrggbb'. */
  item: string;
  count: number;
}

/** The blocks whose items have other names. */
const ITEMS = new Map(
  Object.entries(
    parseProperties(`redstone_wire=redstone, tripwire=string, wheat=wheat_seeds, carrots=carrot, potatoes=potato,
      beetroots=beetroot_seeds, cocoa=cocoa_beans, melon_stem=melon_seeds, pumpkin_stem=pumpkin_seeds, sweet_berry_bush=sweet_berries,
      cave_vines=glow_berries, torchflower_crop=torchflower_seeds, pitcher_crop=pitcher_pod, bamboo_sapling=bamboo,
      big_dripleaf_stem=big_dripleaf, tall_seagrass=seagrass, water=water_bucket, lava=lava_bucket, bubble_column=water_bucket,
      powder_snow=powder_snow_bucket, azalea_bush=azalea, flowering_azalea_bush=flowering_azalea, frosted_ice=ice`),
  ),
);
/** Blocks that other blocks or the game make, and that no item places. */
const NOT_PLACED = /^((soul_)?fire|nether_portal|end_portal|end_gateway|piston_head|moving_piston)$/;
/** Properties that count the items in a cell. */
const AMOUNTS = ['candles', 'pickles', 'eggs', 'layers', 'flower_amount', 'segment_amount'];
const ONE_FOR_EACH_FACE = /^(vine|glow_lichen|sculk_vein|resin_clump)$/;

/** The items that build a model, most first. A bed or a door is one, and a double slab two. `world` has its block types. */
export function materialsOf(model: Model, world: World): ItemCount[] {
  checkWorld(world);
  world.checkModel(model);
  const [cells, items] = [new Map<Voxel, number>(), new Map<string, number>()];
  const addCells = (voxel: Voxel, row: number): unknown => cells.set(voxel, (cells.get(voxel) ?? 0) + countBits(row));
  for (const { grid } of [model, ...model.props.map((prop) => prop.model)])
    for (const chunk of grid.chunks.values())
      for (let row = 0; row < CHUNK_ROWS; row++) chunk.forEachValue(row, -1, addCells);
  for (const [voxel, cellCount] of cells)
    for (const { item, count } of itemsOf(world, voxel))
      if (count > 0) items.set(item, (items.get(item) ?? 0) + count * cellCount);
  return Array.from(items, ([item, count]) => ({ item, count })).sort(
    (a, b) => b.count - a.count || (a.item < b.item ? -1 : 1),
  );
}

/** The items for one cell. The first stands for the block itself. Its count is 0 for such as the upper half of a door. */
export function itemsOf(world: World, voxel: Voxel): ItemCount[] {
  checkWorld(world);
  const [text, color] = [stateOf(world, voxel), colorOf(voxel)];
  if (color)
    return [
      {
        item: `#${color
          .slice(0, 3)
          .map((value) => value.toString(16).padStart(2, '0'))
          .join('')}`,
        count: 1,
      },
    ];
  if (!text) return voxel === AIR ? [] : [{ item: world.blockOf(voxel)!.name, count: 1 }];
  const { item, gear = [] } = parseData(world.blocks.typeOf(voxel)!.variation.data);
  const state = parseState(text);
  const [own, ...others] = namesOf(state.name);
  return [
    [own, countOf(state)] as const,
    ...[...others, item, ...gear].flatMap((name) => (name ? [[name, 1] as const] : [])),
  ].map(([name, count]) => ({
    item: name.includes(':') ? name : `minecraft:${name}`,
    count,
  }));
}

function namesOf(block: string): string[] {
  if (block.startsWith('potted_')) return ['flower_pot', ...namesOf(block.slice('potted_'.length))];
  if (block.endsWith('candle_cake')) return ['cake', block.replace('_cake', '')];
  if (block.endsWith('_cauldron')) return ['cauldron', block.replace('cauldron', 'bucket')];
  const name = block.replace(
    /^attached_|wall_(?=torch|sign|hanging_sign|banner|skull|head|fan)|(?<=kelp|vines)_plant$/,
    '',
  );
  return [ITEMS.get(name) ?? name.replace('piston_head', 'piston')];
}

function countOf({ name, properties }: State): number {
  const { half, part, type, level } = properties;
  if (NOT_PLACED.test(name) || half === 'upper' || part === 'head') return 0;
  if (name === 'water' || name === 'lava') return Number(level === '0');
  if (ONE_FOR_EACH_FACE.test(name))
    return Math.max(
      1,
      ['north', 'east', 'south', 'west', 'up', 'down'].filter((side) => properties[side] === 'true').length,
    );
  return Number(properties[AMOUNTS.find((key) => key in properties) ?? '']) || (type === 'double' ? 2 : 1);
}
