import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { AIR, Model, rgb, World } from 'voxelight';
import { box, cellsIn, seeded, standardWorld } from '../support/worlds.js';

const RED = rgb(255, 0, 0);

/** Cells scattered around the origin, and a few in chunks further out with empty ones between. */
function scattered(seed) {
  const world = new World();
  const random = seeded(seed);
  const near = cellsIn(box([-5, -5, -5], [5, 5, 5])).filter(() => random() < 0.07);
  const far = cellsIn(box([-1, -1, -1], [2, 2, 2])).flatMap((side) =>
    side.some(Boolean)
      ? cellsIn(
          box(
            side.map((value) => value * 96 - 2),
            side.map((value) => value * 96 + 2),
          ),
        )
      : [],
  );
  const cells = [...near, ...far];
  for (const cell of cells) world.set(...cell, RED);
  return { world, cells };
}

/** Tries every cell. A ray hits those that hold a stretch of it, not just a point. */
function bruteForce(cells, origin, direction, maxDistance) {
  const entryOf = (cell) => {
    const spans = cell.map((low, axis) => {
      if (direction[axis] === 0) return origin[axis] >= low && origin[axis] < low + 1 ? [-Infinity, Infinity] : [0, 0];
      return [low, low + 1].map((plane) => (plane - origin[axis]) / direction[axis]).sort((a, b) => a - b);
    });
    const enter = Math.max(0, ...spans.map(([from]) => from));
    return enter < Math.min(...spans.map(([, to]) => to)) ? enter * Math.hypot(...direction) : Infinity;
  };
  const [first] = cells.map((cell) => ({ cell, distance: entryOf(cell) })).sort((a, b) => a.distance - b.distance);
  return first.distance <= maxDistance && first.distance < Infinity ? first : null;
}

const triple = (item) => fc.tuple(item, item, item);
const fraction = (reach) => fc.integer({ min: -reach * 997, max: reach * 997 }).map((value) => value / 997);

describe('raycast', () => {
  test.each([
    [
      'whole origins, axes, −0 and exact corners',
      fc.integer({ min: -7, max: 7 }),
      fc.constantFrom(0, -0, 1, -1, 2, -2, 3),
    ],
    ['halves', fc.integer({ min: -14, max: 14 }).map((value) => value / 2), fc.constantFrom(0, -0, 1, -1, 0.5)],
    ['any ray', fraction(7), fraction(1)],
  ])('equals brute force for %s', (_, coordinate, component) => {
    const scenes = [1, 2, 3].map(scattered);
    const directions = triple(component).filter((direction) => direction.some(Boolean));
    const property = fc.property(
      fc.nat(2),
      triple(coordinate),
      directions,
      fc.constantFrom(3.3, 500, Infinity),
      (pick, origin, direction, reach) => {
        const { world, cells } = scenes[pick];
        const [hit, expected] = [world.raycast(origin, direction, reach), bruteForce(cells, origin, direction, reach)];
        expect(hit?.cell).toEqual(expected?.cell);
        if (!hit) return;
        expect(hit.distance).toBeCloseTo(expected.distance, 9);
        const axis = hit.normal.findIndex(Boolean);
        if (axis < 0) expect(hit.distance).toBe(0);
        else expect(hit.point[axis]).toBeCloseTo(hit.cell[axis] + Math.max(0, hit.normal[axis]), 9);
      },
    );
    fc.assert(property, { seed: 1, numRuns: 700 });
  });

  test.each([0, 2 ** 24, -(2 ** 24)])('picks the same at %d', (shift) => {
    const world = new World();
    world.set(shift, shift + 1, shift, RED);
    expect(world.raycast([shift + 0.5, shift + 9, shift + 0.5], [0, -1, 0], 100)).toEqual({
      cell: [shift, shift + 1, shift],
      normal: [0, 1, 0],
      point: [shift + 0.5, shift + 2, shift + 0.5],
      distance: 7,
      voxel: RED,
    });
  });

  test('respects shapes, and sees through what a filter leaves out', () => {
    const { world, blocks } = standardWorld();
    world.set(0, 0, 0, blocks.plankSlab);
    world.fill(box([-32, 32, -32], [32, 64, 32]), blocks.water);
    const down = (options) => world.raycast([0.5, 70, 0.5], [0, -1, 0], 100, options);
    expect(down().voxel).toBe(blocks.water);
    expect(down({ filter: (voxel) => voxel !== blocks.water }).point).toEqual([0.5, 0.5, 0.5]);
    expect(world.raycast([-3, 0.75, 0.5], [1, 0, 0], 9)).toBeNull();

    const atRail = () => world.raycast([5.9, 0.75, 4], [0, 0, -1], 9)?.distance;
    world.set(5, 0, 0, blocks.fence);
    expect(atRail()).toBeUndefined();
    world.set(6, 0, 0, blocks.fence);
    expect(atRail()).toBe(4 - 9 / 16);
  });

  test('passes through terrain that is dug out', async () => {
    const world = new World();
    world.setTerrain({ column: (x, z, out) => out.fillTo(0, RED) });
    await world.load(box([0, -64, 0], [1, 0, 1]));
    world.fill(box([0, -40, 0], [32, 0, 32]), AIR);
    expect(world.raycast([0.5, 5, 0.5], [0, -1, 0], 99).cell).toEqual([0, -41, 0]);
  });

  test('picks a turned, scaled prop, unless a block is nearer', () => {
    const world = new World();
    const model = new Model([8, 2, 2]);
    model.set(7, 0, 1, RED);
    // A quarter turn about y takes the model's +x to −z.
    const prop = world.addProp(model, { position: [10, 0, 0], rotation: [0, 1, 0, 1], scale: 0.5 });
    const cast = (options) => world.raycast([20, 0.25, -3.75], [-1, 0, 0], 99, options);
    expect(cast()).toMatchObject({
      prop,
      cell: [7, 0, 1],
      distance: expect.closeTo(9),
      normal: [1, 0, 0].map((value) => expect.closeTo(value)),
    });
    expect(cast({ props: false })).toBeNull();
    world.set(15, 0, -4, RED);
    expect(cast().prop).toBeUndefined();
  });
});

describe('sweep', () => {
  test('stops exactly at the first touch, however far it moves', () => {
    const { world, cells } = scattered(4);
    const overlapping = ({ min, max }) =>
      cells.filter((cell) => cell.every((low, axis) => max[axis] > low + 1e-5 && min[axis] < low + 1 - 1e-5));
    const property = fc.property(
      triple(fraction(7)),
      triple(fraction(1)),
      triple(fraction(1)),
      fc.constantFrom(1, 9, 150),
      (min, size, way, reach) => {
        const motion = way.map((value) => value * reach);
        const at = (share) => {
          const moved = min.map((value, axis) => value + motion[axis] * share);
          return box(
            moved,
            moved.map((value, axis) => value + 0.1 + Math.abs(size[axis])),
          );
        };
        fc.pre(overlapping(at(0)).length === 0);
        const hit = world.sweep(at(0), motion);
        for (let step = 0; step <= 150; step++)
          expect(overlapping(at(((hit?.fraction ?? 1) * step) / 150))).toEqual([]);
        if (!hit) return;
        const axis = hit.normal.findIndex(Boolean);
        const side = hit.normal[axis] > 0 ? at(hit.fraction).min[axis] - 1 : at(hit.fraction).max[axis];
        expect(side).toBeCloseTo(hit.cell[axis], 5);
      },
    );
    fc.assert(property, { seed: 2, numRuns: 150 });
  });

  test('cannot tunnel through a thin shape, slides along a floor, and ignores water', () => {
    const { world, blocks } = standardWorld();
    world.fill(box([-5, -1, -5], [900, 0, 5]), blocks.stone);
    world.set(3, 0, 0, blocks.water);
    world.set(800, 0, 0, blocks.fence);
    const body = box([0.2, 0, 0.2], [0.8, 1.8, 0.8]);
    expect(world.sweep(body, [100, 0, 0])).toBeNull();
    expect(world.sweep(body, [1e4, 0, 0])).toMatchObject({
      cell: [800, 0, 0],
      normal: [-1, 0, 0],
      fraction: expect.closeTo(0.0799575, 9),
    });
    expect(world.sweep(body, [0, -1, 0]).fraction).toBe(0);
  });
});
