// Real saves, schematics and Goxel projects, against the values that other readers found in them.

import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { expect } from 'vitest';
import { colorOf } from 'voxelight';
import { identifyFile, readGox } from 'voxelight/formats';
import { defineStates, openSave, readSchematic, stateOf } from 'voxelight/minecraft';
import { numberOf, stateOfNumber } from '../../src/minecraft/game/numeric-ids.js';
import { forEachCell, measure, nameOf, quietWorld } from '../support/measure-cells.js';
import { testSamples } from '../support/sample-tests.js';
import { MINECRAFT_FOLDER } from '../support/samples.js';

const index = join(MINECRAFT_FOLDER, 'expected.json');
const files = existsSync(index) ? JSON.parse(readFileSync(index, 'utf8')).files : {};
const samplesOf = (...formats) =>
  Object.entries(files)
    .map(([file, expected]) => ({ file, expected }))
    .filter(({ expected }) => formats.includes(expected.format));
const read = (file) => readFileSync(join(MINECRAFT_FOLDER, file));
const folderOf = (path) =>
  new Map(
    readdirSync(join(MINECRAFT_FOLDER, path), { recursive: true })
      .filter((name) => /\.(mc.|dat)$/.test(name))
      .map((name) => [name, read(join(path, name))]),
  );

/** Numeric ids are given today's names, and joined to their neighbours, so only their names can be compared. */
function check(visit, describe, stateAt, expected, bareNames = []) {
  const { nonAir, bbox, sum, distinctNames, top5, probes = [] } = expected;
  const isNumeric = /^\d/.test(top5[0]?.[0]);
  expect(measure(visit, describe)).toMatchObject({ nonAir, bbox, sum, ...(!isNumeric && { distinctNames, top5 }) });
  for (const { at, state } of probes) {
    const [id, data] = state.split(':').map(Number);
    if (isNumeric) expect(nameOf(stateAt(at))).toBe(nameOf(stateOfNumber(numberOf(id, data))));
    else expect(stateAt(at)).toBe(bareNames.find((full) => nameOf(full) === state) ?? state);
  }
}

async function checkRegion(world, [regionX, regionZ], expected, bareNames) {
  const box = { min: [regionX * 512, -128, regionZ * 512], max: [regionX * 512 + 512, 384, regionZ * 512 + 512] };
  await world.load(box);
  const visit = (cell) => forEachCell(world, box, cell);
  check(
    visit,
    (voxel) => stateOf(world, voxel),
    (at) => stateOf(world, world.get(...at)),
    expected,
    bareNames,
  );
  world.unload(box);
}

const placeOf = (path) => /r\.(-?\d+)\.(-?\d+)\.mca/.exec(path)?.slice(1).map(Number);

testSamples('the region $file has its blocks, finished and all', samplesOf('region'), async ({ file, expected }) => {
  expect(identifyFile(read(file))).toBe('region');
  const beside = folderOf(dirname(file));
  const save = await openSave(basename(dirname(file)) === 'mixed-compression' ? beside : read(file));
  // The samples' index counts chunks of this status as unfinished, although they have all of their blocks.
  const isUpgraded = expected.status.mobs_spawned === expected.chunks;
  for (const unfinished of expected.all ? [false, true] : [false]) {
    const { world, warnings } = quietWorld();
    const { isUnfinished } = await save.attach(world, { unfinished });
    await checkRegion(
      world,
      placeOf(file) ?? [0, 0],
      unfinished || isUpgraded ? expected.all : expected.finished,
      expected.bareNamesStandFor,
    );
    expect(isUnfinished).toBe(!unfinished && !isUpgraded && expected.finishedChunks === 0);
    expect(warnings).toEqual(isUnfinished ? [expect.stringMatching(/not finished/)] : []);
  }
});

testSamples(
  'the zipped save $file has its spawn and its blocks',
  samplesOf('zipped-save'),
  async ({ file, expected }) => {
    const save = await openSave(new Blob([read(file)]));
    const { world, warnings } = quietWorld();
    await save.attach(world);
    expect(save.spawn).toEqual(expected.level.spawn);
    for (const [path, { finished }] of Object.entries(expected.regions))
      if (path.startsWith('region/')) await checkRegion(world, placeOf(path), finished);
    expect(warnings).toEqual([]);
  },
);

testSamples(
  'the save around $file starts on blocks, in each dimension',
  samplesOf('level.dat'),
  async ({ file, expected }) => {
    const save = await openSave(folderOf(dirname(file)));
    expect(save.spawn).toEqual(expected.spawn);
    for (const dimension of save.dimensions) {
      const { world } = quietWorld();
      const { target } = await save.attach(world, { dimension });
      const around = {
        min: target.map((value) => Math.floor(value) - 16),
        max: target.map((value) => Math.floor(value) + 16),
      };
      await world.load(around);
      expect(world.boundsIn(around)).not.toBeNull();
    }
  },
);

testSamples('$file is refused for holding no blocks', samplesOf('not-blocks'), ({ file }) =>
  expect(openSave(read(file))).rejects.toThrow(/holds no blocks/),
);

testSamples(
  'the schematic $file has its box and its blocks',
  samplesOf('schem', 'schematic', 'litematic', 'structure'),
  async ({ file, expected }) => {
    const { world, warnings } = quietWorld();
    const model = await readSchematic(read(file), world);
    expect([identifyFile(read(file)), model.size]).toEqual(['schematic', expected.size ?? model.size]);
    const low = [0, 1, 2].map((axis) =>
      Math.min(
        ...(expected.regions ?? [{ position: [0, 0, 0], size: [1, 1, 1] }]).map(
          ({ position, size }) => position[axis] + Math.min(0, size[axis] + 1),
        ),
      ),
    );
    const visit = (cell) => {
      for (const [x, y, z, voxel] of model.cells()) cell(x + low[0], y + low[1], z + low[2], voxel);
    };
    check(
      visit,
      (voxel) => stateOf(world, voxel),
      (at) => stateOf(world, model.get(...at.map((value, axis) => value - low[axis]))),
      expected,
    );
    expect(warnings.filter((warning) => /minecraft:|numeric:/.test(warning))).toEqual([]);
  },
);

testSamples('the Goxel project $file has its cells and colours', samplesOf('gox'), async ({ file, expected }) => {
  const model = await readGox(read(file));
  const { min, max } = expected.bbox;
  const hexOf = (voxel) => `#${Buffer.from(colorOf(voxel).slice(0, 3)).toString('hex')}`;
  const visit = (cell) => {
    for (const [x, y, z, voxel] of model.cells()) cell(x + min[0], max[1] - 1 - z, y + min[2], voxel);
  };
  check(visit, hexOf, ([x, y, z]) => hexOf(model.get(x - min[0], z - min[2], max[1] - 1 - y)), expected);
});

testSamples(
  'every state that $file lists gets a model with its textures',
  samplesOf('resource-pack'),
  async ({ file, expected }) => {
    const { unzipSync } = await import('fflate');
    const { world, warnings } = quietWorld();
    const listed = Object.entries(unzipSync(read(file))).filter(([path]) => /blockstates\/.+json$/.test(path));
    expect(listed.length).toBe(expected.blockstates);
    const states = listed.flatMap(([path, bytes]) => {
      const { variants, multipart } = JSON.parse(Buffer.from(bytes).toString());
      const keys = variants
        ? Object.keys(variants)
        : multipart.map(({ when = {} }) =>
            Object.entries(when)
              .map((pair) => pair.join('=').split('|')[0])
              .join(),
          );
      return keys.map((key) => `farmersdelight:${basename(path, '.json')}${key && `[${key}]`}`);
    });
    const voxels = states.map((state) => world.blocks.findOrStandIn(state));
    await defineStates(world, { packs: [read(file)] });
    const faces = voxels.flatMap((voxel) => world.blockOf(voxel).model.flatMap((part) => Object.values(part.faces)));
    expect(faces.filter(({ texture }) => texture?.startsWith('minecraft/pack/')).length / faces.length).toBeGreaterThan(
      0.9,
    );
    expect([...world.textures.sheetOf.values()].filter(({ animation }) => animation.secondsPerFrame).length).toBe(
      expected.animatedTextures,
    );
    expect(warnings).toEqual([]);
  },
);
