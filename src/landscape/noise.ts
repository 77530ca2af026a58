import { createNoise2D, createNoise3D, type NoiseFunction2D, type NoiseFunction3D } from 'simplex-noise';

/** All the randomness of one world. */
export class Noise {
  readonly flat: NoiseFunction2D;
  readonly solid: NoiseFunction3D;
  private readonly seed: number;

  constructor(seed: string) {
    this.seed = Array.from(seed).reduce((hash, letter) => Math.imul(hash ^ letter.codePointAt(0)!, 0x01000193), 7);
    let draws = 0;
    this.flat = createNoise2D(() => this.hash(draws++, 0, 0));
    this.solid = createNoise3D(() => this.hash(draws++, 0, 0));
  }

  /** A hash of three integers, from 0 to 1. */
  hash(a: number, b: number, c: number): number {
    let mixed = this.seed ^ Math.imul(a, 0x9e3779b1) ^ Math.imul(b, 0x85ebca6b) ^ Math.imul(c, 0xc2b2ae35);
    mixed = Math.imul(mixed ^ (mixed >>> 15), 0x2c1b3c6d);
    mixed = Math.imul(mixed ^ (mixed >>> 12), 0x297a2d39);
    return ((mixed ^ (mixed >>> 15)) >>> 0) / 2 ** 32;
  }

  /** Noise from −1 to 1, with features about `size` across. Each `layer` is independent of the others. */
  at(x: number, z: number, size: number, layer: number): number {
    return this.flat(x / size + layer * 37.1, z / size - layer * 17.7);
  }

  /** Fractal noise: octaves of ever smaller features, down to `smallest`. */
  rolling(x: number, z: number, size: number, smallest: number, layer: number): number {
    let sum = 0;
    for (let scale = size, weight = 0.6; scale >= smallest; scale /= 2.3, weight *= 0.42) {
      sum += this.at(x, z, scale, layer) * weight;
    }
    return sum;
  }

  /** Ridged noise from 0 to about 1: sharp crests, with more detail on them than in the valleys. */
  ridged(x: number, z: number, size: number, smallest: number, layer: number): number {
    let sum = 0;
    for (let scale = size, weight = 0.62; scale >= smallest; scale /= 2.2) {
      const crest = (1 - Math.abs(this.at(x, z, scale, layer))) ** 2;
      sum += crest * weight;
      weight *= 0.26 + 0.25 * crest;
    }
    return sum;
  }
}

/** Smoothstep: 0 at `from` and 1 at `to`. */
export function ease(from: number, to: number, value: number): number {
  const t = Math.min(1, Math.max(0, (value - from) / (to - from)));
  return t * t * (3 - 2 * t);
}
