import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { AIR, boxesOf, Colliders, History, Model, rgb, World } from 'voxelight';
import { Walker } from 'voxelight/controls';
import { box, cellsIn, seeded, standardWorld } from '../support/worlds.js';

const [RED, BLUE] = [rgb(200, 0, 0), rgb(0, 0, 200)];
const check = (test, numRuns = 40) =>
  fc.assert(
    fc.property(fc.nat(), (seed) => void test(seeded(seed))),
    { seed: 30, numRuns },
  );
const three = (make) => [0, 1, 2].map(make);
const about = (axis, angle) => [...three((each) => (each === axis ? Math.sin(angle / 2) : 0)), Math.cos(angle / 2)];

function solidModel(size) {
  const model = new Model(size);
  model.fill(box([0, 0, 0], size), RED);
  return model;
}

describe('a sweep against props', () => {
  test('equals one against blocks, where a prop lies on the grid', () =>
    check((random) => {
      const [{ world, blocks }, { world: pasted }] = [standardWorld(), standardWorld()];
      const model = new Model([6, 6, 6]);
      const voxels = [blocks.stone, blocks.plankSlab, blocks.fence, blocks.poppy];
      for (const cell of cellsIn(box([0, 0, 0], [6, 6, 6])))
        if (random() < 0.15) model.set(...cell, voxels[Math.floor(random() * 4)]);
      world.addProp(model, { position: [-3, -3, -3] });
      pasted.paste(model, [-3, -3, -3]);
      const min = three(() => random() * 12 - 6);
      const [body, motion] = [
        box(
          min,
          min.map((at) => at + random() * 2),
        ),
        min.map((at) => random() * 4 - at * 2),
      ];
      const [hit, expected] = [world.sweep(body, motion, { props: true }), pasted.sweep(body, motion)];
      expect([hit?.fraction.toFixed(9), hit?.normal]).toEqual([expected?.fraction.toFixed(9), expected?.normal]);
      expect(world.sweep(body, motion)).toBeNull();
    }));

  test('stops where the box first touches, at any scale and turn', () =>
    check((random) => {
      const world = new World();
      const scale = three(() => 0.05 + random());
      const prop = world.addProp(solidModel([3, 3, 3]), {
        pivot: [1.5, 1.5, 1.5],
        scale,
        rotation: [...three(random), random() - 0.5],
      });
      const min = three((axis) => (axis === 0 ? -9 : random() * 0.4 - 0.6));
      const body = box(
        min,
        min.map((at) => at + 0.8),
      );
      const hit = world.sweep(body, [20, 0, 0], { props: true });
      // The oracle casts rays: from a grid on the box's front at the prop, and from a grid on the prop's edges back at the box.
      const steps = Array.from({ length: 41 }, (_, step) => step / 40);
      const fromBox = steps.flatMap((y) =>
        steps.map((z) => world.raycast([body.max[0], min[1] + y * 0.8, min[2] + z * 0.8], [1, 0, 0])?.distance ?? 99),
      );
      const onEdges = steps.flatMap((along) => [0, 1, 2].flatMap((axis) => [[0, 0], [0, 3], [3, 0], [3, 3]].map((rest) => prop.toWorld(rest.toSpliced(axis, 0, along * 3))))); // prettier-ignore
      const fromProp = onEdges.filter((point) =>
        [1, 2].every((axis) => point[axis] >= min[axis] && point[axis] <= body.max[axis]),
      );
      const nearest = Math.min(...fromBox, ...fromProp.map(([x]) => x - body.max[0]));
      expect(hit.prop).toBe(prop);
      expect(nearest - hit.fraction * 20).toBeGreaterThan(-1e-5);
      expect(nearest - hit.fraction * 20).toBeLessThan(0.1);
      expect(Math.hypot(...hit.normal) * Math.sign(hit.normal[0])).toBeCloseTo(-1);
      expect(world.sweep(body, [20, 0, 0], { props: (other) => other !== prop })).toBeNull();
    }, 25));
});

describe('a walker', () => {
  function onPlatform(placement, options) {
    const world = new World();
    const prop = world.addProp(solidModel([80, 5, 80]), { pivot: [40, 5, 40], scale: 0.1, ...placement });
    const walker = new Walker(world, { props: true, ...options });
    walker.place([2, 2, 0]);
    const run = (seconds, input, move = () => {}) => {
      for (let frame = 1; frame <= seconds * 60; frame++) {
        move(frame / 60 / seconds);
        walker.step(1 / 60, input);
      }
      return walker.position.map((at) => Math.round(at * 100) / 100 + 0);
    };
    run(1);
    return { world, prop, walker, run };
  }

  test('lands on a prop only if it is told to, and falls by its own gravity', () => {
    expect(onPlatform().run(1)).toEqual([2, 0, 0]);
    expect(onPlatform({}, { props: false, gravity: 4 }).run(1)[1]).toBeCloseTo(2 - 8, 1);
  });

  test('rides a prop that rises, sinks, slides and turns, until a wall wipes it off', () => {
    const { world, prop, walker, run } = onPlatform();
    expect(run(1, {}, (share) => (prop.position = [0, 20 * share, 0]))).toEqual([2, 20, 0]);
    expect(run(1, {}, (share) => (prop.position = [5 * share, 20 - 20 * share, 0]))).toEqual([7, 0, 0]);
    expect(run(1, {}, (share) => (prop.rotation = about(1, (share * Math.PI) / 2)))).toEqual([5, 0, -2]);
    expect(walker.ground).toBe(prop);
    world.fill(box([6, 0, -9], [7, 3, 9]), BLUE);
    expect(run(1, {}, (share) => (prop.position = [5 + 2 * share, 0, 0]))).toEqual([5.7, 0, -2]);
  });

  test('stays on top of a prop that tilts, and on one that rises into its jump', () => {
    const { prop, walker, run } = onPlatform();
    const [, height] = run(1, {}, (share) => (prop.rotation = about(2, share * 0.4)));
    expect([walker.ground, Math.abs(height - (walker.position[0] + 0.3) * Math.tan(0.4)) < 0.01]).toEqual([prop, true]);
    const lift = onPlatform();
    lift.run(2, { up: 1 }, (share) => (lift.prop.position = [0, 12 * share, 0]));
    expect(lift.run(2)).toEqual([2, 12, 0]);
  });

  test('walks up a gentle prop but not a steep one, and is pushed by one that runs into it', () => {
    const climbed = (angle) => {
      const { world, run } = onPlatform();
      world.addProp(solidModel([20, 1, 8]), { position: [3, 0, -4], pivot: [0, 1, 0], rotation: about(2, angle) });
      return run(1, { x: 1 })[1];
    };
    expect([climbed(0.5) > 1.5, climbed(1.3) < 0.1]).toEqual([true, true]);
    const { world, run } = onPlatform();
    const pusher = world.addProp(solidModel([1, 3, 4]), { position: [3, 0, -2] });
    expect(run(1, {}, (share) => (pusher.position[0] = 3 - 4 * share))).toEqual([-1.3, 0, 0]);
  });
});

describe('detachLoose', () => {
  test('takes out just the pieces that a plain search cannot get out of the box from', () =>
    check((random) => {
      const world = new World();
      const [inner, outer] = [box([28, -3, -4], [36, 4, 3]), box([27, -4, -5], [37, 5, 4])];
      for (const cell of cellsIn(outer)) if (random() < 0.27) world.set(...cell, random() < 0.5 ? RED : BLUE);
      const pieceAt = (start) => {
        const found = new Map([[start.join(), start]]);
        for (const cell of found.values())
          for (const next of [0, 1, 2].flatMap((axis) => [-1, 1].map((step) => cell.with(axis, cell[axis] + step))))
            if (world.get(...next) !== AIR) found.set(next.join(), next);
        return [...found.values()];
      };
      const isInside = (cell) => cell.every((at, axis) => at >= inner.min[axis] && at < inner.max[axis]);
      const nameOf = (cells) =>
        cells
          .map((cell) => cell.join())
          .sort()
          .join(' ');
      const loose = cellsIn(inner)
        .filter((cell) => world.get(...cell) !== AIR)
        .map(pieceAt)
        .filter((cells) => cells.every(isInside));
      const expected = new Set(loose.map((cells) => nameOf(cells.map((cell) => [...cell, world.get(...cell)]))));
      const before = cellsIn(outer).map((cell) => world.get(...cell));

      const pieces = world.detachLoose(inner);
      const cellsOf = ({ model, corner }) =>
        Array.from(model.cells(), (cell) => cell.map((at, axis) => at + (corner[axis] ?? 0)));
      expect(new Set(pieces.map((piece) => nameOf(cellsOf(piece))))).toEqual(expected);
      expect(pieces.flatMap(cellsOf).filter(([x, y, z]) => world.get(x, y, z) !== AIR)).toEqual([]);
      for (const { model, corner } of pieces) world.paste(model, corner);
      expect(cellsIn(outer).map((cell) => world.get(...cell))).toEqual(before);
    }, 15));

  test('is one change that undo takes back; water holds nothing up, and ground that is not loaded does', async () => {
    const { world, blocks } = standardWorld();
    world.fill(box([-9, 0, -9], [9, 1, 9]), blocks.water);
    world.fill(box([0, 1, 0], [2, 4, 1]), blocks.stone);
    const [history, changes] = [new History(world), []];
    world.on('change', (change) => changes.push(change));
    const pieces = history.transact(() => world.detachLoose(box([-4, -1, -4], [4, 8, 4])));
    expect([pieces.map(({ model, corner }) => [model.size, corner]), changes.length]).toEqual([[[[2, 3, 1], [0, 1, 0]]], 1]); // prettier-ignore
    history.undo();
    world.setTerrain({ column() {} });
    await world.load(box([0, 0, 0], [1, 1, 1]));
    expect(world.detachLoose(box([0, 0, 0], [8, 8, 8]))).toEqual([]);
    expect(() => world.detachLoose(box([0, 0, 0], [257, 256, 256]))).toThrow('256³');
  });
});

test('colliders cover each solid cell once, and follow edits, loading and their box', async () => {
  const { world, blocks } = standardWorld();
  world.setTerrain({ column: (x, z, out) => out.fillTo(2 + ((x * z) & 1), blocks.stone) });
  const held = new Set();
  let added = 0;
  const add = (boxes, corner) => (added++, [...held.add({ boxes, corner })].at(-1));
  const colliders = new Colliders(world, { add, remove: (handle) => held.delete(handle) });
  const area = box([0, 0, 0], [96, 8, 8]);
  const expectCovered = () => {
    const counts = new Map();
    for (const { boxes, corner } of held)
      for (const cell of boxes.flatMap(cellsIn)) {
        const key = cell.map((at, axis) => at + corner[axis]).join();
        counts.set(key, (counts.get(key) ?? 0) + 1);
      }
    const isSolid = (cell) => ![AIR, blocks.water].includes(world.get(...cell));
    expect(cellsIn(area).filter((cell) => (counts.get(cell.join()) ?? 0) !== Number(isSolid(cell)))).toEqual([]);
  };
  colliders.update(area);
  await world.load(area);
  colliders.update(area);
  expectCovered();
  world.fillSphere([16, 3, 4], 3, AIR);
  world.set(16, 1, 4, blocks.water);
  colliders.update(area);
  expectCovered();
  expect(added).toBe(4);
  colliders.update(box([0, 0, 0], [8, 8, 8]));
  expect(held.size).toBe(1);
  colliders.destroy();
  expect(held.size).toBe(0);

  const model = solidModel([40, 2, 2]);
  model.set(39, 1, 1, blocks.plankSlab);
  const volumes = boxesOf(model, world).map(({ min, max }) =>
    three((axis) => max[axis] - min[axis]).reduce((a, b) => a * b),
  );
  expect([volumes.reduce((a, b) => a + b), volumes.length < 7]).toEqual([159.5, true]);
});
