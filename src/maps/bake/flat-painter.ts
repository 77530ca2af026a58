// Draws a pack of level 0 from straight above, with hill shading.

import type { Columns } from '../../columns/columns.js';
import { BIOME_SIDE, BIOME_SPACING, type Tile } from '../../columns/tile.js';
import { CHUNK_SIZE } from '../../voxels/space.js';
import { AIR, type Voxel } from '../../voxels/voxel.js';
import { type Address, PACK_SIDE } from '../format/address.js';
import type { BlockTable } from './block-table.js';
import { FLAT_SIDE, type FlatPicture, pixelOf } from './flat-picture.js';

/** Light comes from the north-west. A slope is measured to the next column, and to one this far away for the hills. */
const HILL_REACH = 4;
const [STEP_GAIN, HILL_GAIN] = [0.07, 0.035];
const [DARKEST, BRIGHTEST, SHADE_STEP] = [0.58, 1.28, 0.07];
/** How much of the bed shows through one block of water, and how dark the deepest water is. */
const [CLARITY_PER_BLOCK, DEEP_SHADE, DEEP_BLOCKS] = [0.8, 0.62, 24];
/** Rock that a cut goes through is this dark, so that the caves in it stand out. */
const CUT_SHADE = 0.4;

export class FlatPainter {
  /** Red, green and blue before shading, and whether the column has any colour. */
  private readonly colors = new Uint8ClampedArray(FLAT_SIDE ** 2 * 4);
  private readonly heights = new Int32Array(FLAT_SIDE ** 2);

  /** Cells at `ceiling` and above are left out. */
  constructor(
    private readonly table: BlockTable,
    private readonly ceiling = Infinity,
  ) {}

  add({ x: tileX, z: tileZ }: Address, { columns, biomes }: Tile): void {
    const corner = ((tileZ & (PACK_SIDE - 1)) * FLAT_SIDE + (tileX & (PACK_SIDE - 1))) * CHUNK_SIZE;
    for (let z = 0; z < CHUNK_SIZE; z++) {
      for (let x = 0; x < CHUNK_SIZE; x++) {
        const biome = biomes[Math.floor(z / BIOME_SPACING) * BIOME_SIDE + Math.floor(x / BIOME_SPACING)];
        this.addColumn(columns, z * CHUNK_SIZE + x, biome, corner + z * FLAT_SIDE + x);
      }
    }
  }

  finish(): FlatPicture {
    const [{ colors }, picture] = [this, new Uint16Array(FLAT_SIDE ** 2)];
    for (let at = 0; at < picture.length; at++) {
      if (colors[at * 4 + 3] === 0) continue;
      const light = 1 + this.riseAt(at, 1) * STEP_GAIN + this.riseAt(at, HILL_REACH) * HILL_GAIN;
      const shade = 1 + Math.round((Math.max(DARKEST, Math.min(BRIGHTEST, light)) - 1) / SHADE_STEP) * SHADE_STEP;
      picture[at] = pixelOf(colors[at * 4] * shade, colors[at * 4 + 1] * shade, colors[at * 4 + 2] * shade);
    }
    return picture;
  }

  /** Blends the column's runs from the top down, until one is opaque. */
  private addColumn({ starts, tops, voxels }: Columns, column: number, biome: string | undefined, at: number): void {
    const { table, ceiling } = this;
    let red = 0;
    let green = 0;
    let blue = 0;
    let through = 1;
    let depth = 0;
    // The first run is the air below the column.
    for (let run = starts[column + 1] - 1; run > starts[column] && through > 0; run--) {
      const top = Math.min(ceiling, tops[run]);
      const thickness = top - tops[run - 1];
      if (thickness <= 0 || voxels[run] === AIR) continue;
      const color = table.topColorOf(voxels[run] as Voxel, biome);
      if (color[3] === 0) continue;
      if (through === 1) this.heights[at] = top;
      const isOpaque = color[3] === 255;
      const passed = isOpaque ? 0 : (1 - color[3] / 255) * CLARITY_PER_BLOCK ** (thickness - 1);
      const share = through * (1 - passed) * (isOpaque && top === ceiling ? CUT_SHADE : 1);
      red += color[0] * share;
      green += color[1] * share;
      blue += color[2] * share;
      through *= passed;
      if (!isOpaque) depth += thickness;
    }
    if (through === 1) return;
    const scale = (1 - (1 - DEEP_SHADE) * Math.min(1, (depth & ~1) / DEEP_BLOCKS)) / (1 - through);
    this.colors[at * 4] = red * scale;
    this.colors[at * 4 + 1] = green * scale;
    this.colors[at * 4 + 2] = blue * scale;
    this.colors[at * 4 + 3] = 1;
  }

  /** How much higher a column is than those to its west and north. At an edge, the slope on the other side stands in. */
  private riseAt(at: number, reach: number): number {
    return (
      this.riseAlong(at, at % FLAT_SIDE >= reach ? -reach : reach) +
      this.riseAlong(at, (at >= reach * FLAT_SIDE ? -reach : reach) * FLAT_SIDE)
    );
  }

  private riseAlong(at: number, offset: number): number {
    if (this.colors[(at + offset) * 4 + 3] === 0) return 0;
    const rise = (this.heights[at + offset] - this.heights[at]) * Math.sign(offset);
    // A tree or a wall must not drown out the hill that it stands on.
    return Math.max(-3, Math.min(3, rise));
  }
}
