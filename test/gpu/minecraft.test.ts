import { expect, test, vi } from 'vitest';
import { World } from 'voxelight';
import { openSave, readSchematic } from 'voxelight/minecraft';
import { pathTrace } from 'voxelight/photo';
import { factsOf, gameBlockNames } from '../../src/minecraft/game/facts.js';
import { createRenderer, expectReference, shoot } from '../support/gpu.js';
import { gameChunk, nbt, pack, png, region, SCHEMATICS } from '../support/minecraft-files.js';
import { averageOf, countDifferent, pixelsIn } from '../support/pixels.js';
import { showcase } from '../support/showcase.js';
import { box, cellsIn } from '../support/worlds.js';

test('one block of each kind has its look', async () => {
  const kinds = [
    ...new Map(
      gameBlockNames().map((name) => [factsOf(name).bulk === 'opaque' ? name.slice(-3) : name.split('_').at(-1), name]),
    ).values(),
  ];
  const stateAt = (x, y, z) =>
    y === 0 ? 'smooth_stone' : x % 2 && z % 2 ? kinds[(z >> 1) * 20 + (x >> 1)] : undefined;
  const world = new World();
  world.paste(
    await readSchematic(nbt(SCHEMATICS.sponge([41, 2, Math.ceil(kinds.length / 20) * 2 + 1], stateAt)), world),
    [0, 0, 0],
  );
  const renderer = await createRenderer(world, { size: [900, 340], animate: false, timeOfDay: 13 });
  renderer.camera.fov = 13.5;
  await expectReference('minecraft-blocks', await shoot(renderer, [18, 44, -52], [20.5, 0, 9.5]));
});

test('signs, banners, heads, still things and redstone have their looks', async () => {
  const world = new World();
  world.paste(await readSchematic(showcase(), world), [0, 0, 0]);
  const renderer = await createRenderer(world, { size: [800, 440], animate: false, sunDirection: [0.4, 0.8, 0.7] });
  renderer.camera.fov = 30;
  await expectReference('minecraft-things', await shoot(renderer, [5, 7.5, 15], [5, 2.2, 3]));
});

test.each(['cube', 'shape'])(
  "a pack's several models of a %s are picked by position and by weight, alike in a photo",
  async (form) => {
    const colors = { red: [255, 0, 0, 255], blue: [0, 0, 255, 255] };
    const faces = Object.fromEntries(
      ['north', 'east', 'south', 'west', 'up', 'down'].map((side) => [side, { texture: '#all', cullface: side }]),
    );
    const files = Object.entries(colors).flatMap(([name, color]) => [
      [
        `minecraft/models/${name}.json`,
        { textures: { all: name }, elements: [{ from: [0, 0, 0], to: [16, form === 'cube' ? 16 : 8, 16], faces }] },
      ],
      [`minecraft/textures/${name}.png`, png(1, 1, () => color)],
    ]);
    const variants = { '': [{ model: 'red', weight: 3 }, { model: 'blue' }] };
    const packs = [pack({ ...Object.fromEntries(files), 'minecraft/blockstates/stone.json': { variants } })];
    const world = new World();
    world.paste(
      await readSchematic(nbt(SCHEMATICS.sponge([24, 1, 24], () => 'stone')), world, { packs }),
      [20, 0, -12],
    );
    const renderer = await createRenderer(world, { size: [96, 96], fog: false, timeOfDay: 12 });
    renderer.camera.orthographicHeight = 24;
    const frame = await shoot(renderer, [32, 40, 0.001], [32, 0, 0]);
    const cellsOf = ({ data }) =>
      Array.from(
        { length: 24 * 24 },
        (_, cell) => ((Math.floor(cell / 24) * 4 + 2) * 96 + (cell % 24) * 4 + 2) * 4,
      ).map((at) => data[at] > data[at + 2]);
    const isRed = cellsOf(frame);
    expect(isRed.filter(Boolean).length / isRed.length).toBeCloseTo(0.75, 1);
    expect(isRed.filter((red, cell) => red !== isRed[cell + 1]).length).toBeGreaterThan(150);
    expect(cellsOf(await pathTrace(renderer, { samples: 2, bounces: 1, denoise: false }))).toEqual(isRed);
  },
);

test.each(['a block', 'a prop', 'a photo'])(
  'in %s, an element with light_emission glows at night, and the rest stays dark',
  async (form) => {
    const cube = (texture, more) => ({
      from: [0, 0, 0],
      to: [16, 16, 16],
      faces: { south: { texture }, up: { texture } },
      ...more,
    });
    const files = pack({
      'minecraft/blockstates/gold_ore.json': { variants: { '': { model: 'ore' } } },
      'minecraft/models/ore.json': {
        textures: { rock: 'rock', vein: 'vein' },
        elements: [cube('#rock'), cube('#vein', { light_emission: 15 })],
      },
      'minecraft/textures/rock.png': png(1, 1, () => [200, 200, 200, 255]),
      // The left half is a hole.
      'minecraft/textures/vein.png': png(2, 2, (x) => [250, 200, 40, x * 255]),
    });
    const world = new World();
    const model = await readSchematic(nbt(SCHEMATICS.sponge([2, 1, 1], (x) => ['gold_ore', 'iron_block'][x])), world, {
      packs: [files],
    });
    if (form === 'a prop') world.addProp(model);
    else world.paste(model, [0, 0, 0]);
    const renderer = await createRenderer(world, { size: [64, 32], timeOfDay: 0, background: [0, 0, 0], fog: false });
    renderer.camera.orthographicHeight = 1;
    const frame = await shoot(renderer, [1, 0.5, 5], [1, 0.5, 0]);
    const image = form === 'a photo' ? await pathTrace(renderer, { samples: 2, bounces: 1 }) : frame;
    const [rock, vein, iron] = [0.05, 0.3, 0.6].map((left) =>
      averageOf(pixelsIn(image, [left, 0.2, left + 0.15, 0.8])),
    );
    expect(vein[0]).toBeGreaterThan(220);
    expect(vein[2]).toBeLessThan(vein[0] - 60);
    expect(Math.max(rock[0], iron[0])).toBeLessThan(110);
  },
);

/** Hills with trees beside a lake, in two biomes. */
function land(x, y, z) {
  const height = Math.round(14 + 5 * Math.sin(x / 17) + 4 * Math.cos(z / 13));
  if (y < height) return y < height - 1 ? 'stone' : height < 13 ? 'sand' : 'grass_block[snowy=false]';
  if (y < 12) return 'water[level=0]';
  const [dx, dz] = [x, z].map((value) => Math.abs((value % 12) - 6));
  if (14 + 5 * Math.sin((x - (x % 12) + 6) / 17) + 4 * Math.cos((z - (z % 12) + 6) / 13) < 15) return undefined;
  return Math.hypot(dx, dz, y - height - 5) < 2.8
    ? 'oak_leaves'
    : dx + dz === 0 && y < height + 4
      ? 'oak_log[axis=y]'
      : undefined;
}

test('a save is drawn with its biomes and far rings, in workers as on the page itself', async () => {
  const chunks = cellsIn(box([0, 0, 0], [8, 1, 8])).map(([x, , z]) => ({
    position: [x, z],
    root: gameChunk([x, z], land, { ys: [0, 1], biome: x + z < 6 ? 'forest' : 'savanna' }),
  }));
  const save = await openSave(new Blob([region(chunks)]));
  const draw = async () => {
    const world = new World();
    await save.attach(world);
    return shoot(
      await createRenderer(world, { size: [320, 180], detailDistance: 40, viewDistance: 512, animate: false }),
      [6, 42, 6],
      [50, 10, 50],
    );
  };
  const posts = vi.spyOn(Worker.prototype, 'postMessage');
  const inWorkers = await draw();
  expect(posts).toHaveBeenCalled();
  await expectReference('minecraft-save', inWorkers);

  vi.stubGlobal('Worker', undefined);
  expect(countDifferent(await draw().finally(() => (vi.unstubAllGlobals(), posts.mockRestore())), inWorkers)).toBe(0);
});
