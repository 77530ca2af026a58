import type { ColumnWriter, TerrainChunk } from '../world/terrain/terrain.js';
import { AIR, type Voxel } from '../world/voxel.js';
import type { StandardBlocks } from '../blocks/index.js';
import { type Ground, HAMLET_RADIUS, type Land, TREE_LINE } from './land.js';
import { ease, type Noise } from './noise.js';

/** Each square of this side has at most one tree. */
const PLOT = 7;
const CROWN_RADIUS = 3;
const TALLEST = 15;

interface Tree {
  x: number;
  z: number;
  trunk: Voxel;
  leaves: Voxel;
  isConifer: boolean;
  height: number;
}

/** Trees, grass and flowers. */
export class Forest {
  constructor(
    private readonly noise: Noise,
    private readonly land: Land,
    private readonly blocks: StandardBlocks,
  ) {}

  /** The share of plots that have a tree. */
  densityAt(x: number, z: number): number {
    const woods = ease(-0.1, 0.3, this.noise.at(x, z, 420, 20) + 0.35 * this.noise.at(x, z, 90, 21));
    return Math.hypot(x, z) < HAMLET_RADIUS + 6 ? 0 : 0.025 + 0.85 * woods;
  }

  decorate(chunk: TerrainChunk): void {
    const [first, last] = [chunk.min, chunk.max].map((corner, end) =>
      corner.map((value) => Math.floor((value + (end ? CROWN_RADIUS : -CROWN_RADIUS)) / PLOT)),
    );
    for (let plotZ = first[2]; plotZ <= last[2]; plotZ++) {
      for (let plotX = first[0]; plotX <= last[0]; plotX++) {
        const { x, z } = this.spotIn(plotX, plotZ);
        const base = this.land.heightAt(x, z, 1);
        if (base >= chunk.max[1] + 1 || base + TALLEST < chunk.min[1]) continue;
        const ground = this.land.groundAt(x, z);
        const tree = this.treeIn(plotX, plotZ, ground);
        if (tree) this.grow(chunk, tree, ground.height);
      }
    }
    if (chunk.uniform === null) this.sowMeadow(chunk);
  }

  /** The same trees as runs. Where cells are larger than trees, a wood is one sheet of leaves. */
  writeCanopy(x: number, z: number, ground: Ground, out: ColumnWriter, step: number): void {
    const [plotX, plotZ] = [Math.floor(x / PLOT), Math.floor(z / PLOT)];
    if (step > PLOT) {
      if (!this.isFertile(ground) || this.densityAt(x, z) < 0.42) return;
      out.fillTo(ground.height + 6, this.isConiferous(x, z, ground) ? this.blocks.needles : this.blocks.leaves);
      return;
    }
    const tree = this.treeIn(plotX, plotZ, ground);
    const crown = tree && crownAt(tree, x - tree.x, z - tree.z);
    if (!crown) return;
    out.fillTo(ground.height + Math.min(crown[0], 2), AIR);
    out.fillTo(ground.height + crown[1], tree.leaves);
  }

  private spotIn(plotX: number, plotZ: number): { x: number; z: number } {
    const within = (axis: number): number => 2 + Math.floor(this.noise.hash(plotX, plotZ, axis) * (PLOT - 4));
    return { x: plotX * PLOT + within(1), z: plotZ * PLOT + within(2) };
  }

  private isFertile({ cover, height, slope }: Ground): boolean {
    return cover === this.blocks.turf && height > 2 && height < TREE_LINE && slope < 0.8;
  }

  private isConiferous(x: number, z: number, { height }: Ground): boolean {
    return height + this.noise.at(x, z, 260, 22) * 45 > 48;
  }

  private treeIn(plotX: number, plotZ: number, ground: Ground): Tree | undefined {
    const { noise, blocks } = this;
    const { x, z } = this.spotIn(plotX, plotZ);
    if (!this.isFertile(ground) || noise.hash(plotX, plotZ, 3) > this.densityAt(x, z)) return undefined;
    const isConifer = this.isConiferous(x, z, ground);
    const height = (isConifer ? 9 : 6) + Math.floor(noise.hash(plotX, plotZ, 4) * (isConifer ? 5 : 4));
    const kind = noise.hash(plotX, plotZ, 5);
    const [trunk, leaves] = isConifer
      ? [blocks.log, blocks.needles]
      : kind < 0.07
        ? [blocks.birchLog, blocks.autumnLeaves]
        : [blocks.log, kind < 0.1 ? blocks.blossom : blocks.leaves];
    return { x, z, trunk, leaves, isConifer, height };
  }

  private grow(chunk: TerrainChunk, tree: Tree, base: number): void {
    for (let dz = -CROWN_RADIUS; dz <= CROWN_RADIUS; dz++) {
      for (let dx = -CROWN_RADIUS; dx <= CROWN_RADIUS; dx++) {
        const [bottom, top] = crownAt(tree, dx, dz) ?? [0, 0];
        for (let y = bottom; y < top; y++) {
          // A conifer's boughs come in tiers.
          if (tree.isConifer && (top - y) % 2 === 0 && top - y <= 2 && (dx !== 0 || dz !== 0)) continue;
          if (chunk.get(tree.x + dx, base + y, tree.z + dz) === AIR)
            chunk.set(tree.x + dx, base + y, tree.z + dz, tree.leaves);
        }
      }
    }
    chunk.fill({ min: [tree.x, base - 1, tree.z], max: [tree.x + 1, base + tree.height - 3, tree.z + 1] }, tree.trunk);
  }

  private sowMeadow(chunk: TerrainChunk): void {
    const { noise, blocks } = this;
    for (let z = chunk.min[2]; z < chunk.max[2]; z++) {
      for (let x = chunk.min[0]; x < chunk.max[0]; x++) {
        const luck = noise.hash(x, z, 6);
        if (luck > 0.07) continue;
        const y = Math.floor(this.land.heightAt(x, z, 1));
        if (chunk.get(x, y - 1, z) !== blocks.turf || chunk.get(x, y, z) !== AIR) continue;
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
