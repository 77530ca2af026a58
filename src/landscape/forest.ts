import type { StandardBlocks } from '../blocks/index.js';
import { AIR, type Voxel } from '../voxels/voxel.js';
import type { TerrainChunk } from '../world/terrain/terrain.js';
import { type Ground, HAMLET_RADIUS, type Land, TREE_LINE } from './land.js';
import { ease, type Noise } from './noise.js';

/** Each square of this side has at most one tree. */
const PLOT = 7;
const CROWN_RADIUS = 3;
const TALLEST = 15;
/** Where a far cell is sampled, in cells from its middle, and the density from which each place has a tree. */
const FAR_SAMPLES = [[0, 0, 0.42], [-0.5, -0.5, 0.2], [0, -0.5, 0.6], [-0.5, 0, 0.85]]; // prettier-ignore

interface Tree {
  x: number;
  z: number;
  /** The y of the trunk's base. */
  base: number;
  trunk: Voxel;
  leaves: Voxel;
  isConifer: boolean;
  height: number;
}

/** Trees, grass and flowers. */
export class Forest {
  private last = { key: '', trees: [] as Tree[] };

  constructor(
    private readonly noise: Noise,
    private readonly land: Land,
    private readonly blocks: StandardBlocks,
  ) {}

  /** The fraction of plots that have a tree. */
  densityAt(x: number, z: number): number {
    const woods = ease(-0.1, 0.3, this.noise.at(x, z, 420, 20) + 0.35 * this.noise.at(x, z, 90, 21));
    return Math.hypot(x, z) < HAMLET_RADIUS + 6 ? 0 : 0.025 + 0.85 * woods;
  }

  decorate(chunk: TerrainChunk, step: number): void {
    if (chunk.min[1] > TREE_LINE + TALLEST || chunk.max[1] < 0) return;
    // The chunks of a column come one after another, and have the same trees.
    const key = `${chunk.min[0]} ${chunk.min[2]} ${step}`;
    if (this.last.key !== key) this.last = { key, trees: this.treesAround(chunk, step) };
    for (const tree of this.last.trees) {
      if (tree.base < chunk.max[1] + 1 && tree.base + TALLEST >= chunk.min[1]) this.grow(chunk, tree, step);
    }
    if (chunk.uniform === null && step === 1) this.sowMeadow(chunk);
  }

  private treesAround({ min, max }: TerrainChunk, step: number): Tree[] {
    const trees: Tree[] = [];
    const [side, margin] = step > PLOT ? [step, 0] : [PLOT, CROWN_RADIUS];
    for (let row = Math.floor((min[2] - margin) / side); row * side < max[2] + margin; row++) {
      for (let column = Math.floor((min[0] - margin) / side); column * side < max[0] + margin; column++) {
        if (step > PLOT) trees.push(...this.treesInCell(column, row, step));
        else trees.push(...this.treesInPlot(column, row, step));
      }
    }
    return trees;
  }

  private treesInPlot(plotX: number, plotZ: number, step: number): Tree[] {
    const { x, z } = this.spotIn(plotX, plotZ);
    if (this.noise.hash(plotX, plotZ, 3) > this.densityAt(x, z)) return [];
    return this.treeAt(x, z, step);
  }

  /** A cell that is larger than a plot has a tree at as many of its samples as the forest is dense there. */
  private treesInCell(column: number, row: number, step: number): Tree[] {
    const [x, z] = [(column + 0.5) * step, (row + 0.5) * step];
    // From afar, single trees would be specks far larger than they are.
    const chance = step <= 2 * PLOT ? (this.noise.hash(column, row, 3) - 0.5) * 0.5 : 0;
    const density = this.densityAt(x, z) + chance;
    const samples = FAR_SAMPLES.filter(([, , leastDensity]) => density >= leastDensity);
    return (samples.length > 0 ? this.treeAt(x, z, step) : []).flatMap((tree) =>
      samples.map(([dx, dz]) => ({ ...tree, x: x + dx * step, z: z + dz * step })),
    );
  }

  private spotIn(plotX: number, plotZ: number): { x: number; z: number } {
    const within = (axis: number): number => 2 + Math.floor(this.noise.hash(plotX, plotZ, axis) * (PLOT - 4));
    return { x: plotX * PLOT + within(1), z: plotZ * PLOT + within(2) };
  }

  private isFertile({ cover, height, slope }: Ground): boolean {
    return this.land.isTurf(cover) && height > 2 && height < TREE_LINE && slope < 0.8;
  }

  private isConiferous(x: number, z: number, { height }: Ground): boolean {
    return height + this.noise.at(x, z, 260, 22) * 45 > 48;
  }

  /** One tree, or none where the ground is barren. */
  private treeAt(x: number, z: number, step: number): Tree[] {
    const { noise, blocks } = this;
    const [plotX, plotZ] = [Math.floor(x / PLOT), Math.floor(z / PLOT)];
    const ground = this.land.groundAt(x, z, step);
    if (!this.isFertile(ground)) return [];
    const isConifer = this.isConiferous(x, z, ground);
    const height = (isConifer ? 9 : 6) + Math.floor(noise.hash(plotX, plotZ, 4) * (isConifer ? 5 : 4));
    const kind = step < PLOT ? noise.hash(plotX, plotZ, 5) : 1;
    const [trunk, leaves] = isConifer
      ? [blocks.log, blocks.needles]
      : kind < 0.07
        ? [blocks.birchLog, blocks.autumnLeaves]
        : [blocks.log, kind < 0.1 ? blocks.blossom : blocks.leaves];
    return [{ x, z, base: ground.height, trunk, leaves, isConifer, height }];
  }

  private grow(chunk: TerrainChunk, tree: Tree, step: number): void {
    const { x, z, base } = tree;
    if (step > PLOT)
      return chunk.fill({ min: [x, base - 1, z], max: [x + 1, base + tree.height - 3, z + 1] }, tree.leaves);
    for (let dz = -CROWN_RADIUS; dz <= CROWN_RADIUS; dz++) {
      for (let dx = -CROWN_RADIUS; dx <= CROWN_RADIUS; dx++) {
        // A far cell is sampled at only four of its columns.
        if (step > 2 && ((x + dx) | (z + dz)) & (step / 2 - 1)) continue;
        const [bottom, top] = crownAt(tree, dx, dz) ?? [0, 0];
        const isMiddle = (((x + dx - (step >> 1)) | (z + dz - (step >> 1))) & (step - 1)) === 0;
        if (!isMiddle && top > bottom) chunk.set(x + dx, base + top - 1, z + dz, tree.leaves);
        for (let y = bottom; y < top && isMiddle; y++) {
          // A conifer's boughs come in tiers.
          if (tree.isConifer && (top - y) % 2 === 0 && top - y <= 2 && (dx !== 0 || dz !== 0)) continue;
          if (chunk.get(x + dx, base + y, z + dz) === AIR) chunk.set(x + dx, base + y, z + dz, tree.leaves);
        }
      }
    }
    if (step === 1) chunk.fill({ min: [x, base - 1, z], max: [x + 1, base + tree.height - 3, z + 1] }, tree.trunk);
  }

  private sowMeadow(chunk: TerrainChunk): void {
    const { noise, blocks } = this;
    for (let z = chunk.min[2]; z < chunk.max[2]; z++) {
      for (let x = chunk.min[0]; x < chunk.max[0]; x++) {
        const luck = noise.hash(x, z, 6);
        if (luck > 0.07) continue;
        const y = Math.floor(this.land.heightAt(x, z, 1));
        if (!this.land.isTurf(chunk.get(x, y - 1, z)) || chunk.get(x, y, z) !== AIR) continue;
        const bloom = luck < 0.03 ? noise.at(x, z, 36, 23) : 0;
        chunk.set(x, y, z, bloom > 0.35 ? blocks.poppy : bloom < -0.35 ? blocks.daisy : blocks.tallGrass);
      }
    }
  }
}

/** The heights, above the tree's foot, between which it has leaves at some distance from its trunk. */
function crownAt({ isConifer, height }: Tree, dx: number, dz: number): [bottom: number, top: number] | undefined {
  const distance = Math.hypot(dx, dz);
  if (distance > (isConifer ? 2.9 : 3.05)) return undefined;
  if (isConifer) return [2, height - Math.round((distance * (height - 3)) / 2.9)];
  const half = Math.sqrt(1 - (distance / 3.3) ** 2);
  return [Math.round(height - 3 - half * 1.5), Math.round(height - 3 + half * 3)];
}
