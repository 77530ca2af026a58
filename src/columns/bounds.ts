import { CHUNK_MASK, CHUNK_ROWS, CHUNK_SHIFT, CHUNK_SIZE, WORLD_LIMIT } from '../voxels/space.js';
import { type Columns, topOf } from './columns.js';

/** `min` is included and `max` is not. */
export interface ColumnBounds {
  min: number[];
  max: number[];
}

/** The box around the cells of a tile that is not empty, whose first column is at `left` and `back`. */
export function boundsOfColumns(columns: Columns, left: number, back: number): ColumnBounds {
  const min = [left + CHUNK_SIZE, WORLD_LIMIT, back + CHUNK_SIZE];
  const max = [left, -WORLD_LIMIT, back];
  for (let column = 0; column < CHUNK_ROWS; column++) {
    if (columns.starts[column] === columns.starts[column + 1]) continue;
    const x = left + (column & CHUNK_MASK);
    const z = back + (column >> CHUNK_SHIFT);
    min[0] = Math.min(min[0], x);
    min[1] = Math.min(min[1], columns.tops[columns.starts[column]]);
    min[2] = Math.min(min[2], z);
    max[0] = Math.max(max[0], x + 1);
    max[1] = Math.max(max[1], topOf(columns, column));
    max[2] = Math.max(max[2], z + 1);
  }
  return { min, max };
}
