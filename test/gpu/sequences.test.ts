// Public calls in random orders, some with a wrong argument. Set VITE_SEEDS to try more than the usual few.

import { expect, test } from 'vitest';
import { AIR, History, Model, rgb, VoxelightError } from 'voxelight';
import { Profiler } from 'voxelight/profiler';
import { createRenderer, frames, shoot } from '../support/gpu.js';
import { countDifferent } from '../support/pixels.js';
import { box, mixedVoxels, seeded, standardWorld } from '../support/worlds.js';

const SEEDS = Array.from({ length: Number(import.meta.env.VITE_SEEDS ?? 8) }, (_, index) => index + 1);
const CALLS = 70;
const EFFECTS = ['shadows', 'cloudShadows', 'reflections', 'bloom', 'temporalAntialias', 'ringFade', 'ground'];
const WRONG_ARGUMENTS = [undefined, NaN, -1, 'text', {}, []];
const [GREEN, SAND] = [rgb(0, 200, 0), rgb(220, 200, 120)];
const HILLS = { column: (x, z, out) => out.fillTo(6 * Math.sin(x / 9) * Math.cos(z / 7), GREEN) };
const PLATEAU = { column: (x, z, out) => out.fillTo(x > 0 ? 20 : -10, SAND) };
const POSE = [
  [-20, 30, 26],
  [6, 0, 0],
];

/** For each call: an object, the name of its method, and its arguments. */
function callsFor(renderer, blocks, random, hasGameCalls) {
  const { world, camera } = renderer;
  const pick = (choices) => choices[Math.floor(random() * choices.length)];
  const cell = (reach = pick([12, 40, 200])) =>
    [1, 0.3, 1].map((share) => Math.round((random() * 2 - 1) * reach * share));
  const region = (min = cell()) =>
    box(
      min,
      min.map((value) => value + 1 + Math.floor(random() * 24)),
    );
  const voxel = () => pick([...mixedVoxels(blocks), ...world.blockTypes().slice(-2)]);
  const model = new Model([3, 4, 5]);
  model.fill(box([0, 0, 0], [3, 2, 5]), blocks.bricks);
  const history = new History(world);
  const undoers = [];
  const settings = {
    detailDistance: [16, 32, 48, null, Infinity],
    viewDistance: [1, 24, 64, 200, 800],
    background: [null, [9, 9, 9]],
    fog: [true, false],
    timeOfDay: [0, 10, 17.5],
    minSkyLight: [0, 9],
    animate: [true, false],
    pixelRatio: [null, 2],
    occlusionCulling: [true, false],
    softwareRaster: [null, true, false],
    freezeCulling: [true, false],
    chunksPerFrame: [1, 32, Infinity],
    streamingMilliseconds: [0.1, 4],
    debugView: ['none', 'none', 'rings', 'overdraw'],
  };
  if (renderer.quality === 'medium') for (const effect of EFFECTS) settings[effect] = [true, true, false];
  const change = (name) => {
    const next = { ...renderer.settings, [name]: pick(settings[name]) };
    // Hundreds of blocks at full detail would only make the test slow.
    if ((next.detailDistance ?? 96) > 48) next.viewDistance = Math.min(next.viewDistance, 64);
    return [renderer, 'configure', next];
  };
  const other = {
    addPass: () => undoers.push(renderer.addPass(({ beginRenderPass }) => beginRenderPass().end())),
    createVolume(options) {
      const volume = renderer.createVolume(options);
      undoers.push(() => volume.destroy());
    },
    profile() {
      const profiler = new Profiler(renderer);
      profiler[pick(['meshAgain', 'lightAgain', 'reset'])]();
      undoers.push(() => profiler.destroy());
    },
    undoOne: () => undoers.splice(Math.floor(random() * undoers.length), 1)[0]?.(),
    moveProp: () => Object.assign(pick([...world.props]) ?? {}, { position: cell(12) }),
    removeProp: () => pick([...world.props])?.remove(),
    resize: () => Object.assign(renderer.canvas, { width: pick([0, 48, 64]), height: 36 }),
    transact: () => history.transact(() => world.fill(region(), voxel())),
    frames,
  };
  const often = [
    () => [world, 'setTerrain', pick([null, HILLS, PLATEAU])],
    () => change('detailDistance'),
    () => change('viewDistance'),
    () => change(pick(Object.keys(settings))),
    () => [camera, 'lookAt', cell(), cell()],
    () => [renderer, 'render'],
    () => [renderer, 'settled'],
    () => [world, 'fill', region(), voxel()],
  ];
  const seldom = [
    () => [world, 'set', ...cell(), voxel()],
    () => [world, 'fill', box([-999, -99, -999], [0, 99, 999]), world.terrain ? NaN : AIR],
    () => [world, 'fillSphere', cell(), random() * 9, voxel()],
    () => [world, 'fillLine', cell(), cell(), voxel()],
    () => [world, 'paste', model, cell(), { quarterTurns: pick([0, 1]) }],
    () => [world, pick(['load', 'unload', 'isLoaded', 'copy', 'boundsIn']), region()],
    () => [world, 'raycast', cell(), cell()],
    () => [world, 'sweep', region(), cell(12)],
    () => [world, 'addProp', model, { position: cell(12) }],
    () => [
      world,
      'defineBlock',
      { name: `block ${pick([1, 2, 3])}`, color: [200, 0, 200], light: [pick([0, 9]), 0, 0] },
    ],
    () => [world, 'defineTexture', `texture ${pick([1, 2])}`, new ImageData(32, 32)],
    () => [world, pick(['findBlock', 'blockOf']), voxel()],
    () => [history, pick(['undo', 'redo', 'clear'])],
    () => [camera, 'frame', region()],
    () => [renderer, pick(['capture', 'stats', 'start', 'stop', 'invalidate'])],
    () => [renderer, pick(['readMesh', 'readLight']), region()],
    () => [renderer, 'averageColorOf', voxel()],
    () => [renderer, 'setDevice', renderer.device],
    () => [other, 'createVolume', { size: [32, 32, 64] }],
    () => [other, pick(['addPass', 'profile', 'undoOne', 'undoOne'])],
    () => [other, pick(['moveProp', 'removeProp', 'resize', 'transact'])],
    () => [other, 'frames', 2],
  ];
  const patches = [];
  if (hasGameCalls) world.on('change', (made) => patches.length < 9 && patches.push(made.patch));
  const layer = () => ({ palette: [AIR, GREEN], indices: new Uint8Array(32 ** 3).fill(1, 0, 1024) });
  const forGames = [
    () => [
      world,
      'setSource',
      pick([null, { bounds: box([-64, -32, -64], [64, 32, 64]), levels: pick([1, 3]), load: layer }]),
    ],
    () => [world, pick(['invalidate', 'read']), region()],
    () => [world, 'write', box([0, 0, 0], [32, 32, 32]), layer()],
    () => [world, 'applyPatch', pick(patches)?.()],
    () => [world, 'fill', region(), world.turn(voxel(), pick(['x', 'y', 'z']))],
    () => [world, 'variant', voxel(), pick([{ level: 3 }, { liquid: blocks.water }, { front: '-x' }])],
    () => [world, 'liquidAt', cell()],
    () => [world, 'defineTint', 'tint', () => [9, 99, 199]],
    () => [world, 'addLight', { position: cell(12) }],
    () => [pick([...world.lights]) ?? world.addLight(), 'remove'],
    () => [camera, 'project', cell(), 1],
  ];
  if (hasGameCalls) seldom.push(...forGames, ...forGames);
  return Array.from({ length: CALLS }, () => () => {
    const [target, method, ...args] = pick(random() < 0.5 ? often : seldom)();
    const mayBeWrong = args.length > 0 && method !== 'defineTexture';
    if (mayBeWrong && random() < 0.1) args[Math.floor(random() * args.length)] = pick(WRONG_ARGUMENTS);
    return { method, result: (async () => target[method](...args))() };
  });
}

async function expectFreshPicture(renderer) {
  const fresh = await createRenderer(renderer.world, {
    size: [64, 36],
    quality: renderer.quality,
    ...renderer.settings,
  });
  expect(countDifferent(await shoot(renderer, ...POSE), await shoot(fresh, ...POSE))).toBe(0);
}

// Sequence 44 leaves a prop in light that a volume has kept from before the terrain was taken away. Odd
// sequences also have the calls that games make.
test.each([
  ...[...new Set([...SEEDS, 44])].map((seed) => [seed, 'low']),
  ...SEEDS.slice(0, SEEDS.length / 2).map((seed) => [100 + seed, 'medium']),
])('sequence %d at %s throws only VoxelightErrors, and ends as a fresh renderer would', async (seed, quality) => {
  const { world, blocks } = standardWorld();
  world.setTerrain(HILLS);
  const random = seeded(seed);
  const renderer = await createRenderer(world, { size: [64, 36], quality, detailDistance: 16, viewDistance: 200 });
  await shoot(renderer, ...POSE);
  const waiting: Promise<unknown>[] = [];
  const problems = [];
  for (const call of callsFor(renderer, blocks, random, seed % 2 === 1)) {
    const { method, result } = call();
    waiting.push(
      result.catch((error) => error instanceof VoxelightError || problems.push(`${method}: ${error.stack}`)),
    );
    // The others overlap with the calls that follow.
    if (random() < 0.7) await waiting.at(-1);
  }
  await Promise.all(waiting);
  expect(problems).toEqual([]);

  renderer.stop();
  renderer.time = 0;
  Object.assign(renderer.canvas, { width: 64, height: 36 });
  renderer.configure({
    freezeCulling: false,
    debugView: 'none',
    viewDistance: Math.max(64, renderer.settings.viewDistance),
  });
  await expectFreshPicture(renderer);
});

test.each([
  ['taking the terrain away', ({ world }) => world.setTerrain(null)],
  ['other terrain', ({ world }) => world.setTerrain(PLATEAU)],
  ['a much shorter view', (renderer) => renderer.configure({ viewDistance: 40 })],
  ['endless detail', (renderer) => (renderer.world.setTerrain(null), renderer.configure({ detailDistance: Infinity }))],
])('%s, with coarse chunks on screen, gives the picture of a fresh renderer', async (_, change) => {
  const { world, blocks } = standardWorld();
  world.setTerrain(HILLS);
  for (const x of [0, 300]) world.fill(box([x - 9, -12, -9], [x + 9, 9, 9]), blocks.bricks);
  const renderer = await createRenderer(world, { size: [64, 36], detailDistance: 48, viewDistance: 800 });
  renderer.createVolume({ size: [64, 64, 64] });
  await shoot(renderer, ...POSE);
  change(renderer);
  renderer.render();
  await expectFreshPicture(renderer);
});
