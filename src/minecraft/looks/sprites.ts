// Our own textures for plants and other thin things, which are mostly holes.

import { CLEAR, type Color, grain, pebbles, TILE } from '../../blocks/paint.js';
import { type Pattern, speck, toned } from './surfaces.js';

const GREEN: Color = [78, 134, 52, 255];
const WOOD: Color = [118, 88, 52, 255];

/**
 * A picture in characters, centred on the tile's bottom edge. `a` is the first colour and `b` the second, which is
 * green unless it is given. Capitals are lighter.
 */
function drawn(picture: string): Pattern {
  const rows = picture.trim().split(/\s+/);
  const left = (TILE - rows[0].length) >> 1;
  return (first, second = GREEN) =>
    (x, y) => {
      const mark = rows[y - (TILE - rows.length)]?.[x - left] ?? '.';
      return mark === '.'
        ? CLEAR
        : toned(/a/i.test(mark) ? first : second, (/[AB]/.test(mark) ? 0.6 : -0.1) + speck(x, y, 60) * 0.5);
    };
}

/** A drawn picture in the middle of the tile. */
function centred(picture: string): Pattern {
  const lift = (TILE - picture.trim().split(/\s+/).length) >> 1;
  return (...colors) => {
    const painter = drawn(picture)(...colors);
    return (x, y) => painter(x, y + lift);
  };
}

/** Blades that lean outwards, up to a height in pixels. Their tips take the second colour. */
function blades(height: number): Pattern {
  return (color, tip) => (x, y) => {
    const up = TILE - y;
    const blade = Math.round(x - ((x - 7.5) * up * up) / 900);
    const length = height * (0.45 + 0.55 * grain(blade, 0, 61));
    if (up > length || blade < 1 || blade > 14 || (blade % 2 === 0 && up > length / 3)) return CLEAR;
    return toned(tip && up > length - 3 ? tip : color, up / height - 0.5 + speck(blade, 0, 62) * 0.6);
  };
}

function rails(
  distanceAcross: (x: number, y: number) => number,
  distanceAlong: (x: number, y: number) => number,
): Pattern {
  return (metal, middle) => (x, y) => {
    const across = Math.abs(distanceAcross(x + 0.5, y + 0.5) - 8);
    if (across > 4 && across < 6) return toned(metal, across < 5 ? 0.3 : -0.4);
    if (middle && across > 2 && across < 3) return middle;
    return across < 7 && (distanceAlong(x + 0.5, y + 0.5) + 3) % 4 < 2 ? toned(WOOD, speck(x, y, 63) * 0.6) : CLEAR;
  };
}

const ITEMS: Record<string, Pattern> = {
  sword:
    centred(`..........AA .........AAa ........AAa. .......AAa.. ......AAa... ..b..AAa.... ..bbAAa..... ...bba......
    ..BBbb...... .BB..b...... bB..........`),
  pickaxe:
    centred(`...AAAAAA... ..aaaaaAAAb. .......BaA.. ......Bb.aA. .....Bb..aA. ....Bb...aA. ...Bb....aA. ..Bb.....aA.
    .Bb.......a. Bb..........`),
  axe: centred(`.....AA..... ....AAaa.Bb. ...AAaaaBb.. ...AaaaBba.. ......Bbaa.. .....Bb..... ....Bb...... ...Bb.......
    ..Bb........ .Bb.........`),
  shovel:
    centred(`........AAA. .......AAaaa ......AAaaaa .......Baaa. ......Bb.a.. .....Bb..... ....Bb...... ...Bb.......
    .bBb........ ..b.........`),
  bow: centred(
    '.....aaAAA ...aA....B ..aA....B. .aA....B.. .a....B... aA...B.... a...B..... a..B...... a.B....... aB........',
  ),
  helmet: centred('..AAAAAA.. .AAaaaaaa. AAaaaaaaaa Aaaaaaaaaa Aa..aa..aa Aa......aa Aa......aa'),
  tunic: centred('AAA....AAa AAaA..Aaaa AaaaAAaaaa Aaaaaaaaaa ..Aaaaaa.. ..Aaaaaa.. ..Aaaaaa.. ..Aaaaaa.. ..aaaaaa..'),
  trousers: centred('AAAAAAAA Aaaaaaaa Aaaaaaaa Aaa..Aaa Aaa..Aaa Aaa..Aaa Aaa..Aaa Aaa..Aaa'),
  ingot: centred('......AAAA.. ...AAAAAAAA. AAAAAAAAAaaa aAAAAAaaaaaa aaAaaaaaaa.. .aaaaaa..... ..aa........'),
  book: centred('baaaaaaaa baAAAAAaa baaaaaaaa baaAAAaaa baaaaaaaa baaaaaaaa baaaaaaaa baaaaaaaa bBBBBBBB. baaaaaaaa'),
  sheet: centred('AAAAAAAAAA AaaaaabaaA AabbaaabaA AaabaaaaaA AaaabbaaaA AaaaaabaaA AabaaabbaA AaaaaaaaaA AAAAAAAAAA'),
  flask: centred('...BB... ...bb... ..AaaA.. ...aa... ..Aaaa.. .AAaaaa. AAaaaaaa Aaaaaaaa Aaaaaaaa .aaaaaa.'),
  disc: centred('...aaaa... .aaAAaaaa. .aAaaaaaa. aAaaBBaaaa aaaBbbBaaa aaaaBBaaAa .aaaaaaAa. .aaaaAAaa. ...aaaa...'),
  fruit: centred('.....b... ....b.... .aaabaaa. aAAaaaaaa aAaaaaaaa aaaaaaaaa aaaaaaaaa .aaaaaaa. ..aa.aa..'),
  gem: centred('..AAAA.. .AAAaaa. AAAaaaaa Aaaaaaaa .Aaaaaa. ..Aaaa.. ...aa...'),
};

export const SPRITES: Record<string, Pattern> = {
  ...ITEMS,
  clear: () => () => CLEAR,
  sprouts: blades(5),
  shoots: blades(9),
  tuft: blades(13),
  thicket: blades(30),
  fern: drawn(`
    ......A...... .....AaA..... ..A...a...A.. ...a.AaA.a... A..Aa.a.aA..A .a...AaA...a. .Aa.a.a.a.aA.
    ...a.AaA.a... .A..a.a.a..A. ..aa.aaa.aa.. ....aaaaa.... .....aaa.....`),
  flower: drawn('..AA... .AaaA.. .aaaa.. ..aa... ...b... ...b..B B..b.b. .b.bb.. ..bb... ...b...'),
  tulip: drawn('..A.A.. ..aAa.. ..aaa.. ..aaa.. ...b... B..b... b..b..B .b.b..b .b.b.b. ..bbb.. ...b...'),
  posy: drawn('....A..... ...AaA..A. .A..a..AaA AaA.b...a. .a..b..b.. ..b.b.b... ..b.b.b... ...bbb.... ....b.....'),
  globe: drawn(
    '..AAa.. .AaaAa. .aAaaa. .aaaaa. ..aaa.. ...b... ...b... ...b... ...b... ...b... ..Bb... ...bB.. ...b...',
  ),
  sapling: drawn(
    '....AA.... ..AAaaA... .AaaaaaaA. .aaAabaaa. Aaaabaa.aA .aa.baaaa. ..aabba... ....b.aa.. ....bb.... ....b..... ....b..... ...bbb....',
  ),
  mushroom: drawn('..AAAa.. .AaaaAa. aaAaaaaa .aaaaaa. ...bB... ...bB... ...bB...'),
  twigs: drawn(
    '.....a...... a....a...a.. .a...A..a... .A..a...a..a ..a.a..A..a. ...aa.a.aa.. .a..aaaa.... ..aa.aa..... ....aaa..... .....aa.....',
  ),
  coral: drawn(`
    ..A....A..... ..a..A.a...A. A.a..a.a.A.a. a.aa.aaa.a.a. aa.a..a..aaa. .aaaa.a.aa... ...aaaaaa..A. .A..aaaa..aa. .aaaaaaaaaa.. ....aaaa..... .....aa......`),
  crystal: drawn('.....A..... ....Aa..... ....Aaa.... .A..Aaa..A. .Aa.Aaa.Aa. .AaaAaaAaa. ..AaAaaAa.. ..aaaaaaa..'),
  spike: (color) => (x, y) =>
    Math.abs(x - 7.5) < 0.4 + y / 5 ? toned(color, (7.5 - x) / 6 + speck(x, y >> 1, 64) * 0.6) : CLEAR,
  column: (color) => (x, y) =>
    Math.abs(x - 7.5) < 3.6 + speck(0, y >> 1, 65) * 2
      ? toned(color, (7.5 - x) / 6 + speck(x, y >> 1, 64) * 0.6)
      : CLEAR,
  stalks: (color) => (x, y) =>
    x % 5 === 2 || x % 5 === 3 ? toned(color, (y + x - (x % 5)) % 6 === 0 ? -0.8 : x % 5 === 2 ? 0.4 : 0) : CLEAR,
  strand: (color, fruit) => (x, y) => {
    const offset = x - 7.5 - Math.sin((y * Math.PI) / 8) * 1.5;
    if (fruit && Math.hypot(x - (y < 8 ? 4.5 : 10.5), (y % 8) - 3.5) < 1.7) return toned(fruit, speck(x, y, 66));
    return Math.abs(offset) < 1 || (y % 4 < 2 && Math.abs(offset + (y % 8 < 4 ? 2 : -2)) < 2.4)
      ? toned(color, speck(x, y, 67))
      : CLEAR;
  },
  bush: (color, fruit) => (x, y) => {
    const { tone, lit, inset } = pebbles(x, y, 68, 5);
    if (Math.hypot(x - 7.5, y - 10) > 6 + tone * 2.5 || inset < 0.15) return CLEAR;
    return toned(fruit && tone > 0.6 ? fruit : color, lit + tone - 0.5);
  },
  creeper: (color) => (x, y) => {
    const { tone, lit, inset } = pebbles(x, y, 69, 5);
    return tone < 0.3 || inset < 0.35 ? CLEAR : toned(color, lit + tone - 0.6);
  },
  petals: (color) => (x, y) => {
    const { tone, inset } = pebbles(x, y, 70, 4);
    return tone < 0.4 || inset < 0.9 ? CLEAR : toned(color, tone - 0.6);
  },
  pad: (color) => (x, y) =>
    Math.hypot(x - 7.5, y - 7.5) > 7.3 || (y > 8 && Math.abs(x - 7.5) < (y - 7) / 4)
      ? CLEAR
      : toned(color, speck(x, y, 71) * 0.6),
  web: (color) => (x, y) =>
    x === y ||
    x + y === 15 ||
    x === 8 ||
    y === 8 ||
    (Math.round(Math.hypot(x - 7.5, y - 7.5)) % 3 === 0 && grain(x, y, 72) > 0.3)
      ? color
      : CLEAR,
  ladder: (color) => (x, y) =>
    [2, 3, 12, 13].includes(x)
      ? toned(color, -0.3)
      : x > 0 && x < 15 && y % 4 > 1
        ? toned(color, y % 4 === 2 ? 0.4 : -0.2)
        : CLEAR,
  bars: (color) => (x, y) =>
    x % 5 === 2 || x % 5 === 3 || y === 3 || y === 12 ? toned(color, x % 5 === 2 ? 0.4 : -0.3) : CLEAR,
  chain: drawn('.aa. a..a a..a a..a .aa. .AA. .AA. .AA. '.repeat(2)),
  rail: rails(
    (x) => x,
    (_, y) => y,
  ),
  /** The curve joins the bottom edge to the right edge. */
  'rail-curve': rails(
    (x, y) => Math.hypot(TILE - x, TILE - y),
    (x, y) => (Math.atan2(TILE - y, TILE - x) * 32) / Math.PI,
  ),
};
