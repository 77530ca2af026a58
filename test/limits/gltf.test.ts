import { expect } from 'vitest';
import { readGltf } from 'voxelight/formats';
import { toBytes } from '../support/gltf-files.js';
import { testLimit } from '../support/limits.js';

/** A .gltf whose first buffer is the side file `data.bin`, with `vertexCount` positions. */
function fileOf(vertexCount, rest) {
  return {
    asset: { version: '2.0' },
    buffers: [{ uri: 'data.bin', byteLength: vertexCount * 12 }],
    bufferViews: [{ buffer: 0, byteLength: vertexCount * 12 }],
    accessors: [{ bufferView: 0, componentType: 5126, type: 'VEC3', count: vertexCount }],
    meshes: [{ primitives: [{ attributes: { POSITION: 0 } }] }],
    nodes: [{ mesh: 0 }],
    ...rest,
  };
}

/** No two of them share a corner. */
function looseTriangles(count) {
  const positions = new Float32Array(count * 9);
  for (let at = 0; at < count; at++) {
    const [x, y] = [(at % 2000) * 2, Math.floor(at / 2000) * 2];
    positions.set([x, y, 0, x + 1, y, 0, x, y + 1, 0], at * 9);
  }
  return new Uint8Array(positions.buffer);
}

const read = ({ json, data }) => readGltf(json instanceof Uint8Array ? json : toBytes(json), { readFile: () => data });
const hasTriangles = (count) => (mesh) => expect(mesh.indices.length).toBe(count * 3);

testLimit("a glTF file's triangles", {
  limit: 4_000_000,
  build: (count) => ({ json: fileOf(count * 3), data: looseTriangles(count) }),
  read,
  check: hasTriangles(4_000_000),
  message: /4000000 triangles/,
});

testLimit("a glTF file's nodes", {
  limit: 100_000,
  build: (length) => ({
    json: fileOf(3, { nodes: Array.from({ length }, (_, at) => ({ mesh: 0, translation: [0, 0, at] })) }),
    data: looseTriangles(1),
  }),
  read,
  check: hasTriangles(100_000),
  message: /100000 nodes/,
});

testLimit("a glTF file's instances", {
  limit: 500_000,
  build(count) {
    const json = fileOf(count, {
      nodes: [{ mesh: 0, extensions: { EXT_mesh_gpu_instancing: { attributes: { TRANSLATION: 1 } } } }],
    });
    json.accessors.unshift({ ...json.accessors[0], count: 3 });
    return { json, data: looseTriangles(Math.ceil(count / 3)) };
  },
  read,
  check: hasTriangles(500_000),
  message: /500000 primitives/,
});

/** The file of one triangle, with one more field, whose text is `start`, then `middle`, and then `end`. */
function withField(start, middle, end) {
  const head = JSON.stringify(fileOf(3)).slice(0, -1);
  return Buffer.concat([Buffer.from(`${head},${start}`), middle, Buffer.from(`${end}}`)]);
}

for (const [name, limit] of [
  ['Japan', 2 ** 28],
  ['日本', 2 ** 27],
]) {
  const start = `"buffers":[{"name":"${name}","byteLength":36,"uri":"data:;base64,`;
  testLimit(`a glTF file's JSON, with an embedded buffer named ${name}`, {
    limit: limit - 1024,
    step: 1024,
    build: (bytes) => ({ json: withField(start, Buffer.alloc(bytes, 'A'), '"}]') }),
    read,
    check: hasTriangles(1),
    message: /256 MiB/,
  });
}

testLimit("a glTF file's JSON values", {
  limit: 2 ** 22 - 32,
  step: 32,
  build: (count) => ({ json: withField('"extras":[', Buffer.alloc(count * 3, '{},'), '0]'), data: looseTriangles(1) }),
  read,
  check: hasTriangles(1),
  message: /8388608 values/,
});
