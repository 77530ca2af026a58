// Our own pictures of items, for frames and for armour stands' hands. An item goes by its kind and its material.

import { tableOf } from './materials.js';
import { orFromPack, type Paint } from './paints.js';

const MATERIAL_COLORS = tableOf(`
  wooden: a9864f
  stone flint: 8c8c90
  iron chainmail: dcdce0
  golden gold: f4cf42
  diamond: 68e6de
  netherite: 54484c
  leather: a0643c
  copper: d87c4c
  turtle emerald slime: 4cb858
  lapis: 2450c0
  redstone: d02010
  coal charcoal: 303034
  amethyst ender: 9c6cd4
  quartz bone: ece6da
`);

/** The first kind that matches is used, with its colour unless the name has a material. */
const KINDS: [name: RegExp, sprite: string, color: string][] = [
  [/sword|trident|spear|mace/, 'sword', 'dcdce0'],
  [/pickaxe|_hoe/, 'pickaxe', 'dcdce0'],
  [/_axe/, 'axe', 'dcdce0'],
  [/shovel|brush|arrow|stick|_rod|^bone$|feather/, 'shovel', 'dcdce0'],
  [/bow$/, 'bow', 'a9864f'],
  [/helmet/, 'helmet', 'dcdce0'],
  [/chestplate|elytra|_armor|shield/, 'tunic', '8c8ca4'],
  [/leggings|boots/, 'trousers', 'dcdce0'],
  [/ingot|brick/, 'ingot', 'b46448'],
  [/book/, 'book', '8c3c2c'],
  [/map|paper/, 'sheet', 'e4d8b4'],
  [/potion|bottle|bucket/, 'flask', 'd04c8c'],
  [/disc|clock|compass/, 'disc', '3c3c44'],
  [/apple|berries|beef|pork|mutton|melon|beetroot/, 'fruit', 'd03428'],
  [/bread|potato|carrot|cookie|chicken|cod|salmon|egg|pie/, 'fruit', 'd09c50'],
  [/./, 'gem', 'b4a89c'],
];

export function materialColorOf(item: string): string | undefined {
  return item
    .split('_')
    .map((word) => MATERIAL_COLORS.get(word))
    .find(Boolean);
}

export function itemPaint(item: string): Paint {
  const [, sprite, color] = KINDS.find(([name]) => name.test(item))!;
  const own = `${sprite} ${materialColorOf(item) ?? color} 5c4020`;
  return /^\w+$/.test(item) ? orFromPack(own, `item/${item}`) : own;
}
