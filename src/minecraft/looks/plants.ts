import type { Properties } from '../game/facts.js';
import type { State } from '../game/states.js';
import { coralColorOf, materialOf, tableOf } from './materials.js';
import { type Look, orFromPack, type Paint } from './paints.js';
import { boxes, countOf, crossed, facing, pointing, sheets, SIDE_OF, turned } from './parts.js';

/** A form and a paint. Tall plants have the lower half's paint, a slash, and the upper half's. Grey ones are tinted. */
const PLANTS = tableOf(`
  short_grass: single tuft b4b4b4
  fern: single fern a8a8a8
  bush: single bush a8a8a8
  tall_grass: stacked thicket acacac/tuft b4b4b4
  large_fern: stacked thicket 9c9c9c/fern a8a8a8
  short_dry_grass: single shoots c4a868
  tall_dry_grass: single tuft c8ae70
  dead_bush: single twigs 7a5428
  red_shrub: single bush a8402c
  firefly_bush: single bush 5a5a2c e8e070
  dandelion: single flower f8dc3c
  golden_dandelion: single flower f0b428
  poppy: single flower d42c26
  blue_orchid: single posy 38b0ec
  allium: single globe b878e8
  azure_bluet: single posy e4eaf0
  red_tulip: single tulip d83426
  orange_tulip: single tulip ec8428
  white_tulip: single tulip eef0ee
  pink_tulip: single tulip ecb4dc
  oxeye_daisy: single flower f4f2e0
  cornflower: single flower 4c6ce4
  lily_of_the_valley: single posy f6f8f6
  wither_rose: single flower 28241e 34361e
  torchflower torchflower_crop: single globe f0922c 4c7458
  open_eyeblossom: single flower f08c24 66625e
  closed_eyeblossom: single tulip 8c8088 66625e
  cactus_flower: single mushroom e884a0 d06a88
  sunflower: stacked strand 4e8634/globe f6c828
  lilac: stacked strand 4e8634/bush c494cc d8b4dc
  rose_bush: stacked bush 3e7228 c82424/bush 3e7228 c82424
  peony: stacked bush 3e7234 e0b4ec/bush 3e7234 e0b4ec
  pitcher_plant pitcher_crop: stacked strand 3c7a60/bush 6a7cc8 8a64b4
  small_dripleaf: stacked strand 5c8a30/bush 6c9a34
  brown_mushroom: single mushroom 9a7458 d0c4a8
  red_mushroom: single mushroom d83430 d8d0c0
  crimson_fungus: single mushroom a8281e d88c4c
  warped_fungus: single mushroom 1c9c88 d88c4c
  crimson_roots: single tuft 8c1428
  warped_roots: single tuft 189a88
  nether_sprouts: single sprouts 18a08c
  oak_sapling jungle_sapling dark_oak_sapling azalea_bush flowering_azalea_bush: single sapling 46862c 6d5533
  spruce_sapling: single sapling 2e5232 4a3018
  birch_sapling: single sapling 78a44c d8d6cc
  acacia_sapling poplar_sapling: single sapling 7c8a20 686258
  cherry_sapling: single sapling e8a8c4 39222d
  pale_oak_sapling: single sapling 7a8276 585049
  mangrove_propagule bamboo_sapling: single sapling 5ca444 6c8a34
  sweet_berry_bush: single bush 2e5e38 b82434
  sugar_cane: stacked stalks c4c4c4
  seagrass: stacked tuft 2e7c1c
  tall_seagrass: stacked thicket 2e7c1c/tuft 2e7c1c
  kelp kelp_plant: stacked strand 548428
  big_dripleaf_stem: stacked strand 5c8a30
  cave_vines cave_vines_plant: stacked strand 567228
  weeping_vines weeping_vines_plant: stacked strand 84140f
  twisting_vines twisting_vines_plant: stacked strand 169080
  pale_hanging_moss: stacked strand 727a70
  cobweb: stacked web e4e8ea
  hanging_roots: hanging tuft a0745c
  spore_blossom: hanging coral dc74a8
  pointed_dripstone: spike spike 876c5d
  sulfur_spike: spike spike cfc55c
  amethyst_cluster large_amethyst_bud: pointing crystal b48ce4
  medium_amethyst_bud small_amethyst_bud: pointing sprouts b48ce4
  wheat: crop 7 4e9a28 c8a844
  carrots: crop 7 3c9428 e88c1c
  potatoes: crop 7 449a2c b89c50
  beetroots: crop 3 449230 8c2430
  nether_wart: crop 3 6c1418 a82428
  pumpkin_stem melon_stem attached_pumpkin_stem attached_melon_stem: single shoots b4b4b4
  vine: clinging creeper 949494
  glow_lichen: clinging creeper 84a494
  sculk_vein: clinging creeper 0e3c48
  resin_clump: clinging petals e0701c
  lily_pad: floating pad b4b4b4
  frogspawn: floating petals 6c5c50
  pink_petals: floating petals f4b0d8
  wildflowers: floating petals f0dc6c
  leaf_litter: floating creeper 96683c
  big_dripleaf: leaf pad 6c9a34
`);

/** Undefined for a block that is no plant. */
export function plantLook({ name, properties }: State): Look | undefined {
  if (name === 'flower_pot' || name.startsWith('potted_')) return pottedLook(name.slice('potted_'.length));
  const coral = /_coral(_wall_fan|_fan)?$/.test(name) && coralColorOf(name);
  const row = coral
    ? `${name.includes('wall') ? 'pointing' : 'single'} ${name.includes('fan') ? 'shoots' : 'coral'} ${coral}`
    : PLANTS.get(name);
  if (!row) return undefined;
  const form = row.split(' ')[0];
  const description = row.slice(form.length + 1);
  if (form === 'crop') return cropLook(name, properties, description.split(' '));
  if (name.startsWith('attached_')) {
    const bent = turned(sheets('8 0 3 8 14 13'), { x: -40, origin: [0.5, 0, 0.5] });
    return { texture: orFromPack(description, name), surface: 'cutout', model: facing(bent, properties.facing) };
  }
  const [lower, upper = lower] = description.split('/');
  const half = properties.half === 'upper' ? 'top' : 'bottom';
  const hasBerries = properties.berries === 'true';
  const own =
    form === 'spike' && !/^tip|frustum/.test(properties.thickness)
      ? lower.replace('spike', 'column')
      : half === 'top'
        ? upper
        : lower;
  const texture = orFromPack(hasBerries ? `${own} f8b040` : own, hasBerries ? `${name}_lit` : name, `${name}_${half}`);
  return {
    texture,
    surface: 'cutout',
    ...(form === 'single' ? { shape: 'cross' } : { model: modelOf(form, properties) }),
  };
}

function modelOf(form: string, properties: Properties): Look['model'] {
  switch (form) {
    case 'hanging':
      return pointing(crossed(), 'down');
    case 'spike':
      return pointing(crossed(), properties.vertical_direction);
    case 'pointing':
      return pointing(crossed(), properties.facing);
    case 'floating': {
      const amount = properties.flower_amount ?? properties.segment_amount;
      const quarters = ['0 0.3 0 8 0.3 8', '0 0.3 8 8 0.3 16', '8 0.3 8 16 0.3 16', '8 0.3 0 16 0.3 8'];
      return amount
        ? facing(boxes(quarters.slice(0, countOf(amount, 1, 4)).join()), properties.facing)
        : boxes('0 0.3 0 16 0.3 16');
    }
    case 'leaf':
      return [...boxes('0 15 0 16 15 16'), ...crossed('strand 5c8a30')];
    case 'clinging': {
      const sides = Object.keys(SIDE_OF).filter((side) => properties[side] === 'true');
      return (sides.length > 0 ? sides : ['up']).flatMap((side) => facing(boxes('0 0 0.4 16 16 0.4'), side));
    }
    default:
      return crossed();
  }
}

/** A crop stands in rows, and gets its second colour when it is ripe. */
function cropLook(name: string, { age }: Properties, [ripeAge, green, ripe]: string[]): Look {
  const growth = countOf(age, 0, Number(ripeAge)) / Number(ripeAge);
  const grown = name === 'wheat' ? `tuft ${ripe} ${ripe}` : `shoots ${green} ${ripe}`;
  const own = growth === 1 ? grown : `${growth < 0.5 ? 'sprouts' : 'shoots'} ${green}`;
  const stage = name === 'wheat' ? age : Math.floor(growth * (name === 'nether_wart' ? 2 : 3));
  const model = sheets('4 0 0 4 16 16, 12 0 0 12 16 16, 0 0 4 16 16 4, 0 0 12 16 16 12');
  return { texture: orFromPack(own, `${name}_stage${stage}`), surface: 'cutout', model };
}

function pottedLook(plant: string): Look {
  const pot = [
    ...boxes('5 0 5 11 5.5 11', orFromPack(materialOf('flower_pot')!, 'flower_pot')),
    ...boxes('6 5.5 6 10 6 10', orFromPack('soil 4a3420', 'dirt')),
  ];
  const sprite: Paint | undefined = plant === 'fern' ? 'fern 568c3c' : PLANTS.get(plant)?.replace(/^\w+ /, '');
  const stem = ['cactus', 'bamboo'].includes(plant)
    ? boxes('6.5 6 6.5 9.5 15 9.5', materialOf(plant)!.split('/')[0])
    : [];
  // The whole sprite goes on a smaller sheet, above the soil.
  const whole = { uv: [0, 0, 1, 1] };
  const leaves = sprite
    ? sheets('2 5 8 14 17 8', plant === 'fern' ? sprite : orFromPack(sprite, plant)).map((part) => ({
        ...part,
        faces: { '+z': whole, '-z': whole },
      }))
    : [];
  return { surface: 'cutout', model: [...pot, ...stem, ...turned(leaves, { y: 45 }), ...turned(leaves, { y: -45 })] };
}
