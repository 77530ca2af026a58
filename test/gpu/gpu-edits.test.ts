import fc from 'fast-check';
import { expect, test, vi } from 'vitest';
import { AIR, History, rgb, World } from 'voxelight';
import { createRenderer, device, newDevice } from '../support/gpu.js';
import { box, seeded } from '../support/worlds.js';

const [SAND, ROCK] = [rgb(220, 190, 90), rgb(90, 90, 90)];
const SINK = 'fn cell(at: vec3i) -> u32 { return voxelAt(at + vec3i(0, 1, 0)); }';
const filling = (voxel) => ({ code: `fn cell(at: vec3i) -> u32 { return ${voxel}u; }` });

function* cellsIn({ min, max }) {
  for (let y = min[1]; y < max[1]; y++)
    for (let z = min[2]; z < max[2]; z++) for (let x = min[0]; x < max[0]; x++) yield [x, y, z];
}
const voxelsIn = (world, cells) => Array.from(cellsIn(cells), (cell) => world.get(...cell));

/** The oracle: every cell of the box gets the rule's result for the last step's world. */
function applyOnCpu(world, cells, steps, rule) {
  for (let step = 0; step < steps; step++) {
    const next = Array.from(cellsIn(cells), (cell) => [...cell, rule(...cell, step)]);
    for (const cell of next) world.set(...cell);
  }
}

test('steps give what the same rule gives on the CPU, across chunks, and read the world outside the box', async () => {
  const [world, twin] = [new World(), new World()];
  const renderer = await createRenderer(world);
  const code = `fn cell(at: vec3i) -> u32 {
    let other = voxelAt(at + vec3i(uniforms.offset) * select(1, -1, stepNumber % 3u == 2u));
    return select(voxelAt(at), other, ((at.x + at.z + i32(stepNumber)) & 3) != 0);
  }`;
  const triple = (min, max) => fc.array(fc.integer({ min, max }), { minLength: 3, maxLength: 3 });
  const property = fc.asyncProperty(
    triple(-12, 2),
    triple(1, 14),
    triple(-3, 3),
    fc.integer({ min: 1, max: 20 }),
    async (min, size, offset, steps) => {
      const random = seeded(steps);
      const around = box([-16, -16, -16], [20, 20, 20]);
      const start = {
        palette: [AIR, SAND, ROCK, rgb(1, 2, 3, { alpha: 128 })],
        indices: Uint8Array.from({ length: 36 ** 3 }, () => random() * 4),
      };
      for (const each of [world, twin]) each.write(around, start);
      const cells = box(
        min,
        min.map((value, axis) => value + size[axis]),
      );
      await renderer.editOnGpu(cells, { code, steps, uniforms: { offset } });
      applyOnCpu(twin, cells, steps, (x, y, z, step) => {
        const sign = (x + z + step) & 3 ? (step % 3 === 2 ? -1 : 1) : 0;
        return twin.get(x + offset[0] * sign, y + offset[1] * sign, z + offset[2] * sign);
      });
      expect(voxelsIn(world, around).join()).toBe(voxelsIn(twin, around).join());
    },
  );
  await fc.assert(property, { seed: 30, numRuns: 8 });
});

test('the result is one change of just the cells that differ, which undo and patches take, over terrain too', async () => {
  const [world, other] = [new World(), new World()];
  for (const each of [world, other]) each.setTerrain({ column: (x, z, out) => out.fillTo(4, ROCK) });
  const renderer = await createRenderer(world);
  const [history, changes, cells] = [new History(world), [], box([500, 0, 500], [564, 64, 564])];
  world.on('change', (change) => changes.push(change));
  await expect(history.transact(() => renderer.editOnGpu(cells, { code: SINK }))).resolves.toBeUndefined();
  await Promise.all([world.load(cells), other.load(cells)]);
  expect(changes.map((change) => [...change.cells()].length)).toEqual([64 * 64]);
  other.applyPatch(changes[0].patch());
  expect([world, other].map((each) => [each.get(510, 2, 510), each.get(510, 3, 510)])).toEqual([[ROCK, AIR], [ROCK, AIR]]); // prettier-ignore
  expect([history.undo(), world.get(510, 3, 510), history.canUndo]).toEqual([true, ROCK, false]);
});

test('a small change in a large box reads little back', async () => {
  const world = new World();
  const renderer = await createRenderer(world);
  world.set(5, 50, 5, SAND);
  const created = vi.spyOn(device, 'createBuffer');
  await renderer.editOnGpu(box([0, 0, 0], [64, 64, 64]), { code: SINK, steps: 3 });
  const readSizes = created.mock.calls.flatMap(([{ usage, size }]) => (usage & GPUBufferUsage.MAP_READ ? size : []));
  created.mockRestore();
  expect([world.get(5, 50, 5), world.get(5, 47, 5), readSizes.length]).toEqual([AIR, SAND, 1]);
  expect(readSizes[0]).toBeLessThan(2 ** 14);
});

test('an edit made at any moment meanwhile is kept, and calls build on each other in order', async () => {
  const world = new World();
  const renderer = await createRenderer(world);
  let [isDone, count] = [false, 0];
  const filled = renderer.editOnGpu(box([0, 0, 0], [4096, 1, 2]), filling(SAND)).finally(() => (isDone = true));
  for (; !isDone; await new Promise((resolve) => setTimeout(resolve, count > 20 ? 5 : 0)))
    world.set(count++, 0, 0, ROCK);
  await filled;
  expect(voxelsIn(world, box([0, 0, 0], [count + 1, 1, 1]))).toEqual([...Array(count).fill(ROCK), SAND]);

  world.set(0, 9, 9, SAND);
  await Promise.all([1, 2, 3].map(() => renderer.editOnGpu(box([0, 0, 9], [1, 10, 10]), { code: SINK })));
  expect(voxelsIn(world, box([0, 6, 9], [1, 10, 10]))).toEqual([SAND, AIR, AIR, AIR]);
});

test.each([
  [
    [4, 4, 4],
    { code: `fn cell(at: vec3i) -> u32 { return select(${SAND}u, 77u, all(at == vec3i(1, 2, 3))); }` },
    'unknown-voxel',
    '[1, 2, 3]',
  ],
  [[4, 4, 4], { code: 'fn cell(at: vec3i) -> u32 {\n  return sand;\n}' }, 'invalid-shader', 'line 2'],
  [[4, 4, 4], { code: 'fn other() {}' }, 'invalid-shader', 'must have `fn cell'],
  [[256, 129, 256], filling(SAND), 'limit-exceeded', '256×129×256'],
  [[4097, 1, 1], filling(SAND), 'limit-exceeded', '4096 along a side'],
  [[4, 4, 4], { ...filling(SAND), steps: 1.5 }, 'invalid-argument', 'steps'],
  [[4, 4, 4], undefined, 'invalid-argument', 'code'],
])(
  'a box of %j with %j is refused, changes nothing, and holds up no later edit',
  async (size, options, code, message) => {
    const world = new World();
    const renderer = await createRenderer(world);
    const refused = renderer.editOnGpu(box([0, 0, 0], size), options);
    await expect(refused).rejects.toMatchObject({ code, message: expect.stringContaining(message) });
    expect(world.boundsIn(box([0, 0, 0], size))).toBeNull();
    await renderer.editOnGpu(box([0, 0, 0], [1, 1, 1]), filling(ROCK));
    expect(world.get(0, 0, 0)).toBe(ROCK);
  },
);

test('the largest box works', async () => {
  const world = new World();
  const renderer = await createRenderer(world);
  const cells = box([-128, 0, -128], [128, 128, 128]);
  await renderer.editOnGpu(cells, filling(ROCK));
  expect([world.boundsIn(box([-200, -9, -200], [200, 200, 200])), world.read(cells).indices.includes(0)]).toEqual([
    cells,
    false,
  ]);
});

test('a lost device gives an error, and changes nothing', async () => {
  const [world, own] = [new World(), await newDevice()];
  const renderer = await createRenderer(world, { device: own });
  renderer.on('devicelost', async () => renderer.setDevice(await newDevice()));
  const cells = box([0, 0, 0], [2, 2, 2]);
  await renderer.editOnGpu(box([5, 0, 0], [6, 1, 1]), filling(SAND));
  const lost = renderer.editOnGpu(cells, filling(SAND));
  own.destroy();
  await expect(lost).rejects.toMatchObject({ code: 'device-lost' });
  expect(world.boundsIn(cells)).toBeNull();
  await renderer.editOnGpu(cells, filling(ROCK));
  expect(world.get(1, 1, 1)).toBe(ROCK);
});
