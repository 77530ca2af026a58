import { blobs, CLEAR, grain, type Painter, pebbles, ramp, sprite, TILE } from '../../src/blocks/paint.js';

const BARK = ramp('3d2b1c 4c3623 5b422a 6a4e32 7a5c3c');
const HEARTWOOD = ramp('94703f a8834c b9955a c6a468');
const BIRCH = ramp('b9b5a6 d0ccbe dfdccf eae8de');

/** Overlapping leaves, lit from above, with holes where they meet. */
function foliage(colors: string, seed: number): Painter {
  const shade = ramp(colors);
  return (x, y) => {
    const { tone, lit, inset } = pebbles(x, y, seed, 5);
    // Nothing lies behind the edge of a crown, so a row of holes along the tile's edge would be a slit of sky.
    const isOnEdge = [x, y].some((at) => at === 0 || at === TILE - 1);
    if (inset < 0.3 && grain(x, y, seed) > 0.45 && (!isOnEdge || (x + y) % 4 === 1)) return CLEAR;
    return shade(0.25 + tone * 0.4 + lit * 0.42 + grain(x, y, seed + 5) * 0.1);
  };
}

const NEEDLES = ramp('1f4a35 27583e 306747 3c7752 4c895e');
const STEMS = { d: '467f33', m: '5b993e', l: '76b34e', t: '95c965' };

export const PLANTS: Record<string, Painter> = {
  bark: (x, y) => BARK(blobs(x, y, 101, 8, 2) * 0.7 + blobs(x, y, 102, 16, 4) * 0.35),
  'log-end': (x, y) => {
    const [dx, dy] = [Math.abs(x - 7.5), Math.abs(y - 7.5)];
    if (Math.max(dx, dy) > 7) return BARK(0.2 + grain(x, y, 103) * 0.5);
    const radius = (Math.max(dx, dy) + Math.hypot(dx, dy)) / 2;
    return HEARTWOOD((radius % 2.4 < 0.9 ? 0.1 : 0.58) + grain(x, y, 104) * 0.28);
  },
  'birch-bark': (x, y) => {
    const scar = blobs(x, y, 107, 4, 16);
    return scar > 0.86 ? BARK(scar > 0.92 ? 0 : 0.5) : BIRCH(0.25 + blobs(x, y, 108, 6, 3) * 0.7);
  },
  leaves: foliage('2c6128 37732d 448534 54973c 69aa48', 111),
  'autumn-leaves': foliage('9c4a1b b86220 d07d27 e19a33 eeb748', 121),
  blossom: foliage('c9719a db8aae e9a3c1 f3bdd3 fad9e6', 131),
  needles: (x, y) => {
    const along = (Math.abs((x % 8) - 3.5) + 16 - y + (x < 8 ? 0 : 2)) % 4;
    if (along < 1 && grain(x, y, 141) > 0.35) return CLEAR;
    return NEEDLES(along * 0.17 + grain(x, y, 142) * 0.35);
  },
  'tall-grass': sprite(
    STEMS,
    `.......t........
     ...t...l....t...
     ...l...l....l...
     ...l..tl...lm...
     t..ml.lm...l...t
     l...l.lm.t.m..l.
     .l..m.mm.l.m..l.
     .ml.m.md.lmm.lm.
     ..m.mmmd.mmd.m..
     ..mmdmdmmmd.mm..
     ...ddmdddmddmd..`,
  ),
  poppy: sprite(
    { ...STEMS, r: 'd8382f', s: 'a8232a', h: 'f26a4b', k: '3a2320' },
    `......hhr.......
     .....hrrrr......
     .....rrkrs......
     .....srrss......
     ......sss..hr...
     .......m..hrks..
     .......m...ss...
     ....l..m...m....
     ....ml.m..m.....
     .....mmd.m.l....
     .......ddmm.....
     .......dd.......`,
  ),
  daisy: sprite(
    { ...STEMS, w: 'f7f5ec', g: 'd5d9e2', y: 'f2c230' },
    `.........w......
     ........www.....
     .......wwywg....
     ....w...gwg.....
     ...wyg...g......
     ....g....m......
     ....m....m..w...
     .....m..m..wyg..
     ...l.m..m...g...
     ....mm.dm..m....
     ......ddmmm.....
     .......dd.......`,
  ),
};
