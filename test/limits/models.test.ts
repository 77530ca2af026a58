import { crc32, deflateSync } from 'node:zlib';
import { expect, test } from 'vitest';
import { AIR, colorOf } from 'voxelight';
import { readGox, readSlices, readVox } from 'voxelight/formats';
import { int32s, repeat, testLimit } from '../support/limits.js';
import { gox } from '../support/minecraft-files.js';
import { group, model, shape, transform } from '../support/vox-files.js';

const voxChunk = (id, content) => Buffer.concat([Buffer.from(id), int32s(content.length, 0), content]);

function voxOf(chunks) {
  const children = Buffer.concat(chunks.map((bytes) => Buffer.from(bytes)));
  return Buffer.concat([Buffer.from('VOX '), int32s(150), Buffer.from('MAIN'), int32s(0, children.length), children]);
}

const range = (length, make) => Array.from({ length }, (_, at) => make(at));
const ONE_VOXEL = model([1, 1, 1], [[0, 0, 0, 1]]);

testLimit("a .vox file's placed voxels", {
  limit: 64,
  build(instanceCount) {
    const voxels = Uint32Array.from(
      { length: 2 ** 20 },
      (_, at) => (at & 0xffff) | ((at >> 16) << 16) | ((1 + (at % 255)) << 24),
    );
    return voxOf([
      voxChunk('SIZE', int32s(256, 256, 16)),
      voxChunk('XYZI', Buffer.concat([int32s(voxels.length), Buffer.from(voxels.buffer)])),
      group(
        0,
        range(instanceCount, (at) => 2 + at),
      ),
      shape(1, [0]),
      ...range(instanceCount, (at) => transform(2 + at, 1, [{ _t: `0 0 ${at * 16}` }])),
    ]);
  },
  read: (bytes) => readVox(bytes).flatten(),
  check: ({ size }) => expect(size).toEqual([256, 1024, 256]),
  message: /over 67108864 voxels/,
});

testLimit("a .vox file's nodes", {
  limit: 499_999,
  build: (count) =>
    voxOf([
      ONE_VOXEL,
      voxChunk(
        'nGRP',
        Buffer.concat([int32s(0, 0, count), Buffer.from(new Int32Array(count).map((_, at) => at + 1).buffer)]),
      ),
      Buffer.concat(range(count, (at) => voxChunk('nSHP', int32s(at + 1, 0, 1, 0, 0)))),
    ]),
  read: (bytes) => readVox(bytes).frames(),
  check: ([{ size }]) => expect(size).toEqual([1, 1, 1]),
  message: /500000 nodes/,
});

testLimit("a .vox file's keyframes", {
  limit: 31,
  build: (nodeCount) =>
    voxOf([
      ONE_VOXEL,
      shape(0, [0]),
      ...range(nodeCount, (at) =>
        voxChunk('nTRN', Buffer.concat([int32s(at + 1, 0, 0, -1, -1, 2 ** 16), repeat(int32s(0), 2 ** 16)])),
      ),
    ]),
  read: (bytes) => readVox(bytes).flatten(),
  check: ({ size }) => expect(size).toEqual([1, 1, 1]),
  message: /2097152 attributes, keyframes/,
});

test("a .vox file's frames are refused together if they hold too many instances", () => {
  const scene = readVox(voxOf([ONE_VOXEL, group(0, Array(10_000).fill(1)), shape(1, Array(256).fill(0))]));
  expect(() => scene.frames()).toThrow(/over 500000 instances/);
});

const cube = (side, settings) => ({
  shape: 'cube',
  mat: Float32Array.of(side / 2, 0, 0, 0, 0, side / 2, 0, 0, 0, 0, side / 2, 0, 0, 0, 0, 1),
  ...settings,
});

testLimit("a .gox file's cells, with a layer that subtracts", {
  // Each cell of the cube counts once for its own layer, and once for the layer that cuts it.
  limit: 320,
  step: 2,
  build: (side) => gox([], [cube(side), cube(4, { mode: 1 })]),
  read: readGox,
  check: (read) => expect([read.size, read.get(160, 160, 160)]).toEqual([[320, 320, 320], AIR]),
  message: /67108864 cells/,
});

testLimit("a .gox file's records", {
  limit: 2 ** 20,
  build: (count) =>
    Buffer.concat([Buffer.from('GOX '), int32s(2), repeat([...Buffer.from('LAYR'), ...int32s(4, 0, 0)], count)]),
  read: readGox,
  check: ({ size }) => expect(size).toEqual([0, 0, 0]),
  message: /1048576 records/,
});

/** Every pixel has the colour of its place among 256 × 256, so that a chunk of slices holds thousands of colours. */
function colorfulPng(width, height) {
  const lines = Buffer.alloc((width * 3 + 1) * height);
  for (let y = 0, at = 0; y < height; y++) {
    at++;
    for (let x = 0; x < width; x++, at += 3) [lines[at], lines[at + 1], lines[at + 2]] = [x, y, x >> 8];
  }
  const bigEndian = (...values) => int32s(...values).swap32();
  const chunk = (type, data) => {
    const named = Buffer.concat([Buffer.from(type), data]);
    return Buffer.concat([bigEndian(data.length), named, bigEndian(crc32(named))]);
  };
  return Buffer.concat([
    Buffer.from('\x89PNG\r\n\x1a\n', 'latin1'),
    chunk('IHDR', Buffer.concat([bigEndian(width, height), Buffer.of(8, 2, 0, 0, 0)])),
    chunk('IDAT', deflateSync(lines, { level: 0 })),
    chunk('IEND', Buffer.of()),
  ]);
}

testLimit("PNG slices' pixels", {
  limit: 8192,
  step: 256,
  build: (height) => colorfulPng(8192, height),
  read: (bytes) => readSlices(bytes, { width: 256, height: 256 }),
  check: (read) =>
    expect([read.size, colorOf(read.get(255, 1023, 0))]).toEqual([
      [256, 1024, 256],
      [255, 255, 31, 255],
    ]),
  message: /8192×8448/,
});

testLimit("PNG slices' chunks", {
  limit: 1024,
  build: (height) => colorfulPng(2048, height),
  read: (bytes) => readSlices(bytes, { width: 1, height: 1 }),
  check: ({ size }) => expect(size).toEqual([1, 2 ** 21, 1]),
  message: /65536 chunks/,
});
