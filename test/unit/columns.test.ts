import fc from 'fast-check';
import { expect, test } from 'vitest';
import { chunkOfColumns, columnsOfChunk } from '../../src/columns/chunks.js';
import { coarsenModel } from '../../src/columns/coarsen.js';
import { emptyColumns } from '../../src/columns/columns.js';
import { buildColumns, clip, overlay } from '../../src/columns/edit-columns.js';
import { BELOW_ALL, Gaps } from '../../src/columns/gaps.js';
import { mergeColumns } from '../../src/columns/merge-columns.js';
import { OPAQUE_CUBE } from '../../src/columns/traits.js';
import { halve } from '../../src/lod/downsample.js';
import { Chunk } from '../../src/voxels/chunk.js';
import { CARVED } from '../../src/voxels/voxel.js';
import { columnsOf, runsIn, voxelIn } from '../support/columns.js';
import { box, cellsIn, seeded } from '../support/worlds.js';

const [STONE, GLASS] = [1, 2];
const SEEDS = [1, 2, 3];

/** Columns of short runs from y = 0 up to `height`. */
function randomColumns(seed, voxels, height = 32) {
  const random = seeded(seed);
  return columnsOf(() => {
    const runs = [[0, 0]];
    for (let top = 0; top < height;) {
      top = Math.min(height, top + 1 + Math.floor(random() * 4));
      runs.push([top, voxels[Math.floor(random() * voxels.length)]]);
    }
    return runs;
  });
}

test('a builder gives what the same writes give in a plain array', () => {
  const [height, voxel] = [fc.integer({ min: 1, max: 12 }), fc.nat(2)];
  const write = fc.oneof(fc.tuple(fc.constant('push'), height, voxel), fc.tuple(fc.constant('cap'), height, voxel));
  const property = fc.property(fc.array(write), (writes) => {
    const cells = [];
    const fillTo = (top, value) => cells.push(...Array(Math.max(0, top - cells.length)).fill(value));
    const columns = buildColumns((builder, column) => {
      builder.push(0, 0);
      for (const [kind, y, value] of column === 1 ? writes : [['push', 3, 1]]) {
        if (kind === 'push') builder.push(y, value);
        else builder.cap(y, y + 2, value);
      }
    });
    for (const [kind, y, value] of writes) {
      if (kind === 'cap') {
        cells.splice(y);
        fillTo(y, 0);
      }
      fillTo(kind === 'cap' ? y + 2 : y, value);
    }
    for (let y = 0; y < 15; y++) expect(voxelIn(columns, 1, y)).toBe(cells[y] ?? 0);
    const voxels = runsIn(columns, 1).map(([, value]) => value);
    expect(voxels.filter((value, run) => value === (voxels[run + 1] ?? 0))).toEqual([]);
    for (const column of [0, 2]) expect(runsIn(columns, column).flat()).toEqual([0, 0, 3, 1]);
  });
  fc.assert(property, { seed: 1, numRuns: 200 });
});

test.each(SEEDS)('edits lie over columns, and a clip keeps its part (seed %d)', (seed) => {
  const [base, edits] = [randomColumns(seed, [0, STONE], 80), randomColumns(seed + 9, [0, 0, GLASS, CARVED])];
  const layer = columnsOfChunk(chunkOfColumns(edits, 0), 32);
  const clipped = clip(overlay(base, [layer]), 20, 70, (column) => column % 2 === 0);
  const wrong = cellsIn(box([0, -2, 0], [60, 82, 1])).filter(([column, y]) => {
    const edit = y >= 32 ? voxelIn(edits, column, y - 32) : 0;
    const voxel = edit === CARVED ? 0 : edit || voxelIn(base, column, y);
    return voxelIn(clipped, column, y) !== (column % 2 === 0 && y >= 20 && y < 70 ? voxel : 0);
  });
  expect(wrong).toEqual([]);
});

test.each(SEEDS)('the cave flood opens what a flood of cells reaches (seed %d)', (seed) => {
  const height = 12;
  const columns = randomColumns(seed, [0, GLASS, STONE, STONE, STONE, STONE, STONE, STONE], height);
  const gaps = new Gaps(32);
  for (let column = 0; column < 1024; column++) {
    gaps.add(column, columns, column, Uint8Array.of(0, OPAQUE_CUBE, 0));
    gaps.pourInto(column, gaps.ends[column] - 1, BELOW_ALL);
  }
  gaps.flood();
  const sealed = buildColumns((builder, column) => gaps.seal(column, columns, column, STONE, builder));

  const reached = new Map([[`0,${height},0`, [0, height, 0]]]);
  for (const cell of reached.values()) {
    for (let side = 0; side < 6; side++) {
      const next = cell.with(side >> 1, cell[side >> 1] + (side & 1 ? 1 : -1));
      const [x, y, z] = next;
      const isInside = Math.min(x, z, y + 1) >= 0 && Math.max(x, z) < 32 && y <= height;
      if (isInside && voxelIn(columns, z * 32 + x, y) !== STONE) reached.set(String(next), next);
    }
  }
  const cells = cellsIn(box([0, 0, 0], [32, height, 32]));
  const at = (source, [x, y, z]) => voxelIn(source, z * 32 + x, y);
  expect(cells.filter((cell) => at(sealed, cell) !== (reached.has(String(cell)) ? at(columns, cell) : STONE))).toEqual(
    [],
  );
  expect(cells.filter((cell) => at(sealed, cell) !== at(columns, cell)).length).toBeGreaterThan(100);
});

test.each(SEEDS)("a model's columns and a world's edits give the same coarse cells (seed %d)", (seed) => {
  // Each layer has its own voxel, so it does not matter which of a layer's four blocks gives a cell its voxel.
  const random = seeded(seed);
  const layers = () => Array.from({ length: 32 }, (_, y) => [y + 1, random() < 0.02 ? y + 1 : 0]);
  let columns = columnsOf(() => [[0, 0], ...layers()]);
  let chunk = chunkOfColumns(columns, 0);
  for (let level = 1; level <= 3; level++) {
    columns = mergeColumns([columns, emptyColumns(), emptyColumns(), emptyColumns()], false, new Int32Array(0));
    const finer = chunk;
    halve(finer, (chunk = new Chunk()), 0, { coarseVoxelOf: (voxel) => voxel });
    const coarse = chunkOfColumns(coarsenModel(columns, 2 ** level).columns, 0);
    const cells = cellsIn(box([0, 0, 0], [17, 17, 17]));
    expect(cells.filter((cell) => !coarse.get(...cell) !== !chunk.get(...cell))).toEqual([]);
    if (level === 1) expect(cells.filter((cell) => coarse.get(...cell) !== chunk.get(...cell))).toEqual([]);
    expect(chunk.isEmpty).toBe(false);
  }
});
