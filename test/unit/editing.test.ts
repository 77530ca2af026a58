import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { AIR, History, Model, rgb, World } from 'voxelight';
import { Walker } from 'voxelight/controls';
import { sortedCells } from '../support/measures.js';
import {
  applyEdit,
  arbitraryEdits,
  box,
  cellsIn,
  fingerprint,
  mixedVoxels,
  seeded,
  standardWorld,
} from '../support/worlds.js';

const [RED, GREEN] = [rgb(255, 0, 0), rgb(0, 255, 0)];
const AROUND = box([-40, -40, -40], [40, 40, 40]);
const filledIn = (world, region) => cellsIn(region).filter((cell) => world.get(...cell) !== AIR);

describe('brushes', () => {
  test.each([0, 1.5, 7])('a sphere of radius %d has the cells within that', (radius) => {
    const world = new World();
    world.fillSphere([-1, 0, 31], radius, RED);
    const region = box([-10, -9, 22], [9, 9, 41]);
    expect(filledIn(world, region)).toEqual(
      cellsIn(region).filter(([x, y, z]) => (x + 1) ** 2 + y ** 2 + (z - 31) ** 2 <= radius ** 2),
    );
  });

  test('a line has both its ends and no gaps', () => {
    const world = new World();
    world.fillLine([-3, -20, 9], [30, 20, -4], RED);
    const cells = filledIn(world, AROUND);
    expect([cells.length, cells[0], cells.at(-1)]).toEqual([41, [-3, -20, 9], [30, 20, -4]]);
    expect(
      cells.slice(1).every((cell, index) => cell.every((value, axis) => Math.abs(value - cells[index][axis]) <= 1)),
    ).toBe(true);
  });

  test('copy takes exactly a box, and boundsIn finds what is in one', () => {
    const { world, blocks } = standardWorld();
    for (const edit of fc.sample(arbitraryEdits(40, { minLength: 20 }), { seed: 1, numRuns: 1 })[0])
      applyEdit(world, edit, mixedVoxels(blocks), 40);
    const model = world.copy(box([-7, -35, 2], [33, 1, 9]));
    expect(
      cellsIn(box([0, 0, 0], [40, 36, 7])).find(([x, y, z]) => model.get(x, y, z) !== world.get(x - 7, y - 35, z + 2)),
    ).toBeUndefined();
    expect([...model.cells()].length).toBe(filledIn(world, box([-7, -35, 2], [33, 1, 9])).length);
    world.fill(box([95, 3, 90], [99, 70, 91]), RED);
    expect(world.boundsIn(box([60, 0, 60], [97, 50, 200]))).toEqual(box([95, 3, 90], [97, 50, 91]));
  });

  test('paste turns a model counter-clockwise from above', () => {
    const model = new Model([3, 1, 2]);
    model.set(2, 0, 0, RED);
    const landings = [0, 1, 2, 3, -1].map((quarterTurns) => {
      const world = new World();
      world.paste(model, [0, 0, 0], { quarterTurns });
      return filledIn(world, box([0, 0, 0], [3, 1, 3])).join();
    });
    expect(landings).toEqual(['2,0,0', '0,0,0', '0,0,1', '1,0,2', '1,0,2']);
    expect(sortedCells(model.turned(1).turned(3))).toEqual(sortedCells(model));
  });
});

test('unknown options of a prop or a walker give a warning, once', () => {
  const [world, warnings] = [new World(), []];
  world.on('warning', ({ message }) => warnings.push(message));
  for (const _ of [1, 2]) world.addProp(new Model([1, 1, 1]), { scale: 2, postion: [1, 2, 3] });
  expect(new Walker(world, { speed: 2, gravety: 9 }).position).toEqual([0, 0, 0]);
  expect(warnings).toEqual([
    expect.stringMatching(/prop.*: "postion"\.$/),
    expect.stringMatching(/Walker.*: "gravety"\.$/),
  ]);
});

describe('history', () => {
  test.each([false, true])('undo and redo pass through every earlier state (terrain: %s)', async (hasTerrain) => {
    const property = fc.asyncProperty(
      fc.array(arbitraryEdits(40, { maxLength: 4 }), { maxLength: 6 }),
      async (steps) => {
        const { world, blocks } = standardWorld();
        if (hasTerrain) world.setTerrain({ column: (x, z, out) => out.fillTo(x >> 2, GREEN) });
        await world.load(AROUND);
        const history = new History(world);
        const states = [fingerprint(world, AROUND)];
        world.on('change', () => states.push(fingerprint(world, AROUND)));
        for (const edits of steps)
          history.transact(() => edits.forEach((edit) => applyEdit(world, edit, mixedVoxels(blocks), 40)));
        const forward = states.splice(0);
        while (history.undo());
        expect(states.splice(0)).toEqual(forward.slice(0, -1).reverse());
        expect(world.edits.chunks.size).toBe(0);
        while (history.redo());
        expect(states).toEqual(forward.slice(1));
      },
    );
    await fc.assert(property, { seed: 1, numRuns: 10 });
  });

  test('a transaction that throws changes nothing, and a new step ends redo', () => {
    const world = new World();
    const history = new History(world);
    const failing = () => history.transact(() => [world.set(0, 0, 0, RED), world.set(0.5, 0, 0, RED)]);
    expect(failing).toThrow(/whole numbers/);
    expect([world.get(0, 0, 0), history.canUndo]).toEqual([AIR, false]);
    history.transact(() => world.set(0, 0, 0, RED));
    history.undo();
    history.transact(() => world.set(1, 0, 0, RED));
    expect(history.canRedo).toBe(false);
  });

  test('undo and redo cover props: adding, moving, reparenting and removing, among edits to voxels', () => {
    const random = seeded(7);
    const pick = (options) => options[Math.floor(random() * options.length)];
    const world = new World();
    const history = new History(world);
    const models = [new Model([1, 1, 1]), new Model([2, 2, 2])];
    const made = [];
    const describeWorld = () => [
      world.get(0, 0, 0),
      ...made.flatMap((prop, id) => {
        const { position, scale, parent, model, frame } = prop;
        const fields = [id, position, scale, made.indexOf(parent), models.indexOf(model), frame];
        return world.props.has(prop) ? fields.join(' ') : [];
      }),
    ];
    const add = (parent) => made.push(world.addProp(pick(models), { parent }));
    const edits = [
      () => add(null),
      add,
      (prop) => prop.remove(),
      (prop) => prop.position[1]++,
      (prop) => Object.assign(prop, { scale: 1 + random(), frame: prop.frame + 1, model: pick(models) }),
      (prop) => {
        const { parent } = prop;
        prop.parent = null;
        if (parent) parent.parent = prop;
      },
      () => world.set(0, 0, 0, rgb(made.length, 0, 0)),
    ];
    const edit = () => (world.props.size > 0 ? pick(edits)(pick([...world.props])) : add(null));
    const states = [describeWorld()];
    for (let step = 0; step < 80; step++) {
      history.transact(() => {
        add(null);
        edit();
        history.transact(edit);
        const before = describeWorld();
        expect(() => history.transact(() => (edit(), edit(), expect.unreachable('no')))).toThrow('no');
        expect(describeWorld()).toEqual(before);
        edit();
      });
      if (String(describeWorld()) !== String(states.at(-1))) states.push(describeWorld());
    }
    const walk = (move) => {
      const seen = [describeWorld()];
      while (move()) seen.push(describeWorld());
      return seen;
    };
    expect(walk(() => history.undo())).toEqual(states.toReversed());
    expect(walk(() => history.redo())).toEqual(states);
  });

  test('an undo leaves alone what was done to a prop outside its step, and reading a prop is no step', () => {
    const world = new World();
    const history = new History(world);
    const prop = world.addProp(new Model([1, 1, 1]));
    history.transact(() => prop.toWorld([0, 0, 0]));
    expect(history.canUndo).toBe(false);
    history.transact(() => (prop.scale = 2));
    prop.position = [5, 0, 0];
    history.undo();
    expect([prop.scale, prop.position]).toEqual([1, [5, 0, 0]]);
  });

  test('an edit of very many rows is undone and sent on like any other, and spares later edits beside it', () => {
    const [world, other] = [new World(), new World()];
    world.on('change', (change) => other.applyPatch(change.patch()));
    const history = new History(world);
    const [slab, corner] = [box([0, 0, 0], [320, 31, 320]), box([288, 0, 288], [320, 32, 320])];
    const cornerOf = (each) =>
      cellsIn(corner)
        .map((cell) => each.get(...cell))
        .join();
    world.set(300, 30, 300, GREEN);
    const before = cornerOf(world);
    history.transact(() => (world.fill(slab, RED), world.set(301, 5, 300, AIR)));
    const after = cornerOf(world);
    expect([cornerOf(other) === after, other.get(300, 30, 300), other.get(301, 5, 300)]).toEqual([true, RED, AIR]);
    world.set(319, 31, 319, GREEN);
    history.undo();
    expect([world.get(319, 31, 319), other.get(319, 31, 319)]).toEqual([GREEN, GREEN]);
    world.set(319, 31, 319, AIR);
    expect([cornerOf(world) === before, cornerOf(other) === before]).toEqual([true, true]);
    history.redo();
    expect([cornerOf(world) === after, cornerOf(other) === after]).toEqual([true, true]);
  });

  test('the oldest steps are forgotten to stay within its memory', () => {
    const world = new World();
    const history = new History(world, { maxBytes: 100_000 });
    for (let step = 1; step <= 50; step++) history.transact(() => world.fillSphere([0, 0, 0], 6, rgb(step, 0, 0)));
    expect(history.byteSize).toBeLessThanOrEqual(100_000);
    let undone = 0;
    while (history.undo()) undone++;
    expect(undone).toBeGreaterThan(3);
    expect(world.get(0, 0, 0)).toBe(rgb(50 - undone, 0, 0));
  });

  test('a change event has the box that changed, and does not come for no change', () => {
    const world = new World();
    const events = [];
    world.on('change', (event) => events.push(event));
    for (const _ of [1, 2]) world.fill(box([-3, 0, 30], [2, 1, 35]), RED);
    expect(events).toEqual([box([-3, 0, 30], [2, 1, 35])]);
  });
});

describe('a walker', () => {
  function onFloor() {
    const { world, blocks } = standardWorld();
    world.fill(box([-20, -9, -20], [40, 0, 20]), blocks.stone);
    const walker = new Walker(world);
    walker.place([0.5, 3, 0.5]);
    return { world, blocks, walker };
  }

  test('takes the same path at any frame rate', () => {
    const ends = [10, 60, 144].map((rate) => {
      const { world, blocks, walker } = onFloor();
      world.fill(box([3, 0, -9], [9, 1, 9]), blocks.stone);
      for (let frame = 0; frame < rate * 3; frame++) walker.step(1 / rate, { x: 1, z: 0.3, up: 1 });
      return walker.position;
    });
    expect(ends[0][0]).toBeGreaterThan(9);
    expect(ends).toEqual([ends[0], ends[0], ends[0]]);
  });

  test('lands, steps up a slab and a block, and stops at a wall', () => {
    const { world, blocks, walker } = onFloor();
    world.fill(box([3, 0, -9], [5, 1, 9]), blocks.plankSlab);
    world.fill(box([5, 0, -9], [20, 1, 9]), blocks.stone);
    world.fill(box([8, 1, -9], [20, 2, 9]), blocks.stone);
    world.fill(box([12, 2, -9], [13, 4, 9]), blocks.stone);
    walker.step(6, { x: 1 });
    expect(walker.position).toEqual([11.7, 2, 0.5].map((value) => expect.closeTo(value, 5)));
    expect(walker.isOnGround).toBe(true);
  });

  test('jumps as high as it is told', () => {
    const { walker } = onFloor();
    walker.step(1);
    const heights = Array.from({ length: 60 }, () => (walker.step(1 / 120, { up: 1 }), walker.position[1]));
    expect(Math.max(...heights)).toBeCloseTo(1.25, 1);
  });

  test('sinks slowly in water, swims up, and climbs out at the bank', () => {
    const { world, blocks, walker } = onFloor();
    world.fill(box([-4, -8, -4], [4, 0, 4]), blocks.water);
    walker.place([0.5, -3, 0.5]);
    walker.step(1);
    expect([walker.isSwimming, Math.round(walker.position[1])]).toEqual([true, -4]);
    walker.step(5, { x: 1, up: 1 });
    expect(walker.position[0]).toBeGreaterThan(6);
  });

  test('waits for the ground to load', async () => {
    const world = new World();
    world.setTerrain({ column: (x, z, out) => out.fillTo(0, RED) });
    const walker = new Walker(world);
    walker.place([0, 5, 0]);
    walker.step(2);
    expect([walker.isWaiting, walker.position[1]]).toEqual([true, 5]);
    await world.load(box([-9, -9, -9], [9, 19, 9]));
    walker.step(2);
    expect(walker.position[1]).toBeCloseTo(0, 5);
  });
});
