// A coarse tile is made from its four children alone, so a change in a world is a change in one tile of each level.
import { thinLamps } from '../world/lamps.js';
import { CHUNK_SIZE } from '../world/space.js';
import { ColumnRuns } from '../world/terrain/column-runs.js';
import { AIR } from '../world/voxel.js';
import { trim } from './format/columns.js';
import { BIOME_SIDE, type Tile } from './format/tile.js';

/**
 * With ground, a cell is filled where two of its four columns are: a wall, a roof or a tree stays, and a lone pole does
 * not. In a model one is enough, so that thin parts never fall away.
 */
export function mergeTiles(children: (Tile | undefined)[], level: number, hasGround: boolean): Tile {
  const quorum = hasGround ? 2 : 1;
  const columns = halve(
    children.map((child) => child?.columns),
    CHUNK_SIZE,
    (four) =>
      mergeColumns(
        four.map((column) => column ?? new ColumnRuns()),
        quorum,
      ),
  );
  const biomes = halve(
    children.map((child) => child?.biomes),
    BIOME_SIDE,
    (four) => four.find((biome) => biome !== undefined),
  );
  return {
    columns,
    biomes,
    lamps: thinLamps(
      children.flatMap((child) => child?.lamps ?? []),
      level,
    ),
  };
}

/** Four square grids as one of the same side, in which each item stands for 2 × 2 of theirs. */
function halve<Item>(grids: (Item[] | undefined)[], side: number, merge: (four: (Item | undefined)[]) => Item): Item[] {
  return Array.from({ length: side * side }, (_, at) => {
    const [x, z] = [(at % side) * 2, Math.floor(at / side) * 2];
    const grid = grids[Number(x >= side) + 2 * Number(z >= side)];
    const first = (z % side) * side + (x % side);
    return merge([grid?.[first], grid?.[first + 1], grid?.[first + side], grid?.[first + side + 1]]);
  });
}

/** Takes the `quorum`-th highest column, and fills its air where that many of the others are filled. */
function mergeColumns(four: ColumnRuns[], quorum: number): ColumnRuns {
  const byHeight = four.sort((a, b) => (a.top === b.top ? 0 : b.top - a.top));
  const [base] = byHeight.splice(quorum - 1, 1);
  const cursors = [0, 0, 0];
  const merged = new ColumnRuns();
  for (let run = 0; run < base.tops.length; run++) {
    if (base.voxels[run] !== AIR) {
      merged.push(base.tops[run], base.voxels[run]);
      continue;
    }
    for (let reached = merged.top; reached < base.tops[run]; reached = merged.top) {
      let end = base.tops[run];
      let filledCount = 0;
      let filling = AIR;
      for (let other = 0; other < byHeight.length; other++) {
        const { tops, voxels } = byHeight[other];
        while (cursors[other] < tops.length && tops[cursors[other]] <= reached) cursors[other]++;
        if (cursors[other] === tops.length) continue;
        end = Math.min(end, tops[cursors[other]]);
        if (voxels[cursors[other]] !== AIR && filledCount++ === 0) filling = voxels[cursors[other]];
      }
      merged.push(end, filledCount >= quorum ? filling : AIR);
    }
  }
  return trim(merged);
}
