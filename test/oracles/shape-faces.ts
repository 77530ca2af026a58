import { cellsIn } from '../support/worlds.js';
import { cornersOf, quadsOf } from './greedy-quads.js';
import { cellsHolding, isCovered, natureOf, NORMALS, step } from './voxels.js';

const SIDES = ['+x', '-x', '+y', '-y', '+z', '-z'];

/** The boxes that the shape in a cell has, given its neighbours, in world coordinates. */
function boxesAt(world, cell) {
  const { shape, model } = world.blockOf(world.get(...cell)) ?? {};
  if (!Array.isArray(shape) || model) return [];
  const joinsTowards = (direction) => {
    const neighbor = world.get(...step(cell, direction));
    const other = world.blockOf(neighbor)?.shape;
    const joinsBack = Array.isArray(other) && other.some(({ joins }) => joins === SIDES[direction ^ 1]);
    return natureOf(world, neighbor) === 'opaque' || joinsBack;
  };
  const move = (corner) => corner.map((value, axis) => value + cell[axis]);
  return shape
    .filter(({ joins }) => !joins || joinsTowards(SIDES.indexOf(joins)))
    .map(({ min, max }) => ({ min: move(min), max: move(max) }));
}

function isInsideSomething(world, point) {
  const cell = point.map(Math.floor);
  const holds = ({ min, max }) => point.every((value, axis) => value > min[axis] && value < max[axis]);
  return natureOf(world, world.get(...cell)) === 'opaque' || boxesAt(world, cell).some(holds);
}

/**
 * Judges a mesh's shapes by what can be seen: a box's face may be left out only if it is buried at each corner, a
 * plant has four quads, and there is nothing else. Returns the faults.
 */
export function shapeFaults(world, mesh, box) {
  const describe = ({ direction, min, max }) => `${direction} ${min.join()} ${max.join()}`;
  const unclaimed = new Map();
  for (const quad of quadsOf(mesh, box.min).filter(
    ({ voxel }) => natureOf(world, voxel) === 'shape' && !world.blockOf(voxel).model,
  )) {
    unclaimed.set(describe(quad), (unclaimed.get(describe(quad)) ?? 0) + 1);
  }
  const claim = (face) =>
    unclaimed.get(describe(face)) > 0 && unclaimed.set(describe(face), unclaimed.get(describe(face)) - 1);

  const faults = modelFaults(world, mesh, box);
  for (const cell of cellsHolding(world, box, (voxel) => natureOf(world, voxel) === 'shape')) {
    if (world.blockOf(world.get(...cell))?.shape === 'cross') {
      const plant = { direction: -1, min: cell, max: cell.map((value) => value + 1) };
      if (![1, 2, 3, 4].every(() => claim(plant))) faults.push(`missing ${describe(plant)}`);
    }
    for (const part of boxesAt(world, cell)) {
      for (let direction = 0; direction < 6; direction++) {
        const plane = (direction % 2 ? part.min : part.max)[direction >> 1];
        const face = {
          direction,
          min: part.min.with(direction >> 1, plane),
          max: part.max.with(direction >> 1, plane),
        };
        const ahead = [0, 1, 2, 3, 4, 5, 6, 7].map((corner) =>
          face.min
            .map((value, axis) => ((corner >> axis) & 1 ? face.max[axis] - 0.01 : value + 0.01))
            .with(direction >> 1, plane + (direction % 2 ? -0.01 : 0.01)),
        );
        const isHidden = plane === cell[direction >> 1] + 1 - (direction % 2) && isCovered(world, cell, direction);
        if (!isHidden && !claim(face) && !ahead.every((point) => isInsideSomething(world, point))) {
          faults.push(`missing ${describe(face)}`);
        }
      }
    }
  }
  return [...faults, ...[...unclaimed].filter(([, count]) => count > 0).map(([face]) => `stray ${face}`)];
}

/**
 * For models of flat parts that list their faces and have no rotation: each face is there, turned, unless it is culled.
 */
function modelFaults(world, mesh, box) {
  const describe = (corners) => corners.map(String).sort().join(' ');
  const expected = cellsHolding(world, box, (voxel) => world.blockOf(voxel)?.model).flatMap((cell) => {
    const voxel = world.get(...cell);
    const { front, up } = world.describeVariant(voxel) ?? {};
    const [z, y] = [front, up].map((side) => NORMALS[SIDES.indexOf(side)]);
    const turn = (vector) =>
      [0, 1, 2].map(
        (a) =>
          (y[(a + 1) % 3] * z[(a + 2) % 3] - y[(a + 2) % 3] * z[(a + 1) % 3]) * vector[0] +
          y[a] * vector[1] +
          z[a] * vector[2] +
          0,
      );
    const place = (point) => turn(point.map((value) => value - 0.5)).map((value, axis) => value + 0.5 + cell[axis]);
    return (world.blockOf(voxel)?.model ?? []).flatMap(({ min, max, faces }) => {
      const corners = new Set(
        cellsIn({ min: [0, 0, 0], max: [2, 2, 2] }).map((ends) =>
          String(place(ends.map((end, axis) => (end ? max : min)[axis]))),
        ),
      );
      const isCulled = ({ cull }) =>
        cull && isCovered(world, cell, NORMALS.map(String).indexOf(String(turn(NORMALS[SIDES.indexOf(cull)]))));
      return Object.values(faces)
        .filter((face) => !isCulled(face))
        .map(() => describe([...corners]));
    });
  });
  const actual = [...mesh.voxels.keys()]
    .filter((quad) => world.blockOf(mesh.voxels[quad])?.model)
    .map((quad) => describe(cornersOf(mesh, quad, box.min)));
  return String(actual.map(String).sort()) === String(expected.map(String).sort())
    ? []
    : [`${actual.length} faces of models differ from the ${expected.length} expected`];
}
