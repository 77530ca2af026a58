// A coarse tile is made from its four children alone, so a change in a world is a change in one tile of each level.
import { thinLamps } from '../world/lamps.js';
import { CHUNK_SIZE, WORLD_LIMIT } from '../world/space.js';
import { AIR, type Voxel } from '../world/voxel.js';
import { Columns } from '../world/terrain/columns.js';
import { BIOME_SIDE, type Tile } from './format/tile.js';

/**
 * With ground, a cell is filled where two of its four columns are: a wall, a roof or a tree stays, and a lone pole does
 * not. In a model one is enough, so that thin parts never fall away.
 */
export function mergeTiles(children: (Tile | undefined)[], level: number, hasGround: boolean): Tile {
  const columns = new Columns(Math.max(...children.map((child) => child?.columns.runCount ?? 0)));
  forEachFour(children, CHUNK_SIZE, (child, four) => {
    if (child) mergeColumns(child.columns, four, hasGround ? 2 : 1, columns);
    columns.endColumn();
  });
  const biomes: Tile['biomes'] = [];
  forEachFour(children, BIOME_SIDE, (child, four) => biomes.push(four.map((at) => child?.biomes[at]).find(Boolean)));
  const lamps = children.flatMap((child) => child?.lamps ?? []);
  return { columns, biomes, lamps: thinLamps(lamps, level) };
}

/** For each item of a parent's square grid, visits the 2 × 2 items of a child's grid that it stands for. */
function forEachFour(
  children: (Tile | undefined)[],
  side: number,
  visit: (child: Tile | undefined, four: number[]) => void,
): void {
  for (let z = 0; z < 2 * side; z += 2) {
    for (let x = 0; x < 2 * side; x += 2) {
      const first = (z % side) * side + (x % side);
      visit(children[Number(x >= side) + 2 * Number(z >= side)], [first, first + 1, first + side, first + side + 1]);
    }
  }
}

/** Takes the `quorum`-th highest column, and fills its air where that many of the others are filled. */
function mergeColumns(source: Columns, four: number[], quorum: number, merged: Columns): void {
  const { starts, tops, voxels } = source;
  // Two empty columns give NaN.
  const others = four.sort((a, b) => source.topOf(b) - source.topOf(a) || 0);
  const [base] = others.splice(quorum - 1, 1);
  const cursors = others.map((column) => starts[column]);
  for (let run = starts[base], reached = -WORLD_LIMIT - 2; run < starts[base + 1];) {
    let [end, voxel] = [tops[run], voxels[run]];
    if (voxel === AIR) {
      let filledCount = 0;
      for (let other = 0; other < others.length; other++) {
        const last = starts[others[other] + 1] - 1;
        while (cursors[other] <= last && tops[cursors[other]] <= reached) cursors[other]++;
        if (cursors[other] > last) continue;
        end = Math.min(end, tops[cursors[other]]);
        if (voxels[cursors[other]] !== AIR && filledCount++ === 0) voxel = voxels[cursors[other]];
      }
      if (filledCount < quorum) voxel = AIR;
    }
    merged.push((reached = end), voxel as Voxel);
    if (end === tops[run]) run++;
  }
}
