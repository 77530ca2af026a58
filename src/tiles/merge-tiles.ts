// A coarse tile is made from its four children alone, so a change in a world is a change in one tile of each level.
import { thinLamps } from '../world/lamps.js';
import { CHUNK_ROWS, CHUNK_SIZE, NO_HEIGHT } from '../world/space.js';
import { AIR, type Voxel } from '../world/voxel.js';
import { Columns } from '../world/terrain/columns.js';
import { BIOME_SIDE, type Tile } from './format/tile.js';

export interface StandIns {
  /** What stands for a voxel at coarse levels. That may be air. */
  coarseVoxelOf(voxel: Voxel): Voxel;
}

const AS_THEY_ARE: StandIns = { coarseVoxelOf: (voxel) => voxel };

/**
 * With ground, a cell is filled where two of its four columns are: a wall, a roof or a tree stays, and a lone pole does
 * not. In a model one is enough, so that thin parts never fall away. Children of full detail need `standIns`.
 */
export function mergeTiles(
  children: (Tile | undefined)[],
  level: number,
  hasGround: boolean,
  standIns = AS_THEY_ARE,
): Tile {
  const columns = new Columns(Math.max(...children.map((child) => child?.columns.runCount ?? 0)));
  for (let column = 0; column < CHUNK_ROWS; column++) {
    const source = children[childOf(column, CHUNK_SIZE)]?.columns;
    if (source) {
      rankColumns(source, cornerOf(column, CHUNK_SIZE), standIns);
      mergeRanked(source, hasGround ? 2 : 1, standIns, columns);
    }
    columns.endColumn();
  }
  const biomes = Array.from({ length: BIOME_SIDE ** 2 }, (_, at) => {
    const [own, corner] = [children[childOf(at, BIOME_SIDE)]?.biomes, cornerOf(at, BIOME_SIDE)];
    return own && (own[corner] ?? own[corner + 1] ?? own[corner + BIOME_SIDE] ?? own[corner + BIOME_SIDE + 1]);
  });
  const lamps = children.flatMap((child) => child?.lamps ?? []);
  return { columns, biomes, lamps: thinLamps(lamps, level) };
}

/** Which child an item of a parent's square grid is made from. */
function childOf(item: number, side: number): number {
  return (2 * (item % side) < side ? 0 : 1) + (2 * item < side * side ? 0 : 2);
}

/** The first of the 2 × 2 items of that child's grid that it stands for. */
function cornerOf(item: number, side: number): number {
  const x = item % side;
  return ((2 * (item - x)) % (side * side)) + ((2 * x) % side);
}

/** For the four columns that are being merged, the highest first: the run that each has got to, and where they stop. */
const cursors = new Int32Array(4);
const stops = new Int32Array(4);
const heights = new Int32Array(4);

/** What becomes air at the top of a column does not count. */
function rankColumns({ starts, tops, voxels }: Columns, corner: number, standIns: StandIns): void {
  for (let count = 0; count < 4; count++) {
    const column = corner + (count & 1) + (count >> 1) * CHUNK_SIZE;
    let stop = starts[column + 1];
    while (stop > starts[column] && standIns.coarseVoxelOf(voxels[stop - 1] as Voxel) === AIR) stop--;
    const height = stop > starts[column] ? tops[stop - 1] : NO_HEIGHT;
    let rank = count;
    for (; rank > 0 && heights[rank - 1] < height; rank--) {
      cursors[rank] = cursors[rank - 1];
      stops[rank] = stops[rank - 1];
      heights[rank] = heights[rank - 1];
    }
    cursors[rank] = starts[column];
    stops[rank] = stop;
    heights[rank] = height;
  }
}

/** Takes the `quorum`-th highest column, and fills its air where that many of the others are filled. */
function mergeRanked({ tops, voxels }: Columns, quorum: number, standIns: StandIns, merged: Columns): void {
  for (let run = cursors[quorum - 1], reached = NO_HEIGHT; run < stops[quorum - 1];) {
    let end = tops[run];
    let voxel = standIns.coarseVoxelOf(voxels[run] as Voxel);
    if (voxel === AIR) {
      let filledCount = 0;
      for (let rank = 0; rank < 4; rank++) {
        let other = cursors[rank];
        while (other < stops[rank] && tops[other] <= reached) other++;
        cursors[rank] = other;
        if (other === stops[rank]) continue;
        end = Math.min(end, tops[other]);
        const beside = standIns.coarseVoxelOf(voxels[other] as Voxel);
        if (beside !== AIR && filledCount++ === 0) voxel = beside;
      }
      if (filledCount < quorum) voxel = AIR;
    }
    merged.push((reached = end), voxel);
    if (end === tops[run]) run++;
  }
}
