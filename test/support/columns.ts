// Columns as plain lists, for tests to build and to read.

import { buildColumns } from '../../src/columns/edit-columns.js';

/** `runsAt` gives a column's runs from the bottom up, each as its top and its voxel. */
export const columnsOf = (runsAt) =>
  buildColumns((builder, column) => runsAt(column).forEach(([top, voxel]) => builder.push(top, voxel)));

export const runsIn = ({ starts, tops, voxels }, column) =>
  Array.from(tops.subarray(starts[column], starts[column + 1]), (top, run) => [top, voxels[starts[column] + run]]);

export const voxelIn = (columns, column, y) => runsIn(columns, column).find(([top]) => top > y)?.[1] ?? 0;
