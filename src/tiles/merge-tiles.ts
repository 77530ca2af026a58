// A coarse tile is made from its four children alone, so a change in a world is a change in one tile of each level.
import { thinLamps } from '../world/lamps.js';
import { CHUNK_ROWS, CHUNK_SIZE, NO_HEIGHT } from '../world/space.js';
import { AIR, type Voxel } from '../world/voxel.js';
import { Columns } from '../world/terrain/columns.js';
import { BIOME_SIDE, type Tile } from './format/tile.js';

/**
 * With ground, a cell is filled where two of its four columns are: a wall, a roof or a tree stays, and a lone pole does
 * not. In a model one is enough, so that thin parts never fall away.
 */
export function mergeTiles(children: (Tile | undefined)[], level: number, hasGround: boolean): Tile {
  const columns = new Columns(Math.max(...children.map((child) => child?.columns.runCount ?? 0)));
  for (let column = 0; column < CHUNK_ROWS; column++) {
    const child = children[childOf(column, CHUNK_SIZE)];
    if (child) mergeColumns(child.columns, cornerOf(column, CHUNK_SIZE), hasGround ? 2 : 1, columns);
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

/** The four columns that are being merged, the highest first, and the run that each has got to. */
const ranked = new Int32Array(4);
const cursors = new Int32Array(4);

function rankColumns(source: Columns, corner: number): void {
  for (let count = 0; count < 4; count++) {
    const column = corner + (count & 1) + (count >> 1) * CHUNK_SIZE;
    let rank = count;
    for (; rank > 0 && source.topOf(ranked[rank - 1]) < source.topOf(column); rank--) ranked[rank] = ranked[rank - 1];
    ranked[rank] = column;
  }
  for (let rank = 0; rank < 4; rank++) cursors[rank] = source.starts[ranked[rank]];
}

/** Takes the `quorum`-th highest column, and fills its air where that many of the others are filled. */
function mergeColumns(source: Columns, corner: number, quorum: number, merged: Columns): void {
  const { starts, tops, voxels } = source;
  rankColumns(source, corner);
  const base = ranked[quorum - 1];
  for (let run = starts[base], reached = NO_HEIGHT; run < starts[base + 1];) {
    let end = tops[run];
    let voxel = voxels[run];
    if (voxel === AIR) {
      let filledCount = 0;
      for (let rank = 0; rank < 4; rank++) {
        const stop = starts[ranked[rank] + 1];
        let other = cursors[rank];
        while (other < stop && tops[other] <= reached) other++;
        cursors[rank] = other;
        if (other === stop) continue;
        end = Math.min(end, tops[other]);
        if (voxels[other] !== AIR && filledCount++ === 0) voxel = voxels[other];
      }
      if (filledCount < quorum) voxel = AIR;
    }
    merged.push((reached = end), voxel as Voxel);
    if (end === tops[run]) run++;
  }
}
