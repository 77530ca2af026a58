import { blobs, grain, type Painter, pebbles, ramp, wrap } from '../../src/blocks/paint.js';

const GRASS = ramp('467f33 508c38 5b993e 67a645 76b34e 88c05a');
const DIRT = ramp('5a3d28 68472e 755235 825d3d 916b48');
const STONE = ramp('63666c 6f7278 7a7d82 85888c 929497');
const SNOW = ramp('cfdcec dde7f3 e9f0f8 f3f7fc');

const grassTop: Painter = (x, y) => {
  // A blade has a bright tip with a shadow under it.
  const blade = grain(x, y, 3) > 0.86 ? 0.26 : grain(x, y - 1, 3) > 0.86 ? -0.2 : 0;
  return GRASS(0.22 + blobs(x, y, 1, 4) * 0.26 + grain(x, y, 2) * 0.22 + blade);
};

const dirt: Painter = (x, y) => {
  if (grain(x, y, 7) > 0.975) return STONE(0.7);
  const clod = pebbles(x, y, 5, 5);
  return DIRT(0.28 + clod.tone * 0.25 + clod.lit * 0.22 + grain(x, y, 6) * 0.2);
};

const stone: Painter = (x, y) => {
  const strata = (row: number): number => blobs(x, row, 11, 3, 6);
  return STONE(0.22 + strata(y) * 0.42 + (strata(y) - strata(y - 1)) * 0.5 + grain(x, y, 12) * 0.16);
};

const snow: Painter = (x, y) => SNOW(0.3 + blobs(x, y, 21, 4, 5) * 0.5 + grain(x, y, 22) * 0.22);

/** Dirt with a ragged fringe of something hanging over its top. */
function fringed(cover: Painter, edge: (value: number) => ReturnType<Painter>, seed: number): Painter {
  return (x, y) => {
    const depth = Math.round(3 + blobs(x, 0, seed, 8) * 2.6 + grain(x, 0, seed) * 1.4);
    if (y === depth) return DIRT(0);
    return y > depth ? dirt(x, y) : y === depth - 1 ? edge(0.1) : cover(x, y);
  };
}

function ore(colors: string, seed: number): Painter {
  const metal = ramp(colors);
  const isNugget = (x: number, y: number): boolean => {
    const nugget = pebbles(wrap(x), wrap(y), seed, 4);
    return nugget.tone > 0.45 && nugget.inset > 0.85;
  };
  return (x, y) => {
    if (isNugget(x, y)) return metal(isNugget(x, y - 1) ? (isNugget(x, y + 1) ? 0.5 : 0) : 0.9);
    return isNugget(x, y - 1) ? STONE(0) : stone(x, y);
  };
}

const SAND = ramp('cbb583 d4bf8d dcc998 e4d3a5');
const SANDSTONE = ramp('b3925f c1a16c cdae79 d7bb87 e0c796');
const GRAVEL = ramp('55524f 6b6763 7f7a74 938c84 a9a299');
const SLATE = ramp('383b45 41454f 4b4f5a 565a65 626671');
const WATER = ramp('1f78b4 217db8 2482bc 2988c1');
const ICE = ramp('92bde4 a0c8ea afd3f0 c2e0f6 e2f2fc');

export const GROUND: Record<string, Painter> = {
  'grass-top': grassTop,
  'grass-side': fringed(grassTop, GRASS, 31),
  dirt,
  stone,
  slate: (x, y) => SLATE(0.1 + blobs(x, y, 41, 2, 8) * 0.6 + grain(x, y, 42) * 0.22),
  sand: (x, y) => SAND(0.2 + blobs(x + y, y, 51, 2, 8) * 0.3 + grain(x, y, 52) * 0.42),
  sandstone: (x, y) => SANDSTONE(0.1 + blobs(x, y, 55, 1, 8) * 0.6 + blobs(x, y, 56, 4, 16) * 0.3),
  gravel: (x, y) => {
    const { tone, lit, inset } = pebbles(x, y, 61, 6);
    return GRAVEL(0.25 + tone * 0.45 + lit * 0.25 - (inset < 0.15 ? 0.22 : 0));
  },
  snow,
  'snow-side': fringed(snow, SNOW, 33),
  ice: (x, y) => {
    const { tone, inset } = pebbles(x, y, 71, 2);
    return ICE(inset < 0.22 ? 0.75 : 0.05 + tone * 0.25 + blobs(x + y, y, 72, 4, 1) * 0.3);
  },
  water: (x, y) => WATER(0.1 + blobs(x, y, 81, 3, 6) * 0.75),
  'copper-ore': ore('9a4f2b d47a42 f4b07a', 91),
  'gold-ore': ore('b07d1c ecbc35 fdf0a0', 97),
};
