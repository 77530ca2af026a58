import { existsSync, readFileSync, rmSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { unzipSync } from 'fflate';
import { describe, expect, test, vi } from 'vitest';
import { World } from 'voxelight';
import { stateOf } from 'voxelight/minecraft';
import { buildScene, readScene } from 'voxelight/scene';
import { openTiles } from 'voxelight/tiles';
import { describeSkipped } from '../../src/apps/cli/progress.js';
import { hashOf } from '../../src/maps/bake/hashes.js';
import { listFiles } from '../../src/maps/disk/lazy-files.js';
import { cellsOfChunk } from '../../src/voxels/cells.js';
import { Chunk } from '../../src/voxels/chunk.js';
import {
  bakeSave,
  bakeScene,
  cellsIn,
  cornerOf,
  expectSameCells,
  mergeInto,
  newFolder,
  REGIONS,
  root,
  saveWorld,
  visit,
} from '../support/baking.js';
import { filesIn, hillAt, hillSave, square, writeFiles } from '../support/maps.js';
import { gameChunk, nbt, pack, png, region, regionOf } from '../support/minecraft-files.js';
import { NO_SAMPLES } from '../support/sample-tests.js';
import { MINECRAFT_FOLDER } from '../support/samples.js';
import { box } from '../support/worlds.js';

describe('the format', () => {
  test('the map of format version 1 still opens, whole', async () => {
    const { world, tiles } = await visit('test/fixtures/map-v1');
    expect(tiles.title).toBe('Version 1');
    const original = await saveWorld(
      hillSave([
        [0, 0],
        [-1, 0],
      ]),
    );
    await buildScene(readScene(JSON.parse(readFileSync('test/fixtures/map-v1/edits.json', 'utf8'))), original);
    await expectSameCells(
      world,
      original,
      [
        [0, 0],
        [-1, 0],
      ].map(cornerOf),
    );
    expect([world.props.size, world.lights.size]).toEqual([1, 1]);
  });

  test('a newer map, a missing one and a wrong address are refused with the cause', async () => {
    const newer = newFolder({ 'tiles/map.json': '{ "format": "voxelight-tiles", "version": 2 }' });
    await expect(visit(newer)).rejects.toMatchObject({ code: 'newer-file' });
    await expect(bakeSave(newFolder(hillSave([[0, 0]])), { output: newer })).rejects.toMatchObject({
      code: 'newer-file',
    });
    await expect(visit(newFolder())).rejects.toThrow(/no map at/);
    await expect(openTiles(7)).rejects.toMatchObject({ code: 'invalid-argument' });
  });
});

describe('every cell comes back', () => {
  test.each([true, false])('of a save (Range: %s)', async (hasRange) => {
    const files = hillSave(REGIONS);
    const { world, view, tiles, host } = await visit((await bakeSave(newFolder(files))).output, { hasRange });
    await expectSameCells(world, await saveWorld(files), REGIONS.map(cornerOf));
    expect(tiles.bounds).toEqual(box([-512, 0, -1536], [1568, 16, 2592]));
    expect(view.target).toEqual([8.5, 14, 8.5]);
    const paths = host.requests.map(({ path }) => path);
    if (!hasRange) expect(paths).toEqual([...new Set(paths)]);
  });

  test('of a real save', async ({ skip }) => {
    const folder = join(MINECRAFT_FOLDER, 'worlds/landscape-1.18');
    if (!existsSync(folder)) skip(NO_SAMPLES);
    const original = await saveWorld(
      Object.fromEntries((await listFiles(folder)).map(({ path, place }) => [path, readFileSync(place)])),
    );
    const { world } = await visit((await bakeSave(folder, { box: box([-48, -64, -48], [48, 320, 48]) })).output);
    await expectSameCells(world, original, [box([-48, -64, -48], [48, 160, 48])]);
  });

  test('of a save whose sections are out of order, apart, or there twice', async () => {
    const stateAt = (x, y, z) => ((x + y * 3 + z * 5) % 7 === 0 ? 'air' : y % 16 < 9 ? 'stone' : 'dirt');
    const files = { 'region/r.0.0.mca': regionOf(square(1, 1, 2), stateAt, { ys: [4, -3, 0, 1, 0] }) };
    const { world } = await visit((await bakeSave(newFolder(files))).output);
    await expectSameCells(world, await saveWorld(files), [box([0, -64, 0], [64, 96, 64])]);
  });

  test('of a save from before 1.13, whose fences join across regions', async () => {
    const stateAt = (_x, y, z) => (y === 0 ? '1:0' : y === 1 && z === 3 ? '85:0' : 'air');
    const files = Object.fromEntries(
      [0, -1].map((x) => [`region/r.${x}.0.mca`, regionOf([[x, 0]], stateAt, { version: 1343 })]),
    );
    const { world } = await visit((await bakeSave(newFolder(files))).output);
    await expectSameCells(world, await saveWorld(files), [box([-16, 0, 0], [16, 4, 16])]);
    expect(stateOf(world, world.get(0, 1, 3))).toContain('west=true');
  });

  test.each(['blocks', 'free-colours', 'models-and-liquids', 'props', 'point-lights'])(
    'of the scene %s',
    async (name) => {
      const scene = JSON.parse(readFileSync(`test/scenes/${name}.json`, 'utf8'));
      const original = new World();
      await buildScene(readScene(scene), original, {
        readFile: async (file) => readFileSync(join('test/scenes', file)),
      });
      const { world, view } = await visit((await bakeScene(scene, 'test/scenes')).output);
      await expectSameCells(world, original, [box([-48, -16, -48], [48, 48, 48])]);
      const describe = (one) => ({
        blocks: one.blockTypes().map((voxel) => one.blockOf(voxel)),
        textures: new Set(one.textures.sheetOf.keys()),
        props: [...one.props].map(({ position, model }) => [position, model.size]),
        lights: [...one.lights].map(({ position, color }) => [position, color]),
      });
      expect(describe(world)).toEqual(describe(original));
      if (scene.camera) expect(view).toMatchObject(scene.camera);
    },
  );

  test.each([
    [-40, -30],
    [-300, -2100],
    [900, -300],
  ])('of generated terrain with edits at %i, %i, and none outside the box', async (x, z) => {
    const fills = [
      { min: [x, -40, z], max: [x + 5, 400, z + 5], voxel: 'air' },
      { at: [x + 9, 900, z], voxel: 'stairsEast', up: '-y' },
    ];
    const [scene, area] = [{ terrain: { seed: 'pines' }, fills }, box([x - 3, -256, z - 3], [x + 60, 928, z + 40])];
    const original = new World();
    await buildScene(readScene(scene), original);
    const { world, tiles } = await visit((await bakeScene(scene, root, { box: area })).output);
    await expectSameCells(world, original, [area]);
    expect(tiles.bounds).toEqual(box(area.min, [area.max[0], 901, area.max[2]]));
  });
});

test('each coarse level has the ground, also those above the top one', async () => {
  const stateAt = (_x, y) => (y < 9 ? 'stone' : y === 9 ? 'grass_block[snowy=false]' : y === 10 ? 'poppy' : 'air');
  const files = { 'region/r.0.0.mca': regionOf(square(0, 0, 8), stateAt) };
  const { world } = await visit((await bakeSave(newFolder(files))).output);
  for (let lod = 1; lod <= 7; lod++) {
    const top = Math.round(10 / 2 ** lod) - 1;
    const { chunks } = await world.terrain.source.load({ lod, x: 0, z: 0, ys: [top >> 5, (top + 1) >> 5] });
    const [ground, above] = chunks.map((chunk, at) => Chunk.unpack(chunk).get(0, top + at, 0));
    expect([stateOf(world, ground), above], `level ${lod}`).toEqual(['minecraft:grass_block[snowy=false]', 0]);
  }
});

test('a coarse level keeps an open cave and the lamps near the surface, but no sealed cave and no small blocks', async () => {
  const stateAt = (x, y, z) => {
    const isRoom = y >= 4 && y < 8 && z >= 8 && z < 16 && x % 16 >= 4 && x % 16 < 12;
    const isShaft = y >= 4 && x >= 20 && x < 24 && z >= 8 && z < 12;
    if (isRoom || isShaft) return x === 6 && y === 4 && z === 10 ? 'torch' : 'air';
    return y < 24 ? 'stone' : y > 24 ? 'air' : x === 3 && z === 5 ? 'torch' : 'poppy';
  };
  const files = { 'region/r.1.0.mca': regionOf(square(32, 0, 2), (x, y, z) => stateAt(x - 512, y, z), { ys: [0, 1] }) };
  const { world } = await visit((await bakeSave(newFolder(files))).output);
  const { chunks, lamps } = await world.terrain.source.load({ lod: 1, x: 8, z: 0, ys: [0] });
  const stateNear = (x, y, z) => stateOf(world, Chunk.unpack(chunks[0]).get(x >> 1, y >> 1, z >> 1));
  expect({
    sealed: stateNear(8, 6, 14),
    open: stateNear(26, 6, 14),
    roof: stateNear(26, 12, 14),
    flowers: stateNear(8, 24, 24),
  }).toEqual({ sealed: 'minecraft:stone', open: null, roof: 'minecraft:stone', flowers: null });
  expect(lamps.map(([x, y, z, voxel]) => [x, y, z, stateOf(world, voxel)])).toEqual([[515, 24, 5, 'minecraft:torch']]);
});

describe('a save has the same far rings opened directly as baked', () => {
  /** A column of chunks, with blocks by their states. */
  async function ringIn(world, lod, x, z) {
    const { chunks, lamps = [], waterOffset } = await world.terrain.source.load({ lod, x, z, ys: [-2, -1, 0, 1, 2] });
    const nameOf = (voxel) => `${stateOf(world, voxel & 0xffff)} in shade ${voxel >>> 16}`;
    const cells = chunks.map((packed) => {
      const { palette, indices } = cellsOfChunk(Chunk.unpack(packed));
      const names = palette.map(nameOf);
      return hashOf(Array.from(indices, (index) => names[index]).join());
    });
    return { cells, waterOffset, lamps: lamps.map(([x, y, z, voxel]) => `${x} ${y} ${z} ${nameOf(voxel)}`).sort() };
  }

  async function expectSameRings(files, [blockX, blockZ]) {
    const [live, { world: baked }] = [await saveWorld(files), await visit((await bakeSave(newFolder(files))).output)];
    for (let lod = 1; lod <= 4; lod++) {
      const place = [lod, blockX >> (5 + lod), blockZ >> (5 + lod)];
      const ring = await ringIn(live, ...place);
      expect(new Set(ring.cells).size, `LOD ${lod}`).toBeGreaterThan(1);
      expect(ring, `LOD ${lod}`).toEqual(await ringIn(baked, ...place));
    }
  }

  test('with hills, a lake, caves, thin walls and lamps', () => {
    const stateAt = (x, y, z) => {
      const height = Math.round(20 + 6 * Math.sin(x / 9) + 5 * Math.cos(z / 7));
      if (y < height) return Math.hypot((x & 15) - 8, y - 8, (z & 15) - 8) < 4 ? 'air' : 'stone';
      if (y < 17) return 'water[level=0]';
      if (x % 11 === 0 && y < height + 6) return 'oak_planks';
      return y === height && (x * 7 + z) % 53 === 0 ? 'torch' : 'air';
    };
    // With the far region, the map has tiles of its own up to level 4.
    const files = {
      'region/r.-1.0.mca': regionOf(square(-5, 0, 5), stateAt, { ys: [0, 1, 2] }),
      'region/r.2.0.mca': regionOf([[64, 0]], stateAt),
    };
    return expectSameRings(files, [-1, 0]);
  });

  test('and past the LOD where a cell is one game chunk, its lamps stay where they are', async () => {
    const stateAt = (x, y, z) => (y < 40 ? 'stone' : y === 40 && x % 16 === 0 && z % 16 === 5 ? 'torch' : 'air');
    const world = await saveWorld({ 'region/r.-1.0.mca': regionOf(square(-2, 0, 2), stateAt, { ys: [0, 1, 2] }) });
    const { chunks, lamps } = await world.terrain.source.load({ lod: 5, x: -1, z: 0, ys: [0] });
    const stateNear = (x, y) => stateOf(world, Chunk.unpack(chunks[0]).get(x, y, 0));
    expect([stateNear(31, 0), stateNear(31, 1), stateNear(30, 0)]).toEqual(['minecraft:stone', null, null]);
    expect(lamps.map((lamp) => lamp.slice(0, 3))).toEqual([[-16, 40, 21]]);
  });
});

describe('a host that misbehaves', () => {
  test.each(['refuse', 'stall', 'cut', 'flip', 'page'])('"%s" is reported, and tried again', async (trouble) => {
    const files = hillSave([[0, 0]]);
    const seen = new Set();
    const fault = (path) => (/\/1\//.test(path) || seen.has(path) ? 20 : (seen.add(path), trouble));
    const { world, errors } = await visit(
      (await bakeSave(newFolder(files))).output,
      { fault },
      { timeoutSeconds: 0.5 },
    );
    await expectSameCells(world, await saveWorld(files), [cornerOf([0, 0])]);
    expect(errors[0]).toMatchObject({
      code: 'source-failed',
      message: expect.stringMatching(trouble === 'page' ? /a web page in place of/ : /503|nothing came|damaged/),
    });
  });

  test('Range requests that fail in the cache go round it, with no error', async () => {
    const files = hillSave([[0, 0]]);
    const { world, errors } = await visit((await bakeSave(newFolder(files))).output, { fault: () => 'cache' });
    await expectSameCells(world, await saveWorld(files), [cornerOf([0, 0])]);
    expect(errors).toEqual([]);
  });

  test('a host that answers every missing file with its page has no map', async () => {
    await expect(visit(newFolder(), { fault: () => 'page' })).rejects.toThrow(/no map at/);
  });

  test('a visitor changes over to a new bake as a whole, also behind a CDN', async () => {
    const [before, after] = [
      hillSave(REGIONS),
      hillSave(REGIONS, (x, y, z) => hillAt(x, y, z).replace('granite', 'tuff')),
    ];
    const { output } = await bakeSave(newFolder(before));
    const { world } = await visit(output, { cachesMap: true });
    await expectSameCells(world, await saveWorld(before), [cornerOf(REGIONS[0])]);
    await bakeSave(newFolder(after), { output });
    await expectSameCells(world, await saveWorld(after), REGIONS.toReversed().map(cornerOf));
  });
});

describe('baking again', () => {
  test('redoes only what has changed, and gives what a fresh bake does', async () => {
    const save = newFolder(hillSave(REGIONS));
    const { output, packCount } = await bakeSave(save);
    expect(await bakeSave(save, { output })).toMatchObject({ reusedCount: packCount });

    writeFiles(
      save,
      hillSave([[2, 0]], (x, y, z) => (y === 20 ? 'glass' : hillAt(x, y, z))),
    );
    const again = await bakeSave(save, { output });
    const { topLevel } = JSON.parse(readFileSync(join(output, 'tiles/map.json'), 'utf8'));
    expect(again.packCount - again.reusedCount).toBe(topLevel + 1);
    expect(filesIn(output)).toEqual(filesIn((await bakeSave(save)).output));

    rmSync(join(save, 'region/r.0.5.mca'));
    writeFiles(output, { [Object.keys(filesIn(output)).find((path) => /tiles.0.0\.0\./.test(path))]: 'damaged' });
    await bakeSave(save, { output });
    expect(filesIn(output)).toEqual(filesIn((await bakeSave(save)).output));
  });

  test('a real save gives the same coarse tiles from its packs as from its cells', async ({ skip }) => {
    const save = join(MINECRAFT_FOLDER, 'worlds/build-26.1');
    if (!existsSync(save)) skip(NO_SAMPLES);
    const { output } = await bakeSave(save);
    const fresh = filesIn(output);
    rmSync(join(output, 'tiles/1'), { recursive: true });
    await bakeSave(save, { output });
    expect(filesIn(output)).toEqual(fresh);
  });

  test('a full disk leaves the map whole, and the next run goes on from there', async ({ skip }) => {
    if (!existsSync('/dev/full')) skip('this system has no /dev/full');
    const before = hillSave(REGIONS);
    const save = newFolder(hillSave(REGIONS, (x, y, z) => hillAt(x, y, z).replace('granite', 'tuff')));
    const [{ output }, fresh] = [await bakeSave(newFolder(before)), filesIn((await bakeSave(save)).output)];
    const onProgress = ({ level, done }) => {
      if (level !== 2 || done !== 0) return;
      // The temporary file of each pack of this level is on a device that is always full.
      const lock = Object.keys(filesIn(output)).find((path) => path.endsWith('.lock'));
      for (const [, hash] of Object.keys(fresh)
        .join()
        .matchAll(/tiles.2.[-\d]+\.[-\d]+\.(\w+)\.bin/g))
        symlinkSync('/dev/full', join(output, lock.replace(/lock$/, `${hash}.tmp`)));
    };
    await expect(bakeSave(save, { output, onProgress })).rejects.toThrow(/the disk is full/);
    await expectSameCells((await visit(output)).world, await saveWorld(before), REGIONS.map(cornerOf));
    const reusedCount = Object.keys(fresh).filter((path) => /tiles.[01]\W/.test(path)).length;
    expect(await bakeSave(save, { output })).toMatchObject({ reusedCount });
    expect(filesIn(output)).toEqual(fresh);
  });

  test.each(['index.html', 'tiles/map.json', 'tiles/sources.txt'])(
    "someone else's %s is never replaced",
    async (path) => {
      const output = newFolder({ [path]: 'mine' });
      await expect(bakeSave(newFolder(hillSave([[0, 0]])), { output })).rejects.toThrow(/was not written by a bake/);
      expect(Object.values(filesIn(output))).toEqual(['mine']);
    },
  );

  test('other files, and an edited page, stay', async () => {
    const own = {
      'about.html': 'a',
      'tiles/0/notes.txt': 'b',
      'tiles/0/7.7.0123456789abcdef.bin': 'c',
      'tiles/.baking/x': 'd',
    };
    const save = newFolder(hillSave([[0, 0]]));
    const { output } = await bakeSave(save, { output: newFolder(own) });
    own['index.html'] = `<h1>Ours</h1>${filesIn(output)['index.html']}`;
    const onWarning = vi.fn();
    await bakeSave(save, { output: writeFiles(output, own), onWarning, isSurfaceOnly: true });
    expect(filesIn(output)).toMatchObject(own);
    expect(onWarning).toHaveBeenCalledWith(expect.stringContaining('has been edited'));
  });

  test('a box with nothing in it does not take the place of a map', async () => {
    const save = newFolder(hillSave([[0, 0]]));
    const { output } = await bakeSave(save);
    const before = filesIn(output);
    await expect(bakeSave(save, { output, box: box([100, 0, 100], [200, 9, 200]) })).rejects.toThrow(/no blocks/);
    expect(filesIn(output)).toMatchObject(before);
  });

  test('a damaged chunk is named in every run, and costs only itself', async () => {
    const save = newFolder({
      ...hillSave([[0, 0]]),
      'region/r.1.0.mca': region([{ position: [40, 8], bytes: [1, 2, 3] }]),
    });
    const [output, onWarning] = [newFolder(), vi.fn()];
    for (const run of [1, 2]) {
      await bakeSave(save, { output, onWarning });
      expect(onWarning.mock.calls).toEqual(Array(run).fill([expect.stringMatching(/Chunk 40, 8 .* is left out/)]));
    }
  });
});

describe('a chunk that cannot be read', () => {
  const POSITIONS = square(-32, 0, 3);
  const AREA = box([-512, 0, 0], [-464, 32, 48]);
  const tuffAt = (x, y, z) => hillAt(x, y, z).replace('granite', 'tuff');
  /** `changes` has what takes the place of some chunks, by their index. */
  const saveOf = (stateAt, changes = {}) => ({
    'region/r.-1.0.mca': region(
      POSITIONS.map((position, at) => ({
        position,
        root: gameChunk(position, stateAt, { ys: [0, 1], biome: at === 1 ? 'swamp' : 'desert' }),
        ...changes[at],
      })),
    ),
  });
  const DAMAGE = { 1: { bytes: [1, 2, 3] }, 8: { method: 99 } };
  const isDamaged = (x, z) => [1, 8].includes(((x + 512) >> 4) + 3 * (z >> 4));
  const MIXED = saveOf((x, y, z) => (isDamaged(x, z) ? hillAt : tuffAt)(x, y, z));
  const packsIn = (folder) => Object.keys(filesIn(folder)).filter((path) => path.endsWith('.bin'));

  test('keeps what was last published, at every level and through later bakes, until it can be read again', async () => {
    const { output } = await bakeSave(newFolder(saveOf(hillAt)));
    const expected = packsIn((await bakeSave(newFolder(MIXED))).output);
    const damaged = newFolder(saveOf(tuffAt, DAMAGE));
    const first = await bakeSave(damaged, { output });
    expect([first.keptCount, packsIn(output)]).toEqual([2, expected]);
    expect(await bakeSave(damaged, { output })).toMatchObject({ keptCount: 2, reusedCount: first.packCount });
    await bakeSave(newFolder(saveOf(tuffAt, { ...DAMAGE, 0: { method: 1 } })), { output });
    await expectSameCells((await visit(output)).world, await saveWorld(MIXED), [AREA]);

    const mended = newFolder(saveOf(tuffAt));
    await bakeSave(mended, { output });
    expect(filesIn(output)).toEqual(filesIn((await bakeSave(mended)).output));
  });

  test('keeps it through a merge too', async () => {
    const { output } = await bakeSave(newFolder(saveOf(hillAt)));
    const shard = await bakeSave(newFolder(saveOf(tuffAt, DAMAGE)), { shard: { index: 1, count: 1 } });
    expect(await mergeInto(output, [shard.output])).toMatchObject({ keptCount: 2 });
    expect(packsIn(output)).toEqual(packsIn((await bakeSave(newFolder(MIXED))).output));
  });

  test('does not bring back the ores that --surface-only now hides', async () => {
    const { output } = await bakeSave(newFolder(saveOf(hillAt)));
    await bakeSave(newFolder(saveOf(hillAt, DAMAGE)), { output, isSurfaceOnly: true });
    expect(JSON.stringify((await cellsIn((await visit(output)).world, AREA)).names)).not.toMatch(/ore/);
  });

  test('is counted by its cause, as unfinished ones are, in every run', async () => {
    const unfinished = (at) => ({ root: gameChunk(POSITIONS[at], hillAt, { status: 'noise' }) });
    const save = newFolder(saveOf(hillAt, { ...DAMAGE, 2: unfinished(2), 3: unfinished(3) }));
    const first = await bakeSave(save);
    for (const summary of [first, await bakeSave(save, { output: first.output })]) {
      expect(describeSkipped(summary)).toEqual([
        expect.stringMatching(/^Chunks skipped: 1 damaged, 1 in a form .* not know, 2 not finished .*--unfinished/),
      ]);
    }
    expect(describeSkipped(await bakeSave(newFolder(saveOf(hillAt))))).toEqual([]);
  });
});

describe('shards', () => {
  test.each([false, true])('merge to the bytes of one run (surface only: %s)', async (isSurfaceOnly) => {
    const save = newFolder(hillSave(REGIONS));
    const fresh = filesIn((await bakeSave(save, { isSurfaceOnly })).output);
    const [folders, shared, output] = [[], newFolder(), newFolder()];
    for (const index of [3, 1, 2]) {
      folders.push((await bakeSave(save, { isSurfaceOnly, shard: { index, count: 3 } })).output);
      await bakeSave(save, { isSurfaceOnly, shard: { index, count: 3 }, output: shared });
    }
    rmSync(save, { recursive: true });
    await mergeInto(output, folders);
    await mergeInto(shared, [shared]);
    expect(filesIn(output)).toEqual(fresh);
    expect(filesIn(shared)).toEqual(fresh);
  });

  describe('of inputs that have the same regions and the same view', () => {
    const shardOf = async (index, files, fills) => {
      const scene = { save: { path: '.' }, camera: { eye: [0, 40, 0], target: [8, 14, 8] }, fills };
      const folder = newFolder({ ...hillSave(REGIONS), ...files });
      return (await bakeScene(scene, folder, { shard: { index, count: 2 } })).output;
    };
    const levelWith = (fields) => ({ 'level.dat': nbt({ Data: { LevelName: 'Test world', ...fields } }) });

    test.each([
      ['name', levelWith({ LevelName: 'Another' })],
      ['seed', levelWith({ RandomSeed: 7 })],
      ['seed since 1.16', levelWith({ WorldGenSettings: { seed: 7 } })],
      ['edit', levelWith({}), [{ at: [1, 20, 1], voxel: 'stone' }]],
    ])('are refused if they differ in a %s', async (_, files, fills) => {
      const folders = [await shardOf(1, levelWith({})), await shardOf(2, files, fills)];
      await expect(mergeInto(newFolder(), folders, { isLive: true })).rejects.toThrow(/inputs or options differ/);
    });

    test('are refused if the save changed in between, unless it is said to be live', async () => {
      const changed = hillSave([REGIONS[2]], (x, y, z) => hillAt(x, y, z).replace('granite', 'diorite'));
      const folders = [await shardOf(1), await shardOf(2, changed)];
      await expect(mergeInto(newFolder(), folders)).rejects.toThrow(/save was not the same.*--live/);
      expect((await mergeInto(newFolder(), folders, { isLive: true })).byteCount).toBeGreaterThan(0);
    });
  });

  test('that are missing, damaged or of another bake are refused', async () => {
    const save = newFolder(hillSave(REGIONS));
    const shard = async (index, options) => (await bakeSave(save, { shard: { index, count: 2 }, ...options })).output;
    const [first, second, other] = [await shard(1), await shard(2), await shard(2, { isSurfaceOnly: true })];
    const attempt = (...folders) => expect(mergeInto(newFolder(), folders)).rejects;
    await attempt(first).toThrow(/missing: 2/);
    await attempt(first, other).toThrow(/not of one bake/);
    writeFiles(second, { [Object.keys(filesIn(second)).find((path) => path.endsWith('.bin'))]: '' });
    await attempt(first, second).toThrow(/missing or damaged/);
  });
});

describe('what is published', () => {
  test('with --surface-only: all that can be seen, and no ores or sealed caves', async () => {
    const { world } = await visit((await bakeSave(newFolder(hillSave([[0, 0]])), { isSurfaceOnly: true })).output);
    const area = box([0, 0, 0], [32, 20, 32]);
    const { names } = await cellsIn(world, area);
    expect(JSON.stringify(names)).not.toMatch(/ore|lava/);

    const isOpaque = (cell) => /^(stone|granite|diamond_ore|grass_block)/.test(hillAt(...cell));
    const reached = new Map([['0,19,0', [0, 19, 0]]]);
    for (const cell of reached.values()) {
      const expected = hillAt(...cell)
        .replace('diamond_ore', 'stone')
        .replace('cave_', '');
      expect(stateOf(world, world.get(...cell)) ?? 'minecraft:air', String(cell)).toBe(`minecraft:${expected}`);
      for (let side = 0; side < 6 && !isOpaque(cell); side++) {
        const next = cell.with(side >> 1, cell[side >> 1] + (side & 1 ? 1 : -1));
        if (next.every((value, axis) => value >= 0 && value < area.max[axis])) reached.set(String(next), next);
      }
    }
    expect(reached.has('10,4,20')).toBe(true);
    for (const cell of [
      [4, 3, 4],
      [4, 2, 4],
      [15, 0, 9],
    ])
      expect(stateOf(world, world.get(...cell))).toBe('minecraft:stone');
  });

  test("a pack's block textures only on request, and nothing else of it", async () => {
    const files = pack({
      'minecraft/textures/block/stone.png': png(2, 2, () => [255, 0, 255, 255]),
      'minecraft/textures/gui/menu.png': png(1, 1, () => [1, 2, 3, 255]),
    });
    const folder = newFolder(hillSave([[0, 0]]));
    writeFiles(folder, { pack: files });
    for (const includesPacks of [false, true]) {
      const { output } = await bakeScene({ save: { path: '.' }, packs: ['pack'] }, folder, { includesPacks });
      const [, zip] = Object.entries(filesIn(output)).find(([path]) => path.endsWith('.zip'));
      const assets = Object.keys(unzipSync(Buffer.from(zip, 'latin1'))).filter((path) => path.startsWith('assets'));
      expect(assets).toEqual(includesPacks ? ['assets/minecraft/textures/block/stone.png'] : []);
      const { world } = await visit(output);
      await world.load(cornerOf([0, 0]));
      expect(world.blockOf(world.findBlock('minecraft:stone')).texture[0].includes('pack')).toBe(includesPacks);
    }
  });
});
