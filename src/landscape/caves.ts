import type { StandardBlocks } from '../blocks/index.js';
import { AIR } from '../voxels/voxel.js';
import type { TerrainChunk } from '../world/terrain/terrain.js';
import { HAMLET_RADIUS, type Land, SEA_LEVEL } from './land.js';
import { ease, type Noise } from './noise.js';

/** The noise is sampled this far apart, and blended between. */
const SPACING = 4;
const POINTS = 32 / SPACING + 1;
export const DEEPEST = 72;

/** Tunnels and caverns under the land, with ore and glowing crystals. */
export class Caves {
  constructor(
    private readonly noise: Noise,
    private readonly land: Land,
    private readonly blocks: StandardBlocks,
  ) {}

  decorate(chunk: TerrainChunk): void {
    if (chunk.uniform === AIR || chunk.uniform === this.blocks.water) return;
    const hollowness = this.sample(chunk);
    let isHollow = false;
    for (let cube = 0; cube < (POINTS - 1) ** 3; cube++) {
      const [i, j, k] = [cube & 7, cube >> 6, (cube >> 3) & 7];
      const first = (j * POINTS + k) * POINTS + i;
      const corners = [0, 1, POINTS, POINTS + 1].flatMap((step) => [first + step, first + step + POINTS ** 2]);
      if (corners.every((corner) => hollowness[corner] <= 0)) continue;
      const values = corners.map((corner) => hollowness[corner]);
      carve(chunk, chunk.min[0] + i * SPACING, chunk.min[1] + j * SPACING, chunk.min[2] + k * SPACING, values);
      isHollow = true;
    }
    if (isHollow) this.furnish(chunk);
  }

  /** Above 0 inside a cave, at each point of the lattice: x fastest, then z, then y. */
  private sample({ min }: TerrainChunk): Float32Array {
    const { solid } = this.noise;
    const hollowness = new Float32Array(POINTS ** 3).fill(-1);
    for (let column = 0; column < POINTS ** 2; column++) {
      const [x, z] = [min[0] + (column % POINTS) * SPACING, min[2] + Math.floor(column / POINTS) * SPACING];
      const surface = this.land.heightAt(x, z, 1);
      // Caves come up to daylight only here and there, and never under the sea or the hamlet.
      const mayOpen =
        surface > SEA_LEVEL + 10 && Math.hypot(x, z) > HAMLET_RADIUS * 2 && this.noise.at(x, z, 150, 30) > 0.45;
      for (let j = 0; j < POINTS; j++) {
        const y = min[1] + j * SPACING;
        const depth = surface - y;
        if (depth < -SPACING || depth > DEEPEST) continue;
        const tunnel = 0.13 - Math.hypot(solid(x / 90, y / 60, z / 90), solid(x / 90 + 50, y / 45, z / 90));
        const cavern = (solid(x / 70, y / 34 + 90, z / 70) - 0.62) * ease(10, 24, depth) - 0.2 * ease(24, 10, depth);
        const roof = (mayOpen ? 0 : ease(14, 5, depth)) + ease(DEEPEST - 16, DEEPEST, depth);
        hollowness[j * POINTS ** 2 + column] = Math.max(tunnel, cavern) - roof * 0.5;
      }
    }
    return hollowness;
  }

  private furnish(chunk: TerrainChunk): void {
    const { noise, blocks } = this;
    const [left, bottom, back] = chunk.min;
    const crystals = [blocks.blueCrystal, blocks.violetCrystal, blocks.greenCrystal];
    const hasCrystals = noise.hash(left, bottom, back) < 0.4;
    for (let attempt = 0; attempt < 24; attempt++) {
      const pick = (salt: number, count: number): number =>
        Math.floor(noise.hash(left + attempt, bottom + salt, back + 1) * count);
      const [x, z] = [left + pick(1, 31), back + pick(2, 32)];
      const ceiling = Math.min(bottom + 28, this.land.heightAt(x, z, 1) - 10);
      let y = bottom + 1;
      while (y < ceiling && !(chunk.get(x, y, z) === AIR && chunk.get(x, y - 1, z) === blocks.stone)) y++;
      if (y >= ceiling) continue;
      if (hasCrystals && attempt % 3 === 0) {
        const crystal = crystals[pick(3, crystals.length)];
        chunk.fill({ min: [x, y, z], max: [x + 1, y + 2 + pick(4, 2), z + 1] }, crystal);
        chunk.set(x + 1, y, z, crystal);
      } else {
        chunk.set(x, y - 1, z, attempt % 4 === 0 ? blocks.goldOre : blocks.copperOre);
      }
    }
  }
}

/**
 * Empties the cells of one lattice cube where the blend of its corners is above 0. They go y fastest, then x, then z.
 */
function carve(chunk: TerrainChunk, left: number, bottom: number, back: number, corners: number[]): void {
  const blend = (from: number, to: number, step: number): number => from + ((to - from) * step) / SPACING;
  for (let y = 0; y < SPACING; y++) {
    const [a, b, c, d] = [0, 2, 4, 6].map((corner) => blend(corners[corner], corners[corner + 1], y));
    for (let z = 0; z < SPACING; z++) {
      for (let x = 0; x < SPACING; x++) {
        if (blend(blend(a, c, z), blend(b, d, z), x) > 0) chunk.set(left + x, bottom + y, back + z, AIR);
      }
    }
  }
}
