// Makes new columns from old ones.

import { CHUNK_ROWS } from '../voxels/space.js';
import { AIR, CARVED } from '../voxels/voxel.js';
import { type Columns, ColumnsBuilder, topOf } from './columns.js';

/** Calls `fill` for each column in turn. */
export function buildColumns(fill: (builder: ColumnsBuilder, column: number) => void): Columns {
  const builder = new ColumnsBuilder();
  for (let column = 0; column < CHUNK_ROWS; column++) {
    fill(builder, column);
    builder.endColumn();
  }
  return builder.finish();
}

/** Lays edits over `base`. The layers rise and do not overlap. Their air leaves `base` as it is, and `CARVED` digs it out. */
export function overlay(base: Columns, layers: Columns[]): Columns {
  if (layers.length === 0) return base;
  return buildColumns((builder, column) => {
    for (const { starts, tops, voxels } of layers) {
      for (let run = starts[column]; run < starts[column + 1]; run++) {
        if (voxels[run] === AIR) builder.copyUpTo(base, column, tops[run]);
        else builder.push(tops[run], voxels[run] === CARVED ? AIR : voxels[run]);
      }
    }
    builder.copyUpTo(base, column, topOf(base, column));
  });
}

/** The cells from `bottom` up to, not including, `top`, in the columns that `keeps` accepts. */
export function clip(columns: Columns, bottom: number, top: number, keeps = (_column: number) => true): Columns {
  return buildColumns((builder, column) => {
    if (!keeps(column)) return;
    builder.push(bottom, AIR);
    builder.copyUpTo(columns, column, top);
  });
}
