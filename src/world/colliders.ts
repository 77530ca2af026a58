// A world's and a model's solid cells as boxes, for a physics engine.

import { bitRange, FULL_ROW, lowestBit } from '../base/bits.js';
import { VoxelightError } from '../base/errors.js';
import { ChunkMap } from '../voxels/chunk-map.js';
import type { Chunk } from '../voxels/chunk.js';
import {
  type Bounds,
  type Box,
  checkBox,
  CHUNK_MASK,
  CHUNK_ROWS,
  CHUNK_SHIFT,
  CHUNK_SIZE,
  chunkBounds,
  chunksOf,
  contains,
  forEachIn,
  grow,
  rowIndex,
  translate,
  type Vec3,
  volumeOf,
} from '../voxels/space.js';
import type { Model } from './model.js';
import { boxesAt, lookupOfModel, type VoxelLookup } from './voxel-lookup.js';
import { checkWorld, type World } from './world.js';

/** How a physics engine takes one chunk's boxes, and gives them up again. */
export interface ColliderHost<Handle> {
  /** The boxes do not overlap, unless a block's own do. They are relative to `corner`, which keeps them precise. */
  add(boxes: { min: Vec3; max: Vec3 }[], corner: Vec3): Handle;
  remove(handle: Handle): void;
}

interface Covered<Handle> {
  /** The source's chunk that the boxes were made from. */
  source: Chunk | undefined;
  isEdited: boolean;
  /** Empty for a chunk without boxes. */
  handles: Handle[];
}

/** As many as in a box of 1,024 × 512 × 1,024 cells. */
const MAX_CHUNKS = 2 ** 14;

/** Keeps a physics engine's colliders in step with a world's edits and with the loading of its terrain. */
export class Colliders<Handle> {
  private readonly chunks = new ChunkMap<Covered<Handle>>();
  private readonly stopListening: () => void;

  constructor(
    private readonly world: World,
    private readonly host: ColliderHost<Handle>,
  ) {
    checkWorld(world);
    if (typeof host?.add !== 'function' || typeof host.remove !== 'function')
      throw new VoxelightError('invalid-argument', 'Colliders need an object with the functions add and remove.');
    // A fence next to an edit may have gained or lost a rail.
    this.stopListening = world.on('change', (change) => this.markEdited(chunksOf(grow(change, 1))));
  }

  /** Covers the chunks in a box, and no others. Call it before each step of the physics: only what has changed costs time. */
  update(box: Box): void {
    const { world, chunks } = this;
    const range = chunksOf(checkBox(box));
    if (volumeOf(range) > MAX_CHUNKS)
      throw new VoxelightError(
        'limit-exceeded',
        `Colliders cover at most ${MAX_CHUNKS} chunks. Use a box around the bodies.`,
      );
    for (const [x, y, z, { source, isEdited }] of chunks)
      if (isEdited || source !== world.sourceAt(x, y, z) || !contains(range, x, y, z)) this.uncover(x, y, z);
    forEachIn(range, (x, y, z) => chunks.get(x, y, z) ?? this.cover(x, y, z));
  }

  /** Removes all the colliders. */
  destroy(): void {
    this.stopListening();
    for (const [x, y, z] of this.chunks) this.uncover(x, y, z);
  }

  private markEdited(range: Bounds): void {
    for (const [x, y, z, covered] of this.chunks) covered.isEdited ||= contains(range, x, y, z);
  }

  private cover(x: number, y: number, z: number): void {
    const [chunk, corner] = [this.world.chunkAt(x, y, z), chunkBounds(x, y, z).min];
    const boxes = chunk ? boxesOfChunk(this.world, chunk, corner) : [];
    const handles = boxes.length > 0 ? [this.host.add(boxes, corner)] : [];
    this.chunks.set(x, y, z, { source: this.world.sourceAt(x, y, z), isEdited: false, handles });
  }

  private uncover(x: number, y: number, z: number): void {
    const { handles } = this.chunks.get(x, y, z)!;
    this.chunks.delete(x, y, z);
    for (const handle of handles) this.host.remove(handle);
  }
}

/** A model's solid cells as boxes, in its own cells. `world` knows the shapes of its blocks. */
export function boxesOf(model: Model, world: World): { min: Vec3; max: Vec3 }[] {
  checkWorld(world);
  world.checkModel(model);
  const lookup = lookupOfModel(model, world.blocks);
  return [...model.grid.chunks].flatMap(([x, y, z, chunk]) => {
    const corner = chunkBounds(x, y, z).min;
    return boxesOfChunk(lookup, chunk, corner).map((box) => translate(box, corner));
  });
}

/** Cubes are merged, and each other shape gives its own boxes. */
function boxesOfChunk(lookup: VoxelLookup, chunk: Chunk, corner: Vec3): Bounds[] {
  const cubes = new Int32Array(CHUNK_ROWS);
  const shapes: Bounds[] = [];
  for (let row = 0; row < CHUNK_ROWS; row++) {
    chunk.forEachValue(row, FULL_ROW, (voxel, cells) => {
      if (!lookup.blocks.isSolid(voxel)) return;
      if ((lookup.blocks.get(voxel)?.shape ?? 'cube') === 'cube') return void (cubes[row] |= cells);
      for (let rest = cells; rest !== 0; rest &= rest - 1) {
        const [x, y, z] = [lowestBit(rest), row >> CHUNK_SHIFT, row & CHUNK_MASK];
        for (const box of boxesAt(lookup, corner[0] + x, corner[1] + y, corner[2] + z, voxel))
          shapes.push(translate(box, [x, y, z]));
      }
    });
  }
  return [...mergeCubes(cubes), ...shapes];
}

/** Greedy merging: a run along x grows along z, and that rectangle along y. It empties `rows`. */
function mergeCubes(rows: Int32Array): Bounds[] {
  const boxes: Bounds[] = [];
  for (let row = 0; row < CHUNK_ROWS; row++) {
    const [y, z] = [row >> CHUNK_SHIFT, row & CHUNK_MASK];
    while (rows[row] !== 0) {
      const x = lowestBit(rows[row]);
      let [endX, endY, endZ] = [x + 1, y + 1, z + 1];
      while (endX < CHUNK_SIZE && (rows[row] >>> endX) & 1) endX++;
      const run = bitRange(x, endX);
      const isFilled = (atY: number, fromZ: number, toZ: number): boolean =>
        rows.subarray(rowIndex(atY, fromZ), rowIndex(atY, fromZ) + toZ - fromZ).every((cells) => (run & ~cells) === 0);
      while (endZ < CHUNK_SIZE && isFilled(y, endZ, endZ + 1)) endZ++;
      while (endY < CHUNK_SIZE && isFilled(endY, z, endZ)) endY++;
      for (let atY = y; atY < endY; atY++) for (let atZ = z; atZ < endZ; atZ++) rows[rowIndex(atY, atZ)] &= ~run;
      boxes.push({ min: [x, y, z], max: [endX, endY, endZ] });
    }
  }
  return boxes;
}
