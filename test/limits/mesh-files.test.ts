import { expect } from 'vitest';
import { openFile } from 'voxelight/formats';
import { repeat, testLimit } from '../support/limits.js';

const limit = {
  limit: 4_000_000,
  read: openFile,
  check: ({ triangles }) => expect(triangles.indices.length).toBe(12_000_000),
  message: /4000000 triangles/,
};

testLimit("an OBJ file's triangles", {
  ...limit,
  build: (count) =>
    Buffer.concat([Buffer.from('v 0 0 0\nv 1 0 0\nv 0 1 0\n'), repeat(Buffer.from('f 1 2 3\n'), count)]),
});

testLimit("an STL file's triangles", {
  ...limit,
  build(count) {
    const bytes = Buffer.alloc(84 + 50 * count);
    bytes.writeUInt32LE(count, 80);
    return bytes;
  },
});
