// The cells of a Goxel project's layers, in Goxel's own axes, where z is up.

import { mat4d, vec3d } from 'wgpu-matrix';
import { countBits } from '../../base/bits.js';
import { VoxelightError } from '../../base/errors.js';
import { Chunk } from '../../voxels/chunk.js';
import {
  type Bounds,
  boundsOfPoints,
  cornersOf,
  CHUNK_ROWS,
  type Vec3,
  vec3,
  volumeOf,
  WORLD_LIMIT,
} from '../../voxels/space.js';
import { AIR, rgb, type Voxel } from '../../voxels/voxel.js';
import { Grid } from '../../world/grid/grid.js';
import { readPng } from '../images/png.js';
import { BLOCK_SIZE, damagedGox, type GoxFile, type GoxLayer } from './parse.js';

const MAX_CELLS = 2 ** 26;
const MAX_CLONE_DEPTH = 64;
const MIN_ALPHA = 127;
const Mode = { subtract: 1, paint: 3, intersect: 5 };

/** Goxel's shapes, each inscribed in the cube from −1 to 1. */
const SHAPES = new Map<string, (point: ArrayLike<number>) => boolean>([
  ['cube', (point) => Math.max(Math.abs(point[0]), Math.abs(point[1]), Math.abs(point[2])) <= 1],
  ['sphere', (point) => Math.hypot(point[0], point[1], point[2]) <= 1],
  ['cylinder', (point) => Math.hypot(point[0], point[1]) <= 1 && Math.abs(point[2]) <= 1],
]);

export class LayerMerger {
  private cellCount = 0;
  private readonly decoded = new Map<number, Uint32Array>();

  constructor(private readonly file: GoxFile) {}

  /** The visible layers, each laid over those before it in its own mode. */
  async merge(): Promise<Grid> {
    let merged = new Grid();
    for (const layer of this.file.layers) {
      if (layer.settings.get('visible')?.[0] === 0) continue;
      const [grid, mode] = [await this.cellsOf(layer, 0), integerOf(layer, 'mode')];
      if (mode !== Mode.subtract && mode !== Mode.paint && mode !== Mode.intersect) {
        merged.paste(grid, [0, 0, 0]);
        continue;
      }
      merged = this.masked(merged, grid, mode);
    }
    return merged;
  }

  /** The cells of `base` after a layer has cut them away, kept only its own part of them, or painted them. */
  private masked(base: Grid, layer: Grid, mode: number): Grid {
    const result = new Grid();
    for (const [x, y, z, chunk] of base.chunks) {
      const own = layer.chunks.get(x, y, z) ?? new Chunk();
      for (let row = 0; row < CHUNK_ROWS; row++) {
        const write = (voxel: Voxel, cells: number): void => result.writeInChunk([x, y, z], row, cells, voxel);
        const [filled, covered] = [chunk.filledCells(row), own.filledCells(row)];
        this.spend(countBits(filled));
        chunk.forEachValue(row, mode === Mode.intersect ? covered : ~covered, write);
        if (mode === Mode.paint) own.forEachValue(row, filled, write);
      }
    }
    return result;
  }

  /** Clones and shapes store no blocks, and are made again from their matrices. */
  private async cellsOf(layer: GoxLayer, depth: number): Promise<Grid> {
    const [shape, baseId] = [layer.settings.get('shape'), integerOf(layer, 'base_id')];
    if (layer.blocks.length > 0 || (!shape && !baseId)) return this.placeBlocks(layer);
    if (shape) {
      const name = new TextDecoder().decode(shape).replaceAll('\0', '');
      const isInside = SHAPES.get(name);
      if (!isInside)
        throw new VoxelightError(
          'unknown-format',
          `The .gox file has a layer of the shape "${name}", which is not known. Export it as .vox.`,
        );
      const [red = 255, green = 255, blue = 255] = layer.settings.get('color') ?? [];
      const color = rgb(red, green, blue);
      return this.sample(layer, { min: [-1, -1, -1], max: [1, 1, 1] }, 0.5, (point) => (isInside(point) ? color : AIR));
    }
    const base = this.file.layers.find((other) => integerOf(other, 'id') === baseId);
    if (!base || depth > MAX_CLONE_DEPTH) throw damagedGox('a clone has no layer that it is a copy of');
    const source = await this.cellsOf(base, depth + 1);
    const bounds = source.bounds();
    return bounds
      ? this.sample(layer, bounds, 0, (point) => source.get(...vec3((axis) => Math.round(point[axis]))))
      : source;
  }

  private async placeBlocks({ blocks }: GoxLayer): Promise<Grid> {
    const grid = new Grid();
    this.spend(blocks.length * BLOCK_SIZE ** 3);
    for (const { index, corner } of blocks) {
      checkPlace(corner);
      const voxels = this.decoded.get(index) ?? this.decoded.set(index, await this.decodeBlock(index)).get(index)!;
      voxels.forEach((voxel, cell) => {
        if (voxel !== AIR)
          grid.set(corner[0] + (cell & 15), corner[1] + ((cell >> 4) & 15), corner[2] + (cell >> 8), voxel as Voxel);
      });
    }
    return grid;
  }

  private async decodeBlock(index: number): Promise<Uint32Array> {
    const png = this.file.blocks[index];
    const { data } = png ? await readPng(png) : { data: [] };
    if (data.length !== BLOCK_SIZE ** 3 * 4) throw damagedGox(`block ${index} is missing, or is not of 16³ cells`);
    return new Uint32Array(BLOCK_SIZE ** 3).map((_, cell) =>
      data[cell * 4 + 3] < MIN_ALPHA ? AIR : rgb(data[cell * 4], data[cell * 4 + 1], data[cell * 4 + 2]),
    );
  }

  /**
   * Fills the cells that a box covers once the layer's matrix has moved it. `offset` is the point in a cell to sample.
   */
  private sample(
    { settings }: GoxLayer,
    box: Bounds,
    offset: number,
    voxelAt: (point: ArrayLike<number>) => Voxel,
  ): Grid {
    const bytes = settings.get('mat');
    if (bytes?.length !== 64) throw damagedGox('a clone or a shape has no matrix');
    const matrix = Float64Array.from(new Float32Array(Uint8Array.from(bytes).buffer));
    const inverse = mat4d.inverse(matrix);
    const { min, max } = boundsOfPoints(
      cornersOf(box).map((corner) => Array.from(vec3d.transformMat4(corner, matrix)) as Vec3),
    );
    const cells = { min: vec3((axis) => Math.floor(min[axis]) - 1), max: vec3((axis) => Math.ceil(max[axis]) + 1) };
    checkPlace([...cells.min, ...cells.max]);
    this.spend(volumeOf(cells));
    const [grid, point] = [new Grid(), vec3d.create()];
    if (mat4d.determinant(matrix) === 0) return grid;
    const [left, right] = [cells.min[0], cells.max[0]];
    const sampleAt = (x: number, y: number, z: number): Voxel =>
      voxelAt(vec3d.transformMat4(vec3d.set(x + offset, y + offset, z + offset, point), inverse, point));
    for (let y = cells.min[1]; y < cells.max[1]; y++) {
      for (let z = cells.min[2]; z < cells.max[2]; z++) {
        for (let x = left + 1, start = left, voxel = sampleAt(left, y, z); x <= right; x++) {
          const next = x < right ? sampleAt(x, y, z) : undefined;
          if (next === voxel) continue;
          grid.fillRow(start, x, y, z, voxel);
          [start, voxel] = [x, next ?? AIR];
        }
      }
    }
    return grid;
  }

  private spend(cells: number): void {
    if ((this.cellCount += cells) > MAX_CELLS)
      throw new VoxelightError(
        'limit-exceeded',
        `The .gox file's layers cover more than ${MAX_CELLS} cells. Split it up.`,
      );
  }
}

function integerOf({ settings }: GoxLayer, key: string): number {
  const bytes = settings.get(key);
  return bytes?.length === 4 ? new DataView(bytes.buffer, bytes.byteOffset).getInt32(0, true) : 0;
}

function checkPlace(coordinates: number[]): void {
  if (!coordinates.every((value) => Math.abs(value) < WORLD_LIMIT / 4))
    throw damagedGox('a layer lies outside the world');
}
