// A banner's cloth, with our own drawing of each of the game's patterns.

import { type Color, hex, type Painter, TILE } from '../../blocks/paint.js';
import type { ModelPart } from '../../world/block-types/definition.js';
import type { BlockData } from '../game/block-data.js';
import type { State } from '../game/states.js';
import { dyed } from './materials.js';
import { byRotation, facing, inCells } from './parts.js';
import { speck, toned } from './surfaces.js';

/** How much of the dye a point takes. x runs from 0 to 16 to the right, and y from 0 to 32 down. */
type Mask = (x: number, y: number) => number | boolean;

/** In sixteenths. A banner on a wall hangs this much lower and further back. */
export const CLOTH = { left: 1, right: 15, bottom: 3, top: 29, front: 6.5, back: 7 };
export const ON_WALL = [0, -15, 7];
const LIFT = 0.06;

/** A picture in characters, in the middle of the cloth. */
function emblem(picture: string): Mask {
  const rows = picture.trim().split(/\s+/);
  return (x, y) => rows[Math.floor(y - 16 + rows.length / 2)]?.[Math.floor(x - 8 + rows[0].length / 2)] === '#';
}

const mirrored =
  (mask: Mask): Mask =>
  (x, y) =>
    mask(16 - x, y);
const flipped =
  (mask: Mask): Mask =>
  (x, y) =>
    mask(x, 32 - y);
const inset = (x: number, y: number): number => Math.min(x, y, 16 - x, 32 - y);
const radius = (x: number, y: number): number => Math.hypot(x - 8, y - 16);
const square: Mask = (x, y) => x < 7 && y < 11;
const stripeTop: Mask = (_, y) => y < 11;
const stripeLeft: Mask = (x) => x < 5;
const downRight: Mask = (x, y) => Math.abs(x - y / 2) < 2.6;
const triangleTop: Mask = (x, y) => y < 15 - Math.abs(x - 8) * 1.9;
const teeth: Mask = (x, y) => y < 5 - Math.abs((x % 5.33) - 2.67) * 1.5;
const upperLeft: Mask = (x, y) => x + y / 2 < 16;
const leftHalf: Mask = (x) => x < 8;
const topHalf: Mask = (_, y) => y < 16;
const gradient: Mask = (_, y) => Math.max(0, 1 - y / 29);

const MASKS: Record<string, Mask> = {
  base: () => true,
  square_top_left: square,
  square_top_right: mirrored(square),
  square_bottom_left: flipped(square),
  square_bottom_right: flipped(mirrored(square)),
  stripe_top: stripeTop,
  stripe_bottom: flipped(stripeTop),
  stripe_left: stripeLeft,
  stripe_right: mirrored(stripeLeft),
  stripe_center: (x) => Math.abs(x - 8) < 2.5,
  stripe_middle: (_, y) => Math.abs(y - 16) < 3,
  stripe_downright: downRight,
  stripe_downleft: mirrored(downRight),
  small_stripes: (x) => (x + 3) % 4 < 2,
  cross: (x, y) => Math.abs(Math.abs(x - 8) - Math.abs(y - 16) / 2) < 1.8,
  straight_cross: (x, y) => Math.min(Math.abs(x - 8), Math.abs(y - 16)) < 1.5,
  triangle_top: triangleTop,
  triangle_bottom: flipped(triangleTop),
  triangles_top: teeth,
  triangles_bottom: flipped(teeth),
  diagonal_left: upperLeft,
  diagonal_right: mirrored(upperLeft),
  diagonal_up_left: flipped(upperLeft),
  diagonal_up_right: flipped(mirrored(upperLeft)),
  circle: (x, y) => radius(x, y) < 4.2,
  rhombus: (x, y) => Math.abs(x - 8) / 6 + Math.abs(y - 16) / 10 < 1,
  half_vertical: leftHalf,
  half_vertical_right: mirrored(leftHalf),
  half_horizontal: topHalf,
  half_horizontal_bottom: flipped(topHalf),
  border: (x, y) => inset(x, y) < 2,
  curly_border: (x, y) =>
    inset(x, y) < 2.2 + 1.5 * Math.cos((Math.min(x, 16 - x) < Math.min(y, 32 - y) ? y : x) * (Math.PI / 4)),
  gradient,
  gradient_up: flipped(gradient),
  bricks: (x, y) => y % 3 > 1 && (x + Math.floor(y / 3) * 2) % 4 > 1,
  globe: (x, y) => radius(x, y) < 6 && (radius(x, y) > 5 || Math.sin(x * 0.9) + Math.cos(y * 0.8 + x * 0.3) > 0.2),
  flower: (x, y) =>
    radius(x, y) < 2 || (radius(x, y) > 3 && radius(x, y) < 5.5 + 1.4 * Math.cos(Math.atan2(y - 16, x - 8) * 8)),
  flow: (x, y) => radius(x, y) < 7 && Math.sin(radius(x, y) * 1.5 - Math.atan2(y - 16, x - 8)) > 0,
  creeper: emblem('###....### ###....### ###....### .......... ....##.... ..######.. ..######.. ..##..##.. ..#....#..'),
  skull:
    emblem(`..######.. .########. .#..##..#. .#..##..#. .########. ..##..##.. ..######.. .......... ##......## ..##..##..
    ....##.... ..##..##.. ##......##`),
  mojang: emblem(
    '......#... .....#.... .###..###. ########## ########.. #######... ########.. ########## .########. ..##..##..',
  ),
  piglin: emblem('.##########. ############ ##..####..## ##..####..## ############ .##########.'),
  guster: emblem('.######. #.####.# ######## ........ ######## ........ .######. ........ ..####.. ........ ...##...'),
};

/** One half of a cloth. `layers` are such as 'cross:red', from the dye of the cloth outwards. */
export function bannerHalf(half: string, ...layers: string[]): Painter {
  const dyes = layers
    .map((layer) => layer.split(':'))
    .map(([pattern, dye]) => ({ mask: MASKS[pattern], dye: hex(dyed(dye)!) }));
  return (x, y) => {
    const down = y + (half === 'top' ? 0 : TILE);
    const color = dyes.reduce((under: Color, { mask, dye }) => {
      const share = Number(mask(x + 0.5, down + 0.5));
      return under.map((value, channel) => value + (dye[channel] - value) * share) as unknown as Color;
    }, dyes[0].dye);
    return toned(color, speck(x, down, 42) * 0.22);
  };
}

/** The back shows the front mirrored. A pattern from a data pack is left out. */
export function bannerParts({ name, properties }: State, patterns: NonNullable<BlockData['patterns']>): ModelPart[] {
  const layers = [['base', name.replace(/(_wall)?_banner$/, '')], ...patterns].filter(
    ([pattern, dye]) => Object.hasOwn(MASKS, pattern) && dyed(dye),
  );
  if (layers[0]?.[0] !== 'base') return [];
  const { left, right, bottom, top, front, back } = CLOTH;
  const [, drop, depth] = properties.facing ? ON_WALL : [0, 0, 0];
  const middle = (bottom + top) / 2;
  const parts = Object.entries({ top: [middle, top], bottom: [bottom, middle] }).map(([half, [low, high]]) => ({
    min: inCells([left, low + drop, front + depth - LIFT]),
    max: inCells([right, high + drop, back + depth + LIFT]),
    texture: `banner ${half} ${layers.map((layer) => layer.join(':')).join(' ')}`,
    faces: { '-z': { uv: [0, 0, 1, 1] }, '+z': { uv: [1, 0, 0, 1] } },
  }));
  return properties.facing ? facing(parts, properties.facing) : byRotation(parts, properties.rotation);
}
