// The flags, URL parameters, defaults and files of each release. The package test holds its names and signatures.

import { cpSync, readFileSync } from 'node:fs';
import { afterEach, describe, expect, test, vi } from 'vitest';
import { AIR } from 'voxelight';
import { readWorld } from 'voxelight/formats';
import { stateOf } from 'voxelight/minecraft';
import { buildScene, readScene } from 'voxelight/scene';
import { readArguments } from '../../src/apps/cli/arguments.js';
import { readAddress } from '../../src/apps/ui/address.js';
import { DEFAULT_SETTINGS } from '../../src/renderer/settings.js';
import { Chunk } from '../../src/voxels/chunk.js';
import { bakeSave, cornerOf, expectSameCells, newFolder, saveWorld, visit } from '../support/baking.js';
import { FIXTURE_METADATA, RELEASED_GROUND, RELEASED_MAP_SCENE, releasedWorld } from '../support/fixture-world.js';
import { filesIn, hillSave } from '../support/maps.js';
import { png } from '../support/minecraft-files.js';
import { box, gameWorld } from '../support/worlds.js';

afterEach(() => vi.unstubAllGlobals());

describe('as released at df3fb20', () => {
  test.each([
    ['shot a.vox b.glb -o out', { command: 'shot', inputs: ['a.vox', 'b.glb'], output: 'out', tolerance: 0.001 }],
    ['shot a --output b --size 30x20', { output: 'b', size: [30, 20] }],
    ['shot a -o b --resolution 512 --slice-width 9', { resolution: 512, sliceWidth: 9 }],
    ['shot a -o b --expect c --tolerance 0.5', { expect: 'c', tolerance: 0.5 }],
    ['profile a', { command: 'profile', inputs: ['a'], frames: 20 }],
    ['profile a --frames 3 --json b --trace c --compare d', { frames: 3, json: 'b', trace: 'c', compare: 'd' }],
    ['profile a --size 30×20 --resolution 1 --slice-width 2', { size: [30, 20], resolution: 1, sliceWidth: 2 }],
    ['-h', { help: true }],
    ['--help', { help: true }],
    ['-v', { version: true }],
    ['--version', { version: true }],
  ])('voxelight %s', (line, expected) => expect(readArguments(line.split(' '))).toMatchObject(expected));

  test.each([
    ['seed=pines', { seed: 'pines', world: 'pines' }],
    ['seed=pines&world=home', { seed: 'pines', world: 'home' }],
    ['camera=1,2.5,-3,0,-1,1', { camera: { eye: [1, 2.5, -3], direction: [0, -1, 1] } }],
    ['quality=low&distance=32&time=0', { quality: 'low', distance: 32, time: 0 }],
    ['quality=medium', { quality: 'medium' }],
    ['quality=high&distance=131072&time=24', { quality: 'high', distance: 131_072, time: 24 }],
  ])("the demo's address ?%s", (search, expected) => {
    vi.stubGlobal('location', { search: `?${search}` });
    expect(readAddress()).toMatchObject(expected);
  });

  test("the renderer's settings", () => {
    expect(DEFAULT_SETTINGS).toMatchObject({
      detailDistance: null,
      viewDistance: 16_384,
      background: null,
      fog: true,
      timeOfDay: 10.5,
      minSkyLight: 0,
      animate: true,
      pixelRatio: null,
      occlusionCulling: true,
      freezeCulling: false,
      chunksPerFrame: 32,
      streamingMilliseconds: 4,
      debugView: 'none',
    });
  });
});

describe('as released at 56674f8', () => {
  const FOLDER = 'test/fixtures/56674f8';
  const BUILT = box([-32, -8, -4], [64, 32, 32]);

  test.each([
    ['shot a -o b --slice-height 7 --dimension the_end --cut=-20', { sliceHeight: 7, dimension: 'the_end', cut: -20 }],
    ['shot a -o b --unfinished --pack c --pack d', { unfinished: true, pack: ['c', 'd'] }],
    ['shot a -o b --photo --samples 9', { photo: true, samples: 9 }],
    ['shot a -o b --orthographic --transparent', { orthographic: true, transparent: true }],
    ['profile a --dimension b --cut 3 --unfinished --pack c --slice-height 2', { command: 'profile', cut: 3 }],
    ['bake a -o b --title c --threads 3', { command: 'bake', inputs: ['a'], output: 'b', title: 'c', threads: 3 }],
    ['bake a -o b --surface-only --include-packs', { 'surface-only': true, 'include-packs': true }],
    ['bake a -o b --shard 2/8 --resolution 9', { shard: { index: 2, count: 8 }, resolution: 9 }],
    ['bake --seed a -o b --box=4,5,-1,-2', { seed: 'a', box: box([-1, -(2 ** 30), -2], [4, 2 ** 30, 5]) }],
    ['bake a -o b --box 1,2,3,4,5,6', { box: box([1, 2, 3], [4, 5, 6]) }],
    ['merge a b -o c --threads 2', { command: 'merge', inputs: ['a', 'b'], output: 'c', threads: 2 }],
    ['serve a --port 0', { command: 'serve', inputs: ['a'], port: 0 }],
  ])('voxelight %s', (line, expected) => expect(readArguments(line.split(' '))).toMatchObject(expected));

  test.each([
    ['', { seed: 'voxelight', world: 'voxelight', land: 'riverlands' }],
    ['seed=pines', { land: undefined }],
    ['world=home', { land: undefined }],
    ['seed=pines&land=riverlands', { land: 'riverlands' }],
    ['tiles=https://example.com/tiles', { tiles: 'https://example.com/tiles' }],
    ['mode=map', { mode: 'map' }],
    ['mode=orbit', { mode: 'orbit' }],
    ['mode=fly', { mode: 'fly' }],
    ['mode=walk', { mode: 'walk' }],
  ])('the address ?%s', (search, expected) => {
    vi.stubGlobal('location', { search: `?${search}` });
    expect(readAddress()).toMatchObject(expected);
  });

  test("the renderer's settings", () => {
    const added = { lighting: 'sky', ground: false, sunDirection: null, exposure: 1, ringFade: true, farLamps: true };
    expect(DEFAULT_SETTINGS).toMatchObject(added);
  });

  test('a world file of version 2 opens whole', async () => {
    const bytes = readFileSync(`${FOLDER}/world-v2.voxelight`);
    const [{ world }, original] = [gameWorld(), releasedWorld()];
    world.setTerrain(RELEASED_GROUND);
    readWorld(bytes).restore(world);
    await expectSameCells(world, original, [BUILT]);
    const propsOf = ({ props }) =>
      Array.from(props, (prop) => [prop.toWorld([1, 2, 3]), prop.frame, prop.frames.length, [...prop.model.cells()]]);
    expect([bytes[4], readWorld(bytes).metadata, propsOf(world)]).toEqual([2, FIXTURE_METADATA, propsOf(original)]);
  });

  test('patches of version 1 build, and undo', async () => {
    const [{ world }, { world: untouched }] = [gameWorld(), gameWorld()];
    for (const each of [world, untouched]) each.setTerrain(RELEASED_GROUND);
    world.applyPatch(readFileSync(`${FOLDER}/patch-v1-build.bin`));
    await expectSameCells(world, releasedWorld(), [BUILT]);
    world.applyPatch(readFileSync(`${FOLDER}/patch-v1-undo.bin`));
    await expectSameCells(world, untouched, [BUILT]);
  });

  describe('a map of version 1', () => {
    const REGIONS = [
      [0, 0],
      [-1, 0],
    ];

    test('opens whole', async () => {
      const { world, tiles, view, errors } = await visit(`${FOLDER}/map-v1`);
      const original = await saveWorld(hillSave(REGIONS));
      const readFile = async (name) =>
        name === 'chalk.png' ? png(1, 1, () => [0, 0, 0, 255]) : readFileSync(`test/scenes/${name}`);
      await buildScene(readScene(RELEASED_MAP_SCENE), original, { readFile });
      await expectSameCells(world, original, REGIONS.map(cornerOf));
      const placedIn = ({ props, lights }) => [
        Array.from(props, (prop) => [prop.toWorld([1, 2, 3]), [...prop.model.cells()]]),
        Array.from(lights, ({ position, color }) => [position, color]),
      ];
      expect(placedIn(world)).toEqual(placedIn(original));
      expect([tiles.title, view.settings.timeOfDay, errors]).toEqual(['Released', 17, []]);
      expect(world.textures.sheetOf.has('chalk')).toBe(true);
      expect(world.blockOf(world.findBlock('minecraft:stone')).texture[0]).toContain('pack');
      for (const lod of [1, 2, 3, 4]) {
        const { chunks } = await world.terrain.source.load({ lod, x: -512 >> (5 + lod), z: 0, ys: [0] });
        const column = Array.from({ length: 32 }, (_, y) => Chunk.unpack(chunks[0]).get(0, y, 0));
        const ground = column.findLast((voxel) => voxel !== AIR);
        expect(stateOf(world, ground), `level ${lod}`).toContain('grass_block');
      }
    });

    test('can be baked over', async () => {
      const [save, output] = [newFolder(hillSave(REGIONS)), newFolder()];
      cpSync(`${FOLDER}/map-v1`, output, { recursive: true });
      await bakeSave(save, { output });
      expect(filesIn(output)).toEqual(filesIn((await bakeSave(save)).output));
    });
  });
});
