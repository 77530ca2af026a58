// Between the flat columns of the kernels, and the `ColumnRuns` of the rest. This file is no kernel itself.

import { CHUNK_ROWS } from '../voxels/space.js';
import type { Voxel } from '../voxels/voxel.js';
import { ColumnRuns } from '../world/terrain/column-runs.js';
import { type Columns, ColumnsBuilder } from './columns.js';

export function columnsOfRuns(all: ColumnRuns[]): Columns {
  const builder = new ColumnsBuilder(all.reduce((count, { tops }) => count + tops.length, 0));
  for (const { tops, voxels } of all) {
    for (let run = 0; run < tops.length; run++) builder.push(tops[run], voxels[run]);
    builder.endColumn();
  }
  return builder.finish();
}

export function runsOfColumns({ starts, tops, voxels }: Columns): ColumnRuns[] {
  return Array.from({ length: CHUNK_ROWS }, (_, column) => {
    const runs = new ColumnRuns();
    for (let run = starts[column]; run < starts[column + 1]; run++) runs.push(tops[run], voxels[run] as Voxel);
    return runs;
  });
}
