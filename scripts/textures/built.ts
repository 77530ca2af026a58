import { blobs, bond, grain, hex, type Painter, pebbles, ramp, TILE } from '../../src/blocks/paint.js';

const COBBLE = ramp('4b4d52 62646a 74767b 85878a 97989a a8a8a8');
const MOSS = ramp('3f6630 4d7837 5e8b41');
const BRICK = ramp('7e382b 934433 a5503a b45f44 c27253');
const MORTAR = ramp('a39a8c b5ad9f');
const WOOD = ramp('654526 8a6437 9c7442 ab834c b99258');
const ROOF = ramp('63281f 86372a 9f4632 b4573b c76d49');
const PLASTER = ramp('d5cbb6 ddd4c1 e4dccb');
const FLAME = ramp('e08a2e f5b548 ffd878 fff0b8');
const CRYSTAL = ramp('7c7c7c 9c9c9c bcbcbc dedede ffffff');

const cobblestone: Painter = (x, y) => {
  const { tone, inset, lit } = pebbles(x, y, 203, 3);
  return COBBLE(inset < 0.36 ? grain(x, y, 204) * 0.22 : 0.42 + tone * 0.25 + lit * 0.3 + grain(x, y, 205) * 0.1);
};

/** Pixels from the tile's edge. */
function border(x: number, y: number): number {
  return Math.min(x, y, TILE - 1 - x, TILE - 1 - y);
}

function isGlint(x: number, y: number): boolean {
  return (x + y === 7 && x > 1 && y > 1) || (x + y === 10 && x > 2 && y > 2) || (x + y === 24 && x > 10 && y > 10);
}

export const BUILT: Record<string, Painter> = {
  cobblestone,
  'mossy-cobblestone': (x, y) =>
    blobs(x, y, 207, 4) + grain(x, y, 208) * 0.25 > 0.74 ? MOSS(grain(x, y, 209)) : cobblestone(x, y),
  'stone-bricks': (x, y) => {
    const { u, v, tone } = bond(x, y, 16, 8, 211);
    if (u === 15 || v === 7) return COBBLE(0);
    const bevel = u === 0 || v === 0 ? 0.22 : u === 14 || v === 6 ? -0.2 : 0;
    return COBBLE(0.4 + tone * 0.08 + bevel + blobs(x, y, 212, 4, 8) * 0.2 + grain(x, y, 213) * 0.08);
  },
  bricks: (x, y) => {
    const { u, v, tone } = bond(x, y, 8, 4, 221);
    if (u === 7 || v === 3) return MORTAR(grain(x, y, 222));
    return BRICK(0.2 + tone * 0.4 + (1 - v) * 0.14 + grain(x, y, 223) * 0.2);
  },
  planks: (x, y) => {
    const row = y >> 2;
    if (y % 4 === 3) return WOOD(0);
    if (x === [3, 11, 6, 14][row]) return WOOD(0.2);
    return WOOD(0.36 + grain(0, row, 231) * 0.18 + blobs(x, y, 232, 3, 16) * 0.34 + (y % 4 === 0 ? 0.1 : 0));
  },
  'roof-tiles': (x, y) => {
    const { u, v, tone } = bond(x, y, 4, 4, 241);
    if (v === 0 || (v === 3 && u === 3)) return ROOF(v === 0 && u % 3 !== 0 ? 0 : 0.25);
    return ROOF(0.3 + tone * 0.2 + v * 0.1 + (u === 3 ? -0.22 : u === 1 ? 0.1 : 0));
  },
  plaster: (x, y) => PLASTER(0.15 + blobs(x, y, 251, 4) * 0.4 + grain(x, y, 252) * 0.35),
  glass: (x, y) => hex(border(x, y) === 0 ? 'dcecf2d0' : isGlint(x, y) ? 'ffffff80' : 'd8ecf428'),
  // Grey, for a block's colour to tint.
  'stained-glass': (x, y) => hex(border(x, y) === 0 ? 'a8a8a8ff' : isGlint(x, y) ? 'fffffff0' : 'f0f0f0c0'),
  crystal: (x, y) => {
    const { tone, inset, lit } = pebbles(x, y, 261, 3);
    return CRYSTAL(inset < 0.3 ? 0.95 : 0.12 + tone * 0.4 + Math.sign(lit) * 0.16);
  },
  lamp: (x, y) => {
    if (border(x, y) === 0 || (border(x, y) === 1 && Math.abs(x - 7.5) === Math.abs(y - 7.5))) return hex('4a3524');
    if (x === 5 || x === 10 || y === 5 || y === 10) return FLAME(0.62 - Math.hypot(x - 7.5, y - 7.5) / 12);
    return FLAME(1.18 - Math.hypot(x - 7.5, y - 7.5) / 9);
  },
  // A torch is a box two pixels wide and ten high, which shows the part of this tile that lies behind it.
  torch: (x, y) => (y < 9 ? FLAME(y < 8 ? 0.9 - (y - 6) * 0.3 : 0.1) : hex(x % 2 ? '4c3623' : '3d2b1c')),
};
