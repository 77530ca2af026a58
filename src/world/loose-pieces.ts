// Finds the pieces within a box that nothing outside it holds up, by a flood fill along rows.

import { VoxelightError } from '../base/errors.js';
import {
  type Bounds,
  chunkBounds,
  chunksOf,
  forEachIn,
  grow,
  intersect,
  sizeOf,
  unite,
  type Vec3,
  vec3,
  volumeOf,
} from '../voxels/space.js';
import { AIR, type Voxel } from '../voxels/voxel.js';
import { Model } from './model.js';
import type { World } from './world.js';

export interface LoosePiece {
  /** Just large enough for the piece. */
  model: Model;
  /** Where the model's minimum corner was. */
  corner: Vec3;
}

/** The first cell of a run along x, and the cell after its last. Cells are numbered as by `world.read`. */
type Run = [first: number, end: number];

const MAX_CELLS = 256 ** 3;
const MAX_PIECES = 2 ** 14;

export function findLoosePieces(world: World, box: Bounds): LoosePiece[] {
  if (volumeOf(box) === 0) return [];
  const outer = grow(box, 1);
  if (volumeOf(box) > MAX_CELLS || volumeOf(outer) > 2 * MAX_CELLS)
    throw new VoxelightError(
      'limit-exceeded',
      `detachLoose takes a box of up to 256³ cells, not ${sizeOf(box).join('×')}.`,
    );
  const { palette, indices } = world.read(outer);
  const isJoining = Uint8Array.from(palette, (voxel) =>
    Number(voxel !== AIR && !world.blocks.get(voxel as Voxel)?.liquid),
  );
  const flood = new Flood(outer);
  for (let cell = 0; cell < indices.length; cell++) flood.isOpen[cell] = isJoining[indices[cell]];
  for (const part of unloadedParts(world, outer))
    forEachIn(part, (x, y, z) => (flood.isOpen[flood.indexOf(x, y, z)] = 1));

  // All that the shell around the box reaches is held up.
  for (const wall of wallsOf(outer)) forEachIn(wall, (x, y, z) => flood.from(flood.indexOf(x, y, z)));
  const pieces: LoosePiece[] = [];
  for (let cell = flood.isOpen.indexOf(1); cell >= 0; cell = flood.isOpen.indexOf(1, cell)) {
    const runs: Run[] = [];
    flood.from(cell, runs);
    if (pieces.length === MAX_PIECES)
      throw new VoxelightError(
        'limit-exceeded',
        `The box has more than ${MAX_PIECES} loose pieces. Use a smaller one.`,
      );
    pieces.push(pieceOf(runs, flood, (at) => palette[indices[at]] as Voxel));
  }
  return pieces;
}

class Flood {
  /** 1 for each cell that joins others and has not been reached. */
  readonly isOpen: Uint8Array;
  private readonly size: Vec3;

  constructor(private readonly box: Bounds) {
    this.size = sizeOf(box);
    this.isOpen = new Uint8Array(volumeOf(box));
  }

  indexOf(x: number, y: number, z: number): number {
    const { box, size } = this;
    return ((y - box.min[1]) * size[2] + z - box.min[2]) * size[0] + x - box.min[0];
  }

  cellOf(index: number): Vec3 {
    const { box, size } = this;
    const row = Math.floor(index / size[0]);
    return [box.min[0] + (index % size[0]), box.min[1] + Math.floor(row / size[2]), box.min[2] + (row % size[2])];
  }

  /**
   * Closes all that is joined to a cell. A step over the box's edge wraps round to another cell of the shell, and those
   * are all held up anyway.
   */
  from(start: number, runs?: Run[]): void {
    const { isOpen, size } = this;
    if (!isOpen[start]) return;
    const steps = [size[0], -size[0], size[0] * size[2], -size[0] * size[2]];
    for (const seeds = [start]; seeds.length > 0;) {
      let first = seeds.pop()!;
      if (!isOpen[first]) continue;
      let end = first + 1;
      while (isOpen[first - 1]) first--;
      while (isOpen[end]) end++;
      isOpen.fill(0, first, end);
      runs?.push([first, end]);
      for (const step of steps) {
        for (let cell = Math.max(0, first + step); cell < Math.min(isOpen.length, end + step); cell++)
          if (isOpen[cell] && (cell === first + step || !isOpen[cell - 1])) seeds.push(cell);
      }
    }
  }
}

function wallsOf({ min, max }: Bounds): Bounds[] {
  return [0, 1, 2].flatMap((axis) => [
    { min, max: max.with(axis, min[axis] + 1) as Vec3 },
    { min: min.with(axis, max[axis] - 1) as Vec3, max },
  ]);
}

function unloadedParts(world: World, box: Bounds): Bounds[] {
  const parts: Bounds[] = [];
  if (world.terrain)
    forEachIn(chunksOf(box), (x, y, z) => world.sourceAt(x, y, z) ?? parts.push(intersect(box, chunkBounds(x, y, z))));
  return parts;
}

function pieceOf(runs: Run[], flood: Flood, voxelAt: (index: number) => Voxel): LoosePiece {
  const boxOf = ([first, end]: Run): Bounds => {
    const min = flood.cellOf(first);
    return { min, max: [min[0] + end - first, min[1] + 1, min[2] + 1] };
  };
  const bounds = runs.reduce((all, run) => unite(all, boxOf(run)), boxOf(runs[0]));
  const model = new Model(sizeOf(bounds));
  for (const [first, end] of runs) {
    const [x, y, z] = vec3((axis) => flood.cellOf(first)[axis] - bounds.min[axis]);
    for (let cell = first; cell < end; cell++) model.grid.set(x + cell - first, y, z, voxelAt(cell));
  }
  return { model, corner: bounds.min };
}
