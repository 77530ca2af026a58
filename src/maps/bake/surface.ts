// --surface-only: keeps what can be seen from the open air, or from any space that is joined to it.

import {
  columnBeside,
  type Columns,
  type ColumnsBuilder,
  NO_COLUMN,
  SIDE_COUNT,
  topOf,
} from '../../columns/columns.js';
import { buildColumns } from '../../columns/edit-columns.js';
import { BELOW_ALL, Gaps } from '../../columns/gaps.js';
import { readColumns, writeColumns } from '../../columns/kernels.js';
import type { Tile } from '../../columns/tile.js';
import type { WrittenColumns } from '../../columns/write-columns.js';
import { CHUNK_MASK, CHUNK_ROWS, CHUNK_SHIFT, CHUNK_SIZE, NO_HEIGHT } from '../../voxels/space.js';
import { AIR, type Voxel } from '../../voxels/voxel.js';
import type { BlockTable } from './block-table.js';
import type { GroundTile, TileRange } from './ground.js';

type Span = [bottom: number, top: number];

/** This many blocks under open space stay, as coarse levels show them on slopes. */
const SOIL_DEPTH = 3;

/** Floods a square of tiles from the sky. A cave whose only way out lies beyond the square counts as sealed. */
export class Surface {
  private readonly width: number;
  private readonly gaps: Gaps;
  /** Packed, as a region's worth of columns would take six times as much memory. */
  private readonly tiles = new Map<string, { runs: WrittenColumns } & Omit<Tile, 'columns'>>();

  /** Hidden cells become `rock`. Without it, they take the voxel below them. */
  constructor(
    private readonly range: TileRange,
    private readonly table: BlockTable,
    private readonly rock: Voxel | undefined,
  ) {
    this.width = (range.right - range.left) * CHUNK_SIZE;
    this.gaps = new Gaps(this.width);
  }

  add(x: number, z: number, { columns, isExplored, ...rest }: GroundTile): void {
    const { gaps, table } = this;
    for (let column = 0; column < CHUNK_ROWS; column++) {
      if (!isExplored[column]) continue;
      const place = this.placeOf(x, z, column);
      gaps.add(place, columns, column, table.traits);
      gaps.pourInto(place, gaps.ends[place] - 1, BELOW_ALL);
    }
    this.tiles.set(`${x} ${z}`, { runs: writeColumns(columns), ...rest });
  }

  /** Call once all tiles are added. */
  flood(): void {
    this.gaps.flood();
  }

  visibleTile(x: number, z: number): Tile | undefined {
    const tile = this.tiles.get(`${x} ${z}`);
    if (!tile) return undefined;
    const palette = tile.runs.palette.map((voxel) => this.table.withoutOre(voxel as Voxel));
    const whole = readColumns({ ...tile.runs, palette })!;
    const sealed = buildColumns((builder, column) =>
      this.gaps.seal(this.placeOf(x, z, column), whole, column, this.rock ?? AIR, builder),
    );
    const columns = buildColumns((builder, column) =>
      this.addVisible(builder, sealed, column, this.placeOf(x, z, column)),
    );
    return { columns, biomes: tile.biomes, deepBiomes: tile.deepBiomes, things: tile.things };
  }

  private placeOf(x: number, z: number, column: number): number {
    const row = (z - this.range.back) * CHUNK_SIZE + (column >> CHUNK_SHIFT);
    return row * this.width + (x - this.range.left) * CHUNK_SIZE + (column & CHUNK_MASK);
  }

  private openGapsAt(place: number): Span[] {
    const { firsts, ends, isOpen, bottoms, tops } = this.gaps;
    const spans: Span[] = [];
    for (let gap = firsts[place]; gap < ends[place]; gap++) if (isOpen[gap]) spans.push([bottoms[gap], tops[gap]]);
    return spans;
  }

  /** The heights at which a column has a face towards an open gap, its own or a neighbour's. From the bottom up. */
  private shownSpansAt(place: number): Span[] {
    const spans = this.openGapsAt(place).map(([bottom, top]): Span => [bottom - SOIL_DEPTH, top + 1]);
    for (let side = 0; side < SIDE_COUNT; side++) {
      const beside = columnBeside(place, side, this.width);
      if (beside !== NO_COLUMN) spans.push(...this.openGapsAt(beside));
    }
    return spans.sort((a, b) => a[0] - b[0]);
  }

  private addVisible(builder: ColumnsBuilder, sealed: Columns, column: number, place: number): void {
    const [first, columnTop] = [sealed.starts[column], topOf(sealed, column)];
    if (columnTop === NO_HEIGHT) return;
    builder.push(sealed.tops[first], AIR);
    for (const [bottom, top] of this.shownSpansAt(place)) {
      builder.push(Math.min(bottom, columnTop), this.rock ?? (builder.lastVoxel || sealed.voxels[first + 1]));
      builder.copyUpTo(sealed, column, Math.min(top, columnTop));
    }
  }
}
