// How deep in a crown a quad of cutout cubes lies, cell by cell.

import { Kind } from '../../src/world/block-types/block-type.js';
import { cellsIn } from '../support/worlds.js';

/** The mesher knows only the quad's own chunk, and there only the cubes that have a face in the same direction. */
export function layersOf(world, cells, direction) {
  const [axis, sign] = [direction >> 1, direction & 1 ? -1 : 1];
  const kindAt = (cell, steps) => {
    const voxel = world.get(...cell.with(axis, cell[axis] + steps * sign));
    return voxel === 0 ? undefined : world.blocks.kindOf(voxel);
  };
  const hasLayer = (cell, steps) =>
    (cell[axis] + steps * sign) >> 5 === cell[axis] >> 5 &&
    kindAt(cell, steps) === Kind.cutout &&
    kindAt(cell, steps + 1) !== Kind.opaque;
  return {
    isLayered: Number(cellsIn(cells).every((cell) => hasLayer(cell, 1) || hasLayer(cell, -1))),
    isDeep: Number(cellsIn(cells).every((cell) => hasLayer(cell, 1) && hasLayer(cell, 2))),
  };
}
