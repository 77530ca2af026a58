// --surface-only: keeps what can be seen from the open air, or from any space that is joined to it.

import { columnsOfRuns, runsOfColumns } from '../../columns/convert.js';
import { readColumns, writeColumns } from '../../columns/index.js';
import type { WrittenColumns } from '../../columns/write-columns.js';
import { CHUNK_MASK, CHUNK_SHIFT, CHUNK_SIZE, WORLD_LIMIT } from '../../voxels/space.js';
import { AIR, type Voxel } from '../../voxels/voxel.js';
import { ColumnRuns } from '../../world/terrain/column-runs.js';
import type { Tile } from '../format/tile.js';
import type { BlockTable } from './block-table.js';
import type { GroundTile, TileRange } from './ground.js';
import { copyUpTo, replaceVoxels, trim } from './runs.js';

type Span = [bottom: number, top: number];

/** This many blocks under open space stay, as coarse levels show them on slopes. */
const SOIL_DEPTH = 3;
const [BELOW_ALL, ABOVE_ALL] = [-WORLD_LIMIT - 2, WORLD_LIMIT + 2];

/**
 * Floods a square of tiles from the sky. It works on gaps, the stretches of a column that have no opaque cube. A cave
 * whose only way out lies beyond the square counts as sealed.
 */
export class Surface {
  private readonly side: number;
  /** The gaps of a column are those from its first to its end. An unexplored column has none. */
  private readonly firstGaps: Int32Array;
  private readonly gapEnds: Int32Array;
  private readonly bottoms: number[] = [];
  private readonly tops: number[] = [];
  private isOpen = new Uint8Array();
  /** Packed, as a region's worth of columns would take six times as much. */
  private readonly tiles = new Map<string, { runs: WrittenColumns; biomes: Tile['biomes'] }>();

  /** Without `rock`, what is hidden becomes more of the cell below it. */
  constructor(
    private readonly range: TileRange,
    private readonly table: BlockTable,
    private readonly rock: Voxel | undefined,
  ) {
    this.side = (range.right - range.left) * CHUNK_SIZE;
    this.firstGaps = new Int32Array(this.side ** 2);
    this.gapEnds = new Int32Array(this.side ** 2);
  }

  add(x: number, z: number, { columns, biomes, isExplored }: GroundTile): void {
    runsOfColumns(columns).forEach(
      (runs, column) => isExplored[column] && this.addGaps(this.placeOf(x, z, column), runs),
    );
    this.tiles.set(`${x} ${z}`, { runs: writeColumns(columns), biomes });
  }

  /** Call it once all tiles are added. */
  flood(): void {
    const { firstGaps, gapEnds, bottoms, tops } = this;
    const isOpen = (this.isOpen = new Uint8Array(tops.length));
    /** Pairs of a place and one of its gaps. */
    const stack: number[] = [];
    const open = (place: number, gap: number): void => {
      isOpen[gap] = 1;
      stack.push(place, gap);
    };
    gapEnds.forEach((end, place) => end > firstGaps[place] && open(place, end - 1));
    while (stack.length > 0) {
      const gap = stack.pop()!;
      for (const place of this.placesBeside(stack.pop()!)) {
        for (let other = firstGaps[place]; other < gapEnds[place]; other++) {
          if (!isOpen[other] && bottoms[other] < tops[gap] && tops[other] > bottoms[gap]) open(place, other);
        }
      }
    }
  }

  visibleTile(x: number, z: number): Tile | undefined {
    const tile = this.tiles.get(`${x} ${z}`);
    if (!tile) return undefined;
    const palette = tile.runs.palette.map((voxel) => this.table.withoutOre(voxel as Voxel));
    const columns = runsOfColumns(readColumns({ ...tile.runs, palette })!);
    const visible = columns.map((runs, column) => this.hide(this.placeOf(x, z, column), runs));
    return { columns: columnsOfRuns(visible), biomes: tile.biomes };
  }

  private placeOf(x: number, z: number, column: number): number {
    const row = (z - this.range.back) * CHUNK_SIZE + (column >> CHUNK_SHIFT);
    return row * this.side + (x - this.range.left) * CHUNK_SIZE + (column & CHUNK_MASK);
  }

  private placesBeside(place: number): number[] {
    const { side } = this;
    const places = [];
    if (place % side > 0) places.push(place - 1);
    if (place % side < side - 1) places.push(place + 1);
    if (place >= side) places.push(place - side);
    if (place < side * (side - 1)) places.push(place + side);
    return places;
  }

  private addGaps(place: number, { tops, voxels }: ColumnRuns): void {
    this.firstGaps[place] = this.tops.length;
    let bottom = BELOW_ALL;
    const endGapAt = (top: number): void => {
      if (top === bottom) return;
      this.bottoms.push(bottom);
      this.tops.push(top);
    };
    for (let run = 1; run < tops.length; run++) {
      if (!this.table.isOpaque(voxels[run])) continue;
      endGapAt(tops[run - 1]);
      bottom = tops[run];
    }
    endGapAt(ABOVE_ALL);
    this.gapEnds[place] = this.tops.length;
  }

  private openGapsAt(place: number): Span[] {
    const spans: Span[] = [];
    for (let gap = this.firstGaps[place]; gap < this.gapEnds[place]; gap++) {
      if (this.isOpen[gap]) spans.push([this.bottoms[gap], this.tops[gap]]);
    }
    return spans;
  }

  private hide(place: number, column: ColumnRuns): ColumnRuns {
    if (column.tops.length === 0) return column;
    const own = this.openGapsAt(place);
    let below = AIR;
    const sealed = replaceVoxels(column, (voxel, run) => {
      const top = column.tops[run];
      if (this.table.isOpaque(voxel)) return (below = voxel);
      const stays = run === 0 || own.some((gap) => top > gap[0] && top <= gap[1]);
      return stays ? voxel : (this.rock ?? below);
    });

    const shown = [
      ...own.map(([bottom, top]): Span => [bottom - SOIL_DEPTH, top + 1]),
      ...this.placesBeside(place).flatMap((other) => this.openGapsAt(other)),
    ].sort((a, b) => a[0] - b[0]);
    const visible = new ColumnRuns();
    visible.push(column.tops[0], AIR);
    for (const [bottom, top] of shown) {
      visible.push(Math.min(bottom, sealed.top), this.rock ?? (visible.voxels.at(-1) || sealed.voxels[1]));
      copyUpTo(visible, sealed, Math.min(top, sealed.top));
    }
    return trim(visible);
  }
}
