// Finds the blocks that look most like a colour. Distances are in Oklab (Ottosson, 2020).

import { type Vec3, vec3 } from '../../voxels/space.js';
import { toLinear } from '../../voxels/voxel.js';

export interface Swatch {
  state: string;
  linear: Vec3;
  oklab: Vec3;
}

/** Two blocks, and the share of cells that take the second. */
export interface Match {
  first: string;
  second: string;
  share: number;
}

/** How much the contrast between two blocks counts against their mix, as a speckle is worse than a slight error. */
const SPECKLE_COST = 0.25;
/** Coloured specks stand out more than lighter or darker ones. */
const SPECKLE_CHROMA_WEIGHT = 5;
/** Few blocks are vivid. Without this, a bright red would become orange, as the red blocks are darker. */
const HUE_WEIGHT = 3;
/** As in CIE94, chroma counts most beside a grey, and ever less beside a vivid colour. */
const [CHROMA_WEIGHT, CHROMA_EASING] = [3, 10];
/** The R3 sequence (Roberts, 2018), which spreads evenly over a wall of any direction. */
const DITHER_STEPS = [0.8191725134, 0.6710436067, 0.5497004779];

export function linearOf(color: ArrayLike<number>): Vec3 {
  return vec3((channel) => toLinear(color[channel]));
}

export function swatchOf(state: string, linear: Vec3): Swatch {
  return { state, linear, oklab: oklabOf(linear) };
}

export function findMatch(linear: Vec3, swatches: Swatch[], mixes: boolean): Match {
  const target = oklabOf(linear);
  const nearest = swatches.reduce((best, other) =>
    distance(other.oklab, target) < distance(best.oklab, target) ? other : best,
  );
  let [match, error] = [{ first: nearest.state, second: nearest.state, share: 0 }, distance(nearest.oklab, target)];
  for (const other of mixes ? swatches : []) {
    // From afar, the eye adds up the light of the two.
    const way = vec3((channel) => other.linear[channel] - nearest.linear[channel]);
    const share =
      way.reduce((sum, part, channel) => sum + part * (linear[channel] - nearest.linear[channel]), 0) /
      Math.hypot(...way) ** 2;
    if (!(share > 0 && share < 1)) continue;
    const mixed = oklabOf(vec3((channel) => nearest.linear[channel] + way[channel] * share));
    const own = Math.hypot(
      distance(mixed, target),
      SPECKLE_COST * contrastOf(nearest.oklab, other.oklab) * Math.sqrt(share * (1 - share)),
    );
    if (own < error) [match, error] = [{ first: nearest.state, second: other.state, share }, own];
  }
  return match;
}

export function takesSecond({ share }: Match, x: number, y: number, z: number): boolean {
  return (0.5 + x * DITHER_STEPS[0] + y * DITHER_STEPS[1] + z * DITHER_STEPS[2]) % 1 < share;
}

function distance(color: Vec3, target: Vec3): number {
  const [chroma, targetChroma] = [color, target].map(([, a, b]) => Math.sqrt(a * a + b * b));
  const hueSquared = Math.max(
    0,
    (color[1] - target[1]) ** 2 + (color[2] - target[2]) ** 2 - (chroma - targetChroma) ** 2,
  );
  const inChroma = ((chroma - targetChroma) * CHROMA_WEIGHT) / (1 + CHROMA_EASING * targetChroma);
  return Math.sqrt((color[0] - target[0]) ** 2 + inChroma ** 2 + HUE_WEIGHT ** 2 * hueSquared);
}

function contrastOf(a: Vec3, b: Vec3): number {
  return Math.sqrt((a[0] - b[0]) ** 2 + SPECKLE_CHROMA_WEIGHT ** 2 * ((a[1] - b[1]) ** 2 + (a[2] - b[2]) ** 2));
}

function oklabOf([red, green, blue]: Vec3): Vec3 {
  const long = Math.cbrt(0.4122214708 * red + 0.5363325363 * green + 0.0514459929 * blue);
  const medium = Math.cbrt(0.2119034982 * red + 0.6806995451 * green + 0.1073969566 * blue);
  const short = Math.cbrt(0.0883024619 * red + 0.2817188376 * green + 0.6299787005 * blue);
  return [
    0.2104542553 * long + 0.793617785 * medium - 0.0040720468 * short,
    1.9779984951 * long - 2.428592205 * medium + 0.4505937099 * short,
    0.0259040371 * long + 0.7827717662 * medium - 0.808675766 * short,
  ];
}
