import type { StandardBlocks } from '../blocks/index.js';
import type { Vec3 } from '../voxels/space.js';
import { AIR, type Voxel } from '../voxels/voxel.js';
import type { TerrainChunk } from '../world/terrain/terrain.js';
import { HAMLET_HEIGHT, HAMLET_RADIUS } from './land.js';

/** Fills from one cell to another, both included. Heights count from the hamlet's ground. */
type Build = (voxel: Voxel, from: Vec3, to?: Vec3) => void;

/** A few houses and a lighthouse at the origin, which between them use every kind of block. */
export function buildHamlet(chunk: TerrainChunk, blocks: StandardBlocks): void {
  if ([0, 1, 2].some((axis) => chunk.min[axis] > HAMLET_RADIUS || chunk.max[axis] < -HAMLET_RADIUS)) return;
  const at =
    (x: number, z: number): Build =>
    (voxel, from, to = from) => {
      const min = [x + from[0], HAMLET_HEIGHT + from[1], z + from[2]];
      chunk.fill({ min, max: [x + to[0] + 1, HAMLET_HEIGHT + to[1] + 1, z + to[2] + 1] }, voxel);
    };
  green(at(0, 0), blocks);
  cottage(at(-17, -13), blocks, 9, blocks.plaster);
  cottage(at(-3, -19), blocks, 7, blocks.bricks);
  lighthouse(at(17, -16), blocks);
}

function green(build: Build, blocks: StandardBlocks): void {
  for (const [from, to] of [
    [
      [-14, -1, -5],
      [19, -1, -4],
    ],
    [
      [-1, -1, -12],
      [0, -1, 14],
    ],
  ] as [Vec3, Vec3][]) {
    build(blocks.gravel, from, to);
    build(AIR, [from[0], 0, from[2]], [to[0], 0, to[2]]);
  }
  build(AIR, [4, 0, -1], [11, 0, 5]);
  build(blocks.mossyCobblestone, [4, -3, -1], [11, -1, 5]);
  build(blocks.water, [5, -2, 0], [10, -1, 4]);
  build(blocks.plankSlab, [7, 0, -1], [8, 0, 5]);

  build(blocks.fence, [-13, 0, -1], [-4, 0, 5]);
  for (let z = 0; z <= 4; z++) build(z % 2 ? blocks.daisy : blocks.poppy, [-12, 0, z], [-5, 0, z]);
  for (const x of [-13, -4]) build(blocks.torch, [x, 1, 5]);
  for (const [x, z] of [
    [2, -7],
    [2, 9],
    [13, -2],
  ]) {
    build(blocks.fence, [x, 0, z], [x, 2, z]);
    build(blocks.lamp, [x, 3, z]);
  }
}

/** Six cells deep, with its door towards +z. */
function cottage(build: Build, blocks: StandardBlocks, end: number, wall: Voxel): void {
  build(blocks.cobblestone, [0, 0, 0], [end, 0, 5]);
  build(wall, [0, 1, 0], [end, 3, 5]);
  build(AIR, [1, 1, 1], [end - 1, 3, 4]);
  for (let rise = 0; rise < 4; rise++) {
    if (rise < 3) build(blocks.planks, [0, 4 + rise, rise], [end, 4 + rise, 5 - rise]);
    build(blocks.roofSouth, [-1, 4 + rise, rise - 1], [end + 1, 4 + rise, rise - 1]);
    build(blocks.roofNorth, [-1, 4 + rise, 6 - rise], [end + 1, 4 + rise, 6 - rise]);
  }
  for (const x of [0, end]) {
    for (const z of [0, 5]) build(blocks.log, [x, 0, z], [x, 3, z]);
    build(blocks.glass, [x, 2, 2], [x, 2, 3]);
  }
  build(blocks.cobblestone, [1, 4, 1], [1, 8, 1]);
  build(AIR, [2, 1, 5], [2, 2, 5]);
  build(blocks.stairsNorth, [2, 0, 6]);
  build(blocks.glass, [4, 2, 5], [end - 2, 2, 5]);
  build(blocks.lamp, [4, 3, 2]);
}

function lighthouse(build: Build, blocks: StandardBlocks): void {
  build(blocks.stoneBricks, [-3, -3, -3], [3, 1, 3]);
  for (let band = 0; band < 4; band++)
    build(band % 2 ? blocks.bricks : blocks.plaster, [-2, 2 + band * 3, -2], [2, 4 + band * 3, 2]);
  build(blocks.stoneBricks, [-3, 14, -3], [3, 14, 3]);
  build(blocks.fence, [-3, 15, -3], [3, 15, 3]);
  build(AIR, [-2, 15, -2], [2, 15, 2]);
  build(blocks.amberGlass, [-1, 15, -1], [1, 17, 1]);
  build(blocks.lamp, [0, 15, 0], [0, 17, 0]);
  build(blocks.roofTiles, [-2, 18, -2], [2, 18, 2]);
  build(blocks.roofTiles, [-1, 19, -1], [1, 19, 1]);
  build(blocks.torch, [0, 20, 0]);
}
