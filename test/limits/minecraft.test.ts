import { gzipSync } from 'node:zlib';
import { expect, test } from 'vitest';
import { World } from 'voxelight';
import { readSchematic } from 'voxelight/minecraft';
import { readNbt } from '../../src/minecraft/nbt/read-nbt.js';
import { int32s, repeat, testLimit } from '../support/limits.js';
import { nbt, short } from '../support/minecraft-files.js';

const bigEndian = (value) => int32s(value).swap32();

/** A root whose last tag is a list or an array, with `count` items in `content` in place of its own one. */
function withItems(root, oneItemBytes, count, content) {
  const bytes = nbt(root);
  return Buffer.concat([bytes.subarray(0, -(oneItemBytes + 5)), bigEndian(count), content, Buffer.of(0)]);
}

async function read(bytes) {
  const world = new World();
  const model = await readSchematic(bytes, world);
  return { size: model.size, last: world.blockOf(model.get(...model.size.map((side) => side - 1)))?.name };
}

function sponge([width, height, depth]) {
  const sides = { Width: short(width), Height: short(height), Length: short(depth) };
  const root = { Version: 2, ...sides, Palette: { 'minecraft:stone': 0 }, BlockData: Uint8Array.of(0) };
  const count = width * height * depth;
  return withItems(root, 1, count, Buffer.alloc(count));
}

testLimit("a schematic's cells", {
  limit: 256,
  build: (height) => sponge([1024, height, 1024]),
  read,
  check: (model) => expect(model).toEqual({ size: [1024, 256, 1024], last: 'minecraft:stone' }),
  message: /268435456 cells/,
});

testLimit("a thin schematic's chunks", {
  limit: 8192,
  build: (depth) => sponge([8192, 1, depth]),
  read,
  check: (model) => expect(model).toEqual({ size: [8192, 1, 8192], last: 'minecraft:stone' }),
  message: /65536 chunks/,
});

testLimit("NBT's tags", {
  limit: 2 ** 20 - 2,
  step: 3,
  build: (count) => withItems({ list: [{}] }, 1, count, Buffer.alloc(count)),
  read: readNbt,
  check: (root) => expect(root.list('list').length).toBe(2 ** 20 - 2),
  message: /1048576 tags/,
});

testLimit("NBT's text", {
  limit: 1023,
  step: 2,
  build: (count) => withItems({ list: [''] }, 2, count, repeat([128, 0, ...Buffer.alloc(2 ** 15, 'a')], count)),
  read: readNbt,
  check: (root) => expect(root.list('list').length).toBe(1023),
  message: /32 MiB/,
});

test("a structure's cells are not counted as tags, so a full one of 128 × 80 × 128 opens", async () => {
  const [size, count] = [[128, 80, 128], 128 * 80 * 128];
  const entry = nbt({ state: 0, pos: [0, 0, 0] }).subarray(3);
  const blocks = repeat(entry, count);
  for (let cell = 0; cell < count; cell++) {
    const end = (cell + 1) * entry.length - 1;
    [blocks[end - 9], blocks[end - 5], blocks[end - 1]] = [cell & 127, cell >> 14, (cell >> 7) & 127];
  }
  const root = { size, palette: [{ Name: 'minecraft:stone' }], blocks: [{}] };
  expect(await read(gzipSync(withItems(root, 1, count, blocks), { level: 1 }))).toEqual({
    size,
    last: 'minecraft:stone',
  });
});
