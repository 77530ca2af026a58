import { readFileSync } from 'node:fs';
import { decode } from 'fast-png';
import { expect, test } from 'vitest';
import { paintColumn, PAINTERS } from '../../scripts/textures/index.js';
import { describeBlockType } from '../../src/world/block-types/block-type.js';
import { standardWorld } from '../support/worlds.js';

test('the textures in public/ and in the library are those that the script paints', () => {
  for (const [name, painter] of Object.entries(PAINTERS)) {
    expect(decode(readFileSync(`public/textures/${name}.png`)).data, name).toEqual(decode(paintColumn([painter])).data);
  }
  const [{ image, names }] = standardWorld().world.textures.sheetOf.values();
  expect(names).toEqual(Object.keys(PAINTERS));
  expect(decode(image).data).toEqual(decode(paintColumn(Object.values(PAINTERS))).data);
});

test('every texture is used, and every one that is used exists', () => {
  const used = standardWorld().world.blocks.types.flatMap(({ block }) => block.texture);
  expect(new Set(used)).toEqual(new Set(Object.keys(PAINTERS)));
});

test('a plain cube, whose faces are never worked out, is described as a model of the whole cell is', () => {
  const cubes = standardWorld().world.blocks.types.filter(({ block }) => block.shape === 'cube' && !block.model);
  expect(cubes.length).toBeGreaterThan(20);
  for (const { block, variation } of cubes) {
    for (const tint of [block.tint, 'grass', { top: 'grass' }, { side: 'foliage', front: [1, 2, 3] }]) {
      const describe = (model) => ({ ...describeBlockType({ ...block, tint, model }, variation), block: block.name });
      expect(describe(undefined)).toEqual(describe([{ min: [0, 0, 0], max: [1, 1, 1] }]));
    }
  }
});
