// Our own textures for the faces of blocks. Each pattern takes its colours, so a few dozen serve for every block.

import { blobs, bond, CLEAR, type Color, grain, type Painter, pebbles, TILE } from '../../blocks/paint.js';

export type Pattern = (...colors: Color[]) => Painter;

/** Lighter for a value above 0, darker below. Values go in a few steps, which is what makes it pixel art. */
export function toned(color: Color, value: number): Color {
  const steps = Math.round(value * 5) / 5;
  const channel = (index: number): number => Math.min(255, Math.max(0, color[index] * (1 + steps * 0.3) + steps * 7));
  return [channel(0), channel(1), channel(2), color[3]];
}

/** Noise from −0.5 to 0.5. */
export const speck = (x: number, y: number, seed: number): number => grain(x, y, seed) - 0.5;
const cloud = (x: number, y: number, seed: number, across: number, down = across): number =>
  blobs(x, y, seed, across, down) - 0.5;
/** The distance to the tile's nearest edge, in pixels. */
const insetOf = (x: number, y: number): number => Math.min(x, y, TILE - 1 - x, TILE - 1 - y);
/** Lit on a square's top and left edges, and dark on the others. */
const bevel = (u: number, v: number, width: number, height = width): number =>
  u === width - 1 || v === height - 1 ? -0.9 : u === 0 || v === 0 ? 0.45 : 0;
const mossy = (color: Color, moss: Color | undefined, x: number, y: number): Color =>
  moss && cloud(x, y, 9, 3) + speck(x, y, 8) * 0.3 > 0.08 ? moss : color;

const rock: Pattern = (color) => (x, y) => toned(color, cloud(x, y, 1, 4, 8) * 0.8 + speck(x, y, 2) * 0.35);
const soil: Pattern = (color) => (x, y) => toned(color, (pebbles(x, y, 5, 5).tone - 0.5) * 0.6 + speck(x, y, 6) * 0.7);
const bark: Pattern = (color, scar) => (x, y) =>
  scar && cloud(x, y, 7, 4, 16) > 0.33
    ? scar
    : toned(color, (cloud(x, y, 3, 8, 2) * 1.2 + cloud(x, y, 4, 16, 4) * 0.7) * (scar ? 0.3 : 1));
const planks: Pattern = (color) => (x, y) => {
  const { u, v, tone } = bond(x + 3, y, 16, 4, 11);
  return toned(color, v === 3 ? -0.95 : u === 0 ? -0.6 : (tone - 0.4) * 0.4 + cloud(x, y, 12, 3, 16) * 0.5);
};

function masonry(width: number, height: number): Pattern {
  return (color, moss) => (x, y) => {
    const { u, v, tone } = bond(x, y, width, height, 13);
    return toned(
      mossy(color, moss, x, y),
      bevel(u, v, width, height) * 1.2 + (tone - 0.4) * 0.35 + speck(x, y, 14) * 0.3,
    );
  };
}

function ore(ground: Pattern): Pattern {
  return (color, metal) => (x, y) => {
    const { tone, inset, lit } = pebbles(x, y, metal[0], 4);
    return tone > 0.42 && inset > 0.8 ? toned(metal, lit) : ground(color)(x, y);
  };
}

/** A picture in characters over a pattern. It is centred, and `#` takes the second colour. */
function stamped(ground: Pattern, picture: string): Pattern {
  const rows = picture.split(' ');
  const [left, top] = [(TILE - rows[0].length) >> 1, (TILE - rows.length) >> 1];
  return (color, ink) => (x, y) =>
    rows[y - top]?.[x - left] === '#' ? toned(ink, speck(x, y, 15) * 0.6) : ground(color)(x, y);
}

const polished: Pattern = (color) => (x, y) =>
  toned(color, bevel(x, y, TILE) * 0.8 + cloud(x, y, 16, 4) * 0.3 + speck(x, y, 17) * 0.15);
const stripes: Pattern = (color, other) => (x, y) => toned(x % 4 === 0 ? other : color, cloud(x, y, 18, 16, 3) * 0.6);
const framed =
  (isOpen: (x: number, y: number) => boolean): Pattern =>
  (color) =>
  (x, y) =>
    isOpen(x, y)
      ? CLEAR
      : toned(
          color,
          x < 2 || x > 13 || y % 8 < 2
            ? 0.25 + bevel(x, y, TILE) * 0.7
            : (x % 3 === 1 ? -0.7 : -0.2) + speck(x, y, 19) * 0.2,
        );
const ARROW = '...##... ..####.. .######. ######## ...##... ...##... ...##... ...##... ...##... ...##...';

/** A face of 8 × 8: `b` is the second colour, `#` is dark, `o` is white and `-` is in shade. */
function portrait(picture: string): Pattern {
  const rows = picture.split(' ');
  return (skin, hair) => (x, y) => {
    const marks: Record<string, Color> = {
      b: hair,
      '#': [34, 32, 40, 255],
      o: [236, 236, 236, 255],
      '-': toned(skin, -1),
    };
    return toned(marks[rows[y >> 1][x >> 1]] ?? skin, speck(x >> 1, y >> 1, 57) * 0.3);
  };
}

const isPane = (at: number): boolean => (at >= 3 && at <= 6) || (at >= 9 && at <= 12);

export const SURFACES: Record<string, Pattern> = {
  rock,
  soil,
  bark,
  planks,
  polished,
  stripes,
  plain: (color) => (x, y) => toned(color, speck(x, y, 20) * 0.215),
  grain: (color) => (x, y) => toned(color, speck(x, y, 21) * 0.5),
  speckled: (color, fleck) => (x, y) =>
    grain(x >> 1, y, 22) > 0.78 ? toned(fleck, speck(x, y, 23)) : rock(color)(x, y),
  strata: (color) => (x, y) => toned(color, cloud(x, y, 24, 2, 8) * 0.9 + speck(x, y, 25) * 0.3),
  cobble: (color, moss) => (x, y) => {
    const { tone, inset, lit } = pebbles(x, y, 26, 3);
    return toned(mossy(color, moss, x, y), inset < 0.45 ? -1 : (tone - 0.3) * 0.6 + lit * 0.6);
  },
  gravel: (color) => (x, y) => {
    const { tone, lit } = pebbles(x, y, 27, 6);
    return toned(color, (tone - 0.5) * 1.2 + lit * 0.5);
  },
  bricks: (color, mortar) => (x, y) => {
    const { u, v, tone } = bond(x, y, 8, 4, 28);
    return u === 7 || v === 3
      ? toned(mortar, speck(x, y, 29) * 0.4)
      : toned(color, (tone - 0.5) * 0.6 + speck(x, y, 30) * 0.3);
  },
  blocks: masonry(16, 8),
  courses: masonry(8, 4),
  tiles: (color) => (x, y) => toned(color, bevel(x % 8, y % 8, 8) * 0.8 + speck(x, y, 31) * 0.25),
  chiseled: (color) => (x, y) =>
    toned(color, (insetOf(x, y) % 3 === 2 ? -0.8 : 0.1) + bevel(x, y, TILE) * 0.5 + speck(x, y, 32) * 0.2),
  fluted: (color) => (x, y) => toned(color, [0.3, 0, 0, -0.45][x % 4] + speck(x, y, 33) * 0.15),
  rings:
    (color, rind = color) =>
    (x, y) =>
      insetOf(x, y) === 0
        ? toned(rind, speck(x, y, 34))
        : toned(color, (insetOf(x, y) % 2 === 0 ? -0.45 : 0.1) + speck(x, y, 35) * 0.2),
  leaves: (color, blossom) => (x, y) => {
    const { tone, lit, inset } = pebbles(x, y, 36, 5);
    if (inset < 0.3 && grain(x, y, 37) > 0.45) return CLEAR;
    return toned(blossom && tone > 0.78 ? blossom : color, (tone - 0.5) * 1.1 + lit * 1.1);
  },
  turf: (color) => (x, y) => toned(color, cloud(x, y, 38, 4) * 0.35 + speck(x, y, 39) * 0.6),
  fringe: (color, cover) => (x, y) => {
    const depth = 3.6 + cloud(x, 0, 40, 8) * 2.6 + speck(x, 0, 41) * 1.6;
    return y < depth ? toned(cover, speck(x, y, 39) * 0.6) : y < depth + 1 ? toned(color, -0.9) : soil(color)(x, y);
  },
  wool: (color) => (x, y) => toned(color, ((x + (y >> 1) * 2) % 4 < 2 ? 0.08 : -0.12) + speck(x, y, 42) * 0.25),
  ore: ore(rock),
  spots: ore((color) => (x, y) => toned(color, speck(x, y, 43) * 0.3)),
  metal: (color) => (x, y) => toned(color, bevel(x, y, TILE) * 0.8 + ((x + y) % 11 < 2 ? 0.3 : 0) - y / 60),
  glass: (color) => (x, y) => {
    const isGlint = (x + y === 7 && x > 1 && y > 1) || (x + y === 23 && x > 9 && y > 9);
    return [color[0], color[1], color[2], Math.min(255, color[3] + (insetOf(x, y) === 0 ? 130 : isGlint ? 70 : 0))];
  },
  ice: (color) => (x, y) => toned(color, cloud(x + y, y, 44, 4, 1) * 0.45),
  glazed: (color, line) => (x, y) =>
    toned(Math.floor(Math.hypot(x, y) / 2.5) % 3 === 1 || x + y > 26 ? line : color, Math.abs(x - y) < 2 ? 0.8 : 0),
  crystals: (color, seam) => (x, y) => {
    const { tone, inset } = pebbles(x, y, 45, 4);
    return inset < 0.4 ? seam : toned(color, tone - 0.4);
  },
  lamp: (color, frame) => (x, y) =>
    insetOf(x, y) === 0 || x === y || x + y === 15 ? frame : toned(color, insetOf(x, y) / 6 - 0.5),
  crate: (color, frame) => (x, y) =>
    insetOf(x, y) < 2 ? toned(frame, bevel(x, y, TILE) * 0.6 + speck(x, y, 46) * 0.3) : planks(color)(x, y),
  grid: (color, line) => (x, y) =>
    insetOf(x, y) === 0 || (insetOf(x, y) > 2 && (x % 3 === 0 || y % 3 === 0))
      ? line
      : toned(color, speck(x, y, 47) * 0.4),
  banded: (color, band) => (x, y) => toned(y % 8 === 3 || y % 8 === 4 ? band : color, cloud(x, y, 48, 16, 2) * 0.9),
  label: (color, paper) => (x, y) =>
    y > 4 && y < 11 ? toned(paper, y > 6 && y < 9 && x % 4 !== 0 ? -2.6 : 0) : toned(color, x % 4 === 3 ? -0.8 : 0),
  books: (color) => (x, y) => {
    if (y % 8 === 0 || y % 8 === 7 || x === 0 || x === 15) return toned(color, speck(x, y, 49) * 0.4);
    const pick = grain((x + 1) >> 1, y >> 3, 50);
    const cover: Color = (
      [
        [160, 52, 44, 255],
        [52, 86, 150, 255],
        [70, 128, 62, 255],
        [196, 160, 72, 255],
      ] as const
    )[Math.floor(pick * 16) % 4];
    return y % 8 < 1 + pick * 2 ? toned(color, -2.6) : toned(cover, (x % 2 ? 0.2 : -0.4) + (y % 8 === 4 ? 0.6 : 0));
  },
  oven: stamped(
    polished,
    '.########. .########. .......... .......... .......... ..######.. .########. ########## ########## ##########',
  ),
  port: stamped(polished, '.####. ###### ###### ###### ###### .####.'),
  face: stamped(
    (color) => stripes(color, toned(color, -0.6)),
    '.##....##. ###....### .......... ....##.... #........# ##.####.## .########.',
  ),
  head: stamped(rock, '##..## ##..## ...... ..##.. .####.'),
  lidded: (color) => (x, y) => {
    const seam = Math.abs(x - 7.5) < 4 ? 8 : 11;
    return toned(color, (y === seam ? -1.4 : y > seam ? -0.4 : 0.1) + bevel(x, y, TILE) * 0.5 + speck(x, y, 58) * 0.2);
  },
  dot: stamped(polished, '.##. #### #### .##.'),
  chute: stamped(polished, '######## ######## .######. ..####.. ...##...'),
  arrow: stamped(polished, ARROW),
  'arrow-down': stamped(polished, ARROW.split(' ').reverse().join(' ')),
  chevrons: stamped(polished, '...##... ..####.. .##..##. ##....## ........ ...##... ..####.. .##..##. ##....##'),
  /** The head is the top quarter, and its rod lies in a groove. */
  piston: (stone, wood) => (x, y) => {
    if (y < 4) return x < 2 || x > 13 ? toned([150, 150, 156, 255], speck(x, y, 56)) : planks(wood)(x, y);
    if (y === 4) return toned(stone, -2);
    return Math.abs(x - 7.5) < 2 && y < 12 ? toned(wood, x === 6 ? 0 : -0.6) : SURFACES.cobble(stone)(x, y);
  },
  visage: portrait('bbbbbbbb bbbbbbbb b......b ........ .o#..#o. ........ ...--... ........'),
  skull: portrait('........ ........ ........ .##..##. .##..##. ...--... .#-##-#. ........'),
  snarl: portrait('........ ........ .##..##. .##..##. ...##... ..####.. ..#..#.. ........'),
  grate: (color) => (x, y) => (x % 4 > 1 && y % 4 > 1 ? CLEAR : toned(color, speck(x, y, 51) * 0.5)),
  'door-top': framed((x, y) => isPane(x) && isPane(y)),
  'door-bottom': framed(() => false),
  trapdoor: framed((x, y) => isPane(x) && isPane(y) && y !== 3 && y !== 12),
};

/** Animated patterns also get the phase of their loop, from 0 to 1. */
export const ANIMATED: Record<string, (...colors: Color[]) => (x: number, y: number, time: number) => Color> = {
  lava: (color, bright) => (x, y, time) => {
    const heat = cloud(x + time * TILE, y, 53, 4) + cloud(x, y + time * TILE, 54, 3);
    return heat > 0.22 ? toned(bright, heat - 0.3) : toned(color, heat * 1.2);
  },
  swirl: (color) => (x, y, time) =>
    toned(color, Math.sin(Math.hypot(x - 7.5, y - 7.5) + Math.atan2(y - 7.5, x - 7.5) * 2 - time * 2 * Math.PI) * 0.8),
  fire: (color, core) => (x, y, time) => {
    const heat = y / TILE + cloud(x, y + time * TILE, 55, 6, 2) * 0.9 - Math.abs(x - 7.5) / 40;
    return heat < 0.3 ? CLEAR : toned(heat > 0.65 ? core : color, heat - 0.5);
  },
};
