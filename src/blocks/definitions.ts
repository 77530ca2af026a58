import type { Side, Vec3 } from '../voxels/space.js';
import type { BlockDefinition, ShapeBox } from '../world/block-types/definition.js';

type Definition = Omit<BlockDefinition, 'name'>;

/** A box in sixteenths of a cell, so that it lines up with the texels. */
function box(min: Vec3, max: Vec3, joins?: Side): ShapeBox {
  return { min: min.map((value) => value / 16), max: max.map((value) => value / 16), joins };
}

const SLAB = box([0, 0, 0], [16, 8, 16]);
/** Stairs are named for the side that they rise towards: east is +x and south is +z. */
const STAIRS = {
  east: [SLAB, box([8, 8, 0], [16, 16, 16])],
  west: [SLAB, box([0, 8, 0], [8, 16, 16])],
  south: [SLAB, box([0, 8, 8], [16, 16, 16])],
  north: [SLAB, box([0, 8, 0], [16, 16, 8])],
};
const FENCE = [
  box([6, 0, 6], [10, 16, 10]),
  ...[5, 11].flatMap((y) => [
    box([10, y, 7], [16, y + 3, 9], '+x'),
    box([0, y, 7], [6, y + 3, 9], '-x'),
    box([7, y, 10], [9, y + 3, 16], '+z'),
    box([7, y, 0], [9, y + 3, 6], '-z'),
  ]),
];

const log = (side: string): Definition => ({ texture: { top: 'log-end', side, bottom: 'log-end' } });
const foliage = (texture: string): Definition => ({ texture, surface: 'cutout', material: 'wind' });
const plant = (texture: string): Definition => ({ texture, shape: 'cross', material: 'wind' });
const stained = (color: Vec3): Definition => ({
  texture: 'stained-glass',
  color: [...color, 190],
  surface: 'translucent',
});
const crystal = (color: Vec3, light: Vec3): Definition => ({ texture: 'crystal', color, light });

/** New blocks go at the end: a program may have kept the values that the earlier ones got. */
export const DEFINITIONS = {
  grass: { texture: { top: 'grass-top', side: 'grass-side', bottom: 'dirt' } },
  turf: { texture: 'grass-top' },
  dirt: { texture: 'dirt' },
  stone: { texture: 'stone' },
  slate: { texture: 'slate' },
  sand: { texture: 'sand' },
  sandstone: { texture: 'sandstone' },
  gravel: { texture: 'gravel' },
  snow: { texture: 'snow' },
  snowyDirt: { texture: { top: 'snow', side: 'snow-side', bottom: 'dirt' } },
  ice: { texture: 'ice' },
  copperOre: { texture: 'copper-ore' },
  goldOre: { texture: 'gold-ore' },
  log: log('bark'),
  birchLog: log('birch-bark'),
  leaves: foliage('leaves'),
  autumnLeaves: foliage('autumn-leaves'),
  blossom: foliage('blossom'),
  needles: foliage('needles'),
  tallGrass: plant('tall-grass'),
  poppy: plant('poppy'),
  daisy: plant('daisy'),
  cobblestone: { texture: 'cobblestone' },
  mossyCobblestone: { texture: 'mossy-cobblestone' },
  stoneBricks: { texture: 'stone-bricks' },
  bricks: { texture: 'bricks' },
  planks: { texture: 'planks' },
  roofTiles: { texture: 'roof-tiles' },
  plaster: { texture: 'plaster' },
  water: { texture: 'water', color: [255, 255, 255, 185], surface: 'translucent', solid: false },
  glass: { texture: 'glass', surface: 'translucent' },
  redGlass: stained([235, 50, 45]),
  greenGlass: stained([60, 205, 80]),
  blueGlass: stained([55, 100, 240]),
  amberGlass: stained([250, 180, 40]),
  lamp: { texture: 'lamp', light: [15, 13, 10] },
  torch: { texture: 'torch', shape: [box([7, 0, 7], [9, 10, 9])], solid: false, light: [14, 11, 8] },
  blueCrystal: crystal([70, 190, 255], [5, 11, 14]),
  violetCrystal: crystal([200, 100, 255], [11, 6, 14]),
  greenCrystal: crystal([90, 255, 150], [6, 13, 9]),
  plankSlab: { texture: 'planks', shape: [SLAB] },
  stoneSlab: { texture: 'stone-bricks', shape: [SLAB] },
  stairsEast: { texture: 'planks', shape: STAIRS.east },
  stairsWest: { texture: 'planks', shape: STAIRS.west },
  stairsSouth: { texture: 'planks', shape: STAIRS.south },
  stairsNorth: { texture: 'planks', shape: STAIRS.north },
  roofEast: { texture: 'roof-tiles', shape: STAIRS.east },
  roofWest: { texture: 'roof-tiles', shape: STAIRS.west },
  roofSouth: { texture: 'roof-tiles', shape: STAIRS.south },
  roofNorth: { texture: 'roof-tiles', shape: STAIRS.north },
  fence: { texture: 'planks', shape: FENCE },
} satisfies Record<string, Definition>;
