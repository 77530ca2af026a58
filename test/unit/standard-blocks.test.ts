import { readFileSync } from 'node:fs';
import { decode } from 'fast-png';
import { expect, test } from 'vitest';
import { paintColumn, PAINTERS } from '../../scripts/textures/index.js';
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
