import { readFileSync } from 'node:fs';
import createWebpEncoder from '@jsquash/webp/codec/enc/webp_enc.js';
import { defaultOptions as webpDefaults } from '@jsquash/webp/meta.js';
import draco3d from 'draco3dgltf';
import { MeshoptEncoder } from 'meshoptimizer/encoder';
import * as THREE from 'three';
import { GLTFLoader } from 'three/examples/jsm/loaders/GLTFLoader.js';
import { afterEach, describe, expect, test, vi } from 'vitest';
import { readGltf } from 'voxelight/formats';
import {
  CUBE_CORNERS,
  CUBE_INDICES,
  cubeWithSideFiles,
  dataUri,
  GltfBuilder,
  plainPng,
  squareGltf,
  toBytes,
  toGlb,
} from '../support/gltf-files.js';
import { testSamples } from '../support/sample-tests.js';
import { listSamples, readSample } from '../support/samples.js';
import { seeded } from '../support/worlds.js';

const RED = [200, 30, 30, 255];

afterEach(() => vi.unstubAllGlobals());

/** Builds a file and reads it. The result also has the warnings. */
async function read(build, options = {}) {
  const gltf = new GltfBuilder();
  await build(gltf);
  const warnings = [];
  return { ...(await readGltf(gltf.bytes, { onWarning: (message) => warnings.push(message), ...options })), warnings };
}

const axisOf = (positions, axis) => positions.filter((_, at) => at % 3 === axis);
const extentOf = ({ positions }) =>
  [0, 1, 2].map((axis) => +(Math.max(...axisOf(positions, axis)) - Math.min(...axisOf(positions, axis))).toFixed(3));
const cornersOf = ({ positions, indices }) =>
  [...indices].flatMap((vertex) => Array.from(positions.subarray(vertex * 3, vertex * 3 + 3)));

testSamples('$file gives its expected values', listSamples('.glb'), async ({ file, expected }) => {
  const { positions, indices } = await readGltf(readSample(file));
  const ends = (pick) => [0, 1, 2].map((axis) => expect.closeTo(pick(...axisOf(positions, axis)), 4));
  expect([expected.triangles, expected.bboxMin, expected.bboxMax]).toEqual([
    indices.length / 3,
    ends(Math.min),
    ends(Math.max),
  ]);
});

test.each([
  [/side file "a\.bin"/, { buffers: [{ uri: 'a.bin' }] }],
  [/compressed with Basis/, { extensionsRequired: ['KHR_texture_basisu'] }],
  [/compressed with Basis/, { textures: [{ extensions: { KHR_texture_basisu: { source: 0 } } }] }],
  [/needs the extension "ACME_packing"/, { extensionsRequired: ['ACME_packing'] }],
  [/not glTF 2/, { asset: { version: '1.0' } }],
  [/cycle/, { nodes: [{ children: [1] }, { children: [0] }] }],
  [
    /more than 100000 nodes/,
    { nodes: Array.from({ length: 40 }, (_, at) => ({ children: at < 39 ? [at + 1, at + 1] : [] })) },
  ],
  [/too large/, { accessors: squareGltf().accessors.with(0, { componentType: 5126, count: 1e9, type: 'VEC3' }) }],
  [/too large/, { accessors: squareGltf().accessors.with(3, { componentType: 5125, count: 1e8, type: 'SCALAR' }) }],
  [/no triangles/, { scenes: [{ nodes: [] }] }],
])('it refuses with %s', (cause, changes) =>
  expect(readGltf(toBytes({ ...squareGltf(), ...changes }))).rejects.toThrow(cause),
);

test('it refuses every truncation of a .glb', async () => {
  const glb = toGlb(squareGltf());
  expect((await readGltf(glb)).indices.length).toBe(6);
  for (let length = 0; length < glb.length; length++)
    await expect(readGltf(glb.slice(0, length))).rejects.toMatchObject({ code: 'truncated-file' });
});

describe('side files', () => {
  test('are asked for by decoded paths, and only those that are used', async () => {
    const files = cubeWithSideFiles();
    const readFile = vi.fn(async (path) => files[path]);
    const triangles = await readGltf(files['cube.gltf'], { readFile });
    expect([triangles.indices.length, extentOf(triangles), [...triangles.materials[1].texture.data]]).toEqual([
      36,
      [1, 1, 1],
      RED,
    ]);
    expect(readFile.mock.calls.flat()).toEqual(['red paint.png', 'data/cube.bin']);
  });

  const withTexture = (uri) => (gltf) =>
    gltf.cube({ material: { pbrMetallicRoughness: { baseColorTexture: gltf.texture(uri) } } });

  test.each([
    ['./maps/a.png', '', 'maps/a.png'],
    ['maps\\a.png', '', 'maps/a.png'],
    ['maps/../100%.png', '', '100%.png'],
    ['%E6%9C%A8.png', '', '木.png'],
    ['../maps/a.png', 'cars/red', 'cars/maps/a.png'],
  ])('%s from the folder "%s" is %s', async (uri, folder, path) => {
    const readFile = vi.fn(() => plainPng(...RED));
    await read(withTexture(uri), { readFile, folder });
    expect(readFile.mock.calls).toEqual([[path]]);
  });

  test.each([
    '../a.png',
    'maps/../../a.png',
    '%2e%2e%2fa.png',
    '..\\a.png',
    '/a.png',
    'C:\\a.png',
    './C:/a.png',
    '//host/a.png',
    'http://host/a.png',
    'file:///a.png',
  ])('%s is never asked for or fetched', async (uri) => {
    const readFile = vi.fn();
    vi.stubGlobal('fetch', readFile);
    await expect(read(withTexture(uri), { readFile })).rejects.toThrow(/outside its folder/);
    expect(readFile).not.toHaveBeenCalled();
  });

  test('one that is missing is named with the cause', () =>
    expect(
      read(withTexture('a.png'), { readFile: () => Promise.reject(new Error('It is not there.')) }),
    ).rejects.toThrow(/side file "a\.png"\. It is not there/));

  test('the files of a material or a mesh that does not show need not be there', async () => {
    const triangles = await read((gltf) => {
      withTexture('absent.png')(gltf);
      gltf.json.buffers[0].uri = 'absent.bin';
      gltf.json.scenes[0].nodes = [gltf.cube()];
    });
    expect(triangles.indices.length).toBe(36);
  });
});

describe('compression', () => {
  test('Draco, with integer colours', async () => {
    const draco = await draco3d.createEncoderModule();
    const [builder, mesh, encoder, packed] = [
      new draco.MeshBuilder(),
      new draco.Mesh(),
      new draco.Encoder(),
      new draco.DracoInt8Array(),
    ];
    builder.AddFacesToMesh(mesh, 12, Uint32Array.from(CUBE_INDICES));
    const POSITION = builder.AddFloatAttribute(
      mesh,
      draco.POSITION,
      8,
      3,
      Float32Array.from(CUBE_CORNERS, (value, at) => value * (1 + (at % 3))),
    );
    const COLOR_0 = builder.AddUInt8Attribute(
      mesh,
      draco.COLOR,
      8,
      3,
      Uint8Array.from(CUBE_CORNERS, (value) => value * 255),
    );
    const bytes = Int8Array.from({ length: encoder.EncodeMeshToDracoBuffer(mesh, packed) }, (_, at) =>
      packed.GetValue(at),
    );
    const triangles = await read((gltf) => {
      const declare = (componentType, type, count) =>
        gltf.add('accessors', { componentType, type, count, normalized: componentType === 5121 });
      const extensions = {
        KHR_draco_mesh_compression: { bufferView: gltf.view(bytes), attributes: { POSITION, COLOR_0 } },
      };
      const attributes = { POSITION: declare(5126, 'VEC3', 8), COLOR_0: declare(5121, 'VEC3', 8) };
      gltf.cube({ attributes, primitive: { indices: declare(5123, 'SCALAR', 36), extensions } });
      gltf.json.extensionsRequired = ['KHR_draco_mesh_compression'];
    });
    expect([triangles.indices.length, extentOf(triangles), triangles.warnings]).toEqual([36, [1, 2, 3], []]);
    expect([...triangles.colors].filter((_, at) => at % 4 < 3)).toEqual(
      Array.from(triangles.positions, (value) => (value > 0.5 ? 255 : 0)),
    );
  });

  test.each(['EXT_meshopt_compression', 'KHR_meshopt_compression'])(
    '%s, with quantised corners and no fallback buffer',
    async (name) => {
      await MeshoptEncoder.ready;
      const corners = Int16Array.from({ length: 32 }, (_, at) =>
        at % 4 < 3 ? CUBE_CORNERS[(at >> 2) * 3 + (at % 4)] * 32_767 : 0,
      );
      const triangles = await read((gltf) => {
        const packed = gltf.view(
          MeshoptEncoder.encodeGltfBuffer(new Uint8Array(corners.buffer), 8, 8, 'ATTRIBUTES').slice(),
        );
        const extensions = {
          [name]: { ...gltf.json.bufferViews[packed], byteStride: 8, count: 8, mode: 'ATTRIBUTES' },
        };
        const bufferView = gltf.add('bufferViews', {
          buffer: gltf.add('buffers', { byteLength: 64 }),
          byteLength: 64,
          byteStride: 8,
          extensions,
        });
        gltf.cube({
          attributes: {
            POSITION: gltf.add('accessors', {
              bufferView,
              componentType: 5122,
              type: 'VEC3',
              count: 8,
              normalized: true,
            }),
          },
        });
        gltf.json.extensionsRequired = [name, 'KHR_mesh_quantization'];
      });
      expect([[...triangles.positions], triangles.warnings]).toEqual([CUBE_CORNERS, []]);
    },
  );

  test.each([
    ['lossless', 1, 255],
    ['lossy', 0, 255],
    ['lossy with alpha', 0, 90],
  ])('WebP, %s', async (_, lossless, alpha) => {
    const wasmBinary = readFileSync('node_modules/@jsquash/webp/codec/enc/webp_enc.wasm');
    const pixels = Uint8Array.from({ length: 3 * 2 * 4 }, (_, at) => RED.with(3, alpha)[at % 4]);
    const webp = (await createWebpEncoder({ wasmBinary }))
      .encode(pixels, 3, 2, { ...webpDefaults, lossless, quality: 100 })
      .slice();
    const { materials } = await read((gltf) => {
      const index = gltf.add('textures', {
        extensions: { EXT_texture_webp: { source: gltf.add('images', { uri: dataUri(webp) }) } },
      });
      gltf.cube({ material: { pbrMetallicRoughness: { baseColorTexture: { index } } } });
      gltf.json.extensionsRequired = ['EXT_texture_webp'];
    });
    const { width, height, data } = materials[1].texture;
    expect([width, height]).toEqual([3, 2]);
    expect(Math.max(...data.map((value, at) => Math.abs(value - pixels[at])))).toBeLessThanOrEqual(lossless ? 0 : 2);
  });
});

describe('at rest', () => {
  /** Each triangle's corners as three.js would draw them. */
  async function cornersInThree(json) {
    vi.stubGlobal('ProgressEvent', Event);
    vi.stubGlobal('self', globalThis);
    const { scene } = await new GLTFLoader().parseAsync(JSON.stringify(json), '');
    scene.updateMatrixWorld();
    const corners = [];
    scene.traverse((mesh) => {
      for (let copy = 0; mesh.isMesh && copy < (mesh.isInstancedMesh ? mesh.count : 1); copy++) {
        const matrix = mesh.matrixWorld.clone();
        if (mesh.isInstancedMesh) matrix.multiply(new THREE.Matrix4().fromArray(mesh.instanceMatrix.array, copy * 16));
        for (const vertex of mesh.geometry.index.array)
          corners.push(...mesh.getVertexPosition(vertex, new THREE.Vector3()).applyMatrix4(matrix));
      }
    });
    return corners;
  }

  test.each([1, 2, 3, 4, 5])(
    'skins, morphs, instances and sparse accessors are where three.js puts them (seed %d)',
    async (seed) => {
      const random = seeded(seed);
      const numbers = (length, low = -1) => Array.from({ length }, () => low + random() * (1.5 - low));
      const rotation = () => new THREE.Quaternion(...numbers(4)).normalize().toArray();
      const pose = () => ({ translation: numbers(3), rotation: rotation(), scale: numbers(3, 0.5) });
      const matrix = () =>
        new THREE.Matrix4().compose(
          new THREE.Vector3(...numbers(3)),
          new THREE.Quaternion(...rotation()),
          new THREE.Vector3(1, 2, 1),
        ).elements;
      const gltf = new GltfBuilder();
      const primitive = () => ({ targets: [0, 1].map(() => ({ POSITION: gltf.floats(numbers(24), 3) })) });

      const tip = gltf.add('nodes', { matrix: matrix() });
      const root = gltf.add('nodes', { ...pose(), children: [tip] });
      gltf.json.scenes[0].nodes.push(root);
      const skin = gltf.add('skins', {
        joints: [root, tip],
        inverseBindMatrices: gltf.floats([...matrix(), ...matrix()], 16),
      });
      const attributes = {
        JOINTS_0: gltf.accessor(
          Uint8Array.from({ length: 32 }, (_, at) => at % 2),
          4,
        ),
        WEIGHTS_0: gltf.floats(numbers(32, 0), 4),
      };
      gltf.cube({ node: { ...pose(), skin }, attributes, primitive: primitive(), mesh: { weights: numbers(2) } });
      gltf.cube({ node: { ...pose(), weights: numbers(2) }, primitive: primitive(), mesh: { weights: numbers(2) } });
      const copies = {
        TRANSLATION: gltf.floats(numbers(6), 3),
        ROTATION: gltf.floats([...rotation(), ...rotation()], 4),
        SCALE: gltf.floats(numbers(6, 0.5), 3),
      };
      gltf.cube({ node: { ...pose(), extensions: { EXT_mesh_gpu_instancing: { attributes: copies } } } });
      const sparse = {
        count: 2,
        indices: { bufferView: gltf.view(Uint16Array.of(1, 6)), componentType: 5123 },
        values: { bufferView: gltf.view(Float32Array.from(numbers(6))) },
      };
      gltf.cube({
        attributes: { POSITION: gltf.accessor(Float32Array.from(CUBE_CORNERS), 3, { sparse }) },
        material: { doubleSided: true },
      });
      for (const accessor of gltf.json.accessors.filter(({ type }) => type === 'VEC3'))
        Object.assign(accessor, { min: [-9, -9, -9], max: [9, 9, 9] });
      // Random shapes may face inwards, and must not be taken for outlines.
      for (const { primitives } of gltf.json.meshes) primitives[0].material = 0;

      const expected = await cornersInThree(gltf.json);
      expect(expected.length).toBe(5 * 36 * 3);
      expect(cornersOf(await readGltf(gltf.bytes))).toEqual(expected.map((value) => expect.closeTo(value, 3)));
    },
  );

  test.each([
    ['strip', 5, [0, 1, 2, 3, 2, 1]],
    ['fan', 6, [0, 1, 2, 0, 2, 3]],
  ])('a %s gives triangles that all face one way', async (_, mode, expected) => {
    const { indices } = await read((gltf) =>
      gltf.cube({ primitive: { mode, indices: gltf.accessor(Uint8Array.of(0, 1, 2, 3), 1) } }),
    );
    expect([...indices]).toEqual(expected);
  });

  test('a hidden node and all below it are left out', async () => {
    const triangles = await read((gltf) => {
      const child = gltf.cube({ node: { translation: [5, 0, 0] } });
      gltf.json.scenes[0].nodes = [
        gltf.cube({ node: { children: [child], extensions: { KHR_node_visibility: { visible: false } } } }),
        gltf.cube(),
      ];
    });
    expect(triangles.indices.length).toBe(36);
  });

  test('a texture transform moves the set of coordinates that it names', async () => {
    const { uvs } = await read((gltf) => {
      const extensions = {
        KHR_texture_transform: { texCoord: 1, offset: [10, 20], rotation: Math.PI / 2, scale: [2, 3] },
      };
      const baseColorTexture = { ...gltf.texture(plainPng(...RED)), extensions };
      gltf.cube({
        attributes: { TEXCOORD_1: gltf.floats(Array(16).fill(1), 2) },
        material: { pbrMetallicRoughness: { baseColorTexture } },
      });
    });
    expect([uvs[0], uvs[1]]).toEqual([13, 18]);
  });
});

describe('an inverted hull', () => {
  const around = (margin, material?) => ({
    isInverted: true,
    material,
    node: { translation: [-margin, -margin, -margin], scale: [0, 0, 0].fill(1 + 2 * margin) },
  });

  test.each([0.02, 0.1])('%d outside its model is left out, with a warning', async (margin) => {
    const triangles = await read((gltf) => [gltf.cube(), gltf.cube(around(margin))]);
    expect([triangles.indices.length, extentOf(triangles), triangles.warnings]).toEqual([
      36,
      [1, 1, 1],
      [expect.stringMatching(/outline hull/)],
    ]);
  });

  test('is found in the same primitive as its model, with every vertex split', async () => {
    const at = (vertex, scale) => CUBE_CORNERS.slice(vertex * 3, vertex * 3 + 3).map((value) => (value - 0.5) * scale);
    const corners = [
      ...CUBE_INDICES.toReversed().flatMap((vertex) => at(vertex, 1.1)),
      ...CUBE_INDICES.flatMap((vertex) => at(vertex, 1)),
    ];
    const triangles = await read((gltf) =>
      gltf.cube({ attributes: { POSITION: gltf.floats(corners, 3) }, primitive: { indices: undefined } }),
    );
    expect(cornersOf(triangles)).toEqual(corners.slice(108));
  });

  test.each([
    ['a room around a table', [{}, around(2)]],
    ['a shell that shows both sides', [{}, around(0.02, { doubleSided: true })]],
    ['a cube that is inside out', [around(0)]],
    ['a cavity around a core', [{}, around(0.02), { ...around(0.5), isInverted: false }]],
  ])('is not %s', async (_, cubes) => {
    const triangles = await read((gltf) => cubes.map((cube) => gltf.cube(cube)));
    expect([triangles.indices.length, triangles.warnings]).toEqual([cubes.length * 36, []]);
  });
});

describe('a warning', () => {
  test.each([
    [
      /not applied: KHR_materials_sheen, ACME_fur\./,
      (gltf) => (gltf.json.extensionsUsed = ['KHR_materials_sheen', 'KHR_lights_punctual', 'ACME_fur']),
    ],
    [/not applied: KHR_techniques_webgl/, (gltf) => (gltf.json.extensionsRequired = ['KHR_techniques_webgl'])],
    [/lines and points/, (gltf) => gltf.cube({ primitive: { mode: 1 } })],
    [
      /"pane" has a transmission texture/,
      (gltf) =>
        gltf.cube({
          material: {
            name: 'pane',
            extensions: {
              KHR_materials_transmission: { transmissionFactor: 1, transmissionTexture: gltf.texture('absent.png') },
            },
          },
        }),
    ],
    [
      /emissive texture with coordinates of its own/,
      (gltf) =>
        gltf.cube({
          material: {
            pbrMetallicRoughness: { baseColorTexture: gltf.texture(plainPng(...RED)) },
            emissiveFactor: [1, 1, 1],
            emissiveTexture: { index: 0, texCoord: 1 },
          },
        }),
    ],
  ])('says %s', async (message, change) => {
    const { warnings } = await read((gltf) => [gltf.cube(), change(gltf)]);
    expect(warnings).toEqual([expect.stringMatching(message)]);
  });
});
