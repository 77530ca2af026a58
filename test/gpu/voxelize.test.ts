import { validateBytes } from 'gltf-validator';
import { GLTFLoader } from 'three/examples/jsm/loaders/GLTFLoader.js';
import { afterEach, describe, expect, test, vi } from 'vitest';
import { commands } from 'vitest/browser';
import { AIR, colorOf, rgb, voxelize } from 'voxelight';
import { readGltf, readVox, writeGlb } from 'voxelight/formats';
import { NORMALS } from '../oracles/voxels.js';
import { CUBE_CORNERS, CUBE_INDICES, GltfBuilder, plainPng, squareGltf, toBytes } from '../support/gltf-files.js';
import { createRenderer, device, newDevice, readSample } from '../support/gpu.js';
import { sortedCells } from '../support/measures.js';
import { NO_SAMPLES } from '../support/sample-tests.js';
import { box, cellsIn, standardWorld } from '../support/worlds.js';

afterEach(() => vi.restoreAllMocks());

const CUBE = { positions: CUBE_CORNERS.map((value) => value * 0.7 - 3), indices: CUBE_INDICES };

function sphere(segments) {
  const points = cellsIn(box([0, 0, 0], [segments * 2 + 1, segments + 1, 1]));
  const at = (u, v) => v * (segments * 2 + 1) + u;
  const angle = (steps) => (steps * Math.PI) / segments;
  return {
    positions: points.flatMap(([u, v]) => [
      Math.sin(angle(v)) * Math.cos(angle(u)),
      Math.cos(angle(v)),
      Math.sin(angle(v)) * Math.sin(angle(u)),
    ]),
    indices: cellsIn(box([0, 0, 0], [segments * 2, segments, 1])).flatMap(([u, v]) => [
      at(u, v),
      at(u + 1, v),
      at(u, v + 1),
      at(u + 1, v),
      at(u + 1, v + 1),
      at(u, v + 1),
    ]),
  };
}

const count = (model) => [...model.cells()].length;
const cellsOnly = (model) => Array.from(model.cells(), (cell) => String(cell.slice(0, 3))).sort();

describe('voxelize', () => {
  test('makes 1,000 voxels of a grid-aligned cube, with any one triangle missing too', async () => {
    expect(count(await voxelize(device, CUBE, { resolution: 10 }))).toBe(1000 - 8 ** 3);
    for (let missing = 0; missing <= 12; missing++) {
      const model = await voxelize(
        device,
        { ...CUBE, indices: CUBE.indices.toSpliced(missing * 3, 3) },
        { resolution: 10, fill: 'solid' },
      );
      expect([model.size, count(model)], `without triangle ${missing}`).toEqual([[10, 10, 10], 1000]);
    }
  });

  test('leaves no streaks outside a mesh with a hole', async () => {
    const ball = sphere(12);
    const holed = { ...ball, indices: ball.indices.toSpliced(6 * 130, 12) };
    const [whole, damaged] = await Promise.all(
      [ball, holed].map((mesh) => voxelize(device, mesh, { resolution: 40, fill: 'solid' })),
    );
    expect([...damaged.cells()].length).toBeGreaterThan(400);
    expect([...damaged.cells()].filter(([x, y, z]) => whole.get(x, y, z) === AIR)).toEqual([]);
    expect(count(damaged)).toBeGreaterThan(count(whole) * 0.98);
  });

  test('gives a watertight surface, and a solid of the cells that are within the sphere or touch it', async () => {
    const [shell, ball] = await Promise.all(
      ['surface', 'solid'].map((fill) => voxelize(device, sphere(48), { resolution: 70, fill })),
    );
    const gapOf = (cell) => Math.hypot(...cell.map((value) => Math.max(0, Math.abs(value + 0.5 - 35) - 0.5))) - 35;
    const cells = cellsIn(box([0, 0, 0], [70, 70, 70]));
    expect(cells.find((cell) => (ball.get(...cell) === AIR ? gapOf(cell) < -0.1 : gapOf(cell) > 0.01))).toBeUndefined();
    const isHollow = (cell) => shell.get(...cell) === AIR && ball.get(...cell) !== AIR;
    expect(cells.filter(isHollow).length).toBeGreaterThan(100_000);
    expect(
      cells
        .filter(isHollow)
        .find(([x, y, z]) => NORMALS.some(([dx, dy, dz]) => ball.get(x + dx, y + dy, z + dz) === AIR)),
    ).toBeUndefined();
  });

  test.each([
    ['a texture', {}, ['255,0,0', '0,255,0', '0,0,255']],
    ['a negative scale', { node: { scale: [-2, 2, 2] } }, ['0,255,0', '255,0,0', '0,0,255']],
    [
      'integer vertex colours',
      { textured: false, color: [14146, 65535, 0, 65535] },
      ['128,255,0', '128,255,0', '128,255,0'],
    ],
  ])('takes the right colours from %s', async (_, options, expected) => {
    const triangles = await readGltf(toBytes(squareGltf(options)));
    const model = await voxelize(device, triangles, { resolution: 8 });
    expect(
      [
        [1, 6, 0],
        [6, 6, 0],
        [1, 1, 0],
      ].map((cell) =>
        colorOf(model.get(...cell))
          .slice(0, 3)
          .join(),
      ),
    ).toEqual(expected);
    const [a, b, c] = [0, 1, 2].map((corner) => triangles.positions.slice(triangles.indices[corner] * 3));
    expect((b[0] - a[0]) * (c[1] - a[1]) - (b[1] - a[1]) * (c[0] - a[0])).toBeGreaterThan(0);
  });

  const paint = (gltf, alpha = 255) => gltf.texture(plainPng(200, 30, 30, alpha));
  const black = { baseColorFactor: [0, 0, 0, 1], metallicFactor: 0 };
  test.each([
    [
      'specular and glossiness',
      (gltf) => ({ extensions: { KHR_materials_pbrSpecularGlossiness: { diffuseTexture: paint(gltf) } } }),
      [200, 30, 30, 255],
    ],
    [
      'a low alpha cutoff',
      (gltf) => ({ pbrMetallicRoughness: { baseColorTexture: paint(gltf, 77) }, alphaMode: 'MASK', alphaCutoff: 0.05 }),
      [200, 30, 30, 255],
    ],
    [
      'alpha that its mode ignores',
      (gltf) => ({ pbrMetallicRoughness: { baseColorTexture: paint(gltf, 0) } }),
      [200, 30, 30, 255],
    ],
    [
      'blending',
      (gltf) => ({ pbrMetallicRoughness: { baseColorTexture: paint(gltf, 96) }, alphaMode: 'BLEND' }),
      [200, 30, 30, 96],
    ],
    [
      'blending with full alpha',
      (gltf) => ({ pbrMetallicRoughness: { baseColorTexture: paint(gltf) }, alphaMode: 'BLEND' }),
      [200, 30, 30, 255],
    ],
    [
      'transmission',
      () => ({ pbrMetallicRoughness: black, extensions: { KHR_materials_transmission: { transmissionFactor: 0.5 } } }),
      [0, 0, 0, 128],
    ],
    [
      'an emissive texture',
      (gltf) => ({ pbrMetallicRoughness: black, emissiveFactor: [1, 1, 0], emissiveTexture: paint(gltf) }),
      [200, 30, 0, 255],
    ],
    [
      'emissive strength',
      () => ({
        pbrMetallicRoughness: black,
        emissiveFactor: [1, 0.054, 0],
        extensions: { KHR_materials_emissive_strength: { emissiveStrength: 4 } },
      }),
      [255, 128, 0, 255],
    ],
  ])('a glTF cube with %s has every cell in its colour', async (_, materialOf, expected) => {
    const gltf = new GltfBuilder();
    gltf.cube({ material: materialOf(gltf) });
    const model = await voxelize(device, await readGltf(gltf.bytes), { resolution: 8 });
    expect(Array.from(model.cells(), (cell) => colorOf(cell[3]))).toEqual(Array(296).fill(expected));
  });

  test('warns of an empty result', async () => {
    const onWarning = vi.fn();
    const materials = [{ color: [0, 0, 0, 77], surface: 'cutout' }];
    expect(count(await voxelize(device, { ...CUBE, materials }, { resolution: 8, onWarning }))).toBe(0);
    expect(onWarning.mock.calls).toEqual([[expect.stringMatching(/no voxels/)]]);
  });

  test('reaches resolution 512 within the default limits, with progress', async () => {
    const shares = [];
    const slab = { ...CUBE, positions: CUBE.positions.map((value, at) => (at % 3 === 2 ? value / 32 : value)) };
    const model = await voxelize(device, slab, {
      resolution: 512,
      fill: 'solid',
      onProgress: (share) => shares.push(share),
    });
    expect([model.size, model.get(511, 511, 15), model.get(200, 300, 8)]).toEqual([
      [512, 512, 16],
      rgb(255, 255, 255),
      rgb(255, 255, 255),
    ]);
    expect(shares.length).toBeGreaterThan(16);
    expect([shares.at(-1), shares]).toEqual([1, shares.toSorted((a, b) => a - b)]);
  });

  test('waits for the GPU only a few times in a row, as each wait may take 100 ms', async () => {
    // Waits end together, and only once the voxelizer can do nothing more without them.
    const held = [];
    for (const [prototype, method] of [
      [GPUBuffer.prototype, 'mapAsync'],
      [GPUQueue.prototype, 'onSubmittedWorkDone'],
    ]) {
      const real = prototype[method];
      vi.spyOn(prototype, method).mockImplementation(function (...args) {
        return new Promise((resolve) => held.push({ resolve, done: real.apply(this, args) }));
      });
    }
    const slab = { ...CUBE, positions: CUBE.positions.map((value, at) => (at % 3 === 2 ? value / 32 : value)) };
    let [model, rounds] = [undefined, 0];
    void voxelize(device, slab, { resolution: 512, fill: 'solid' }).then((result) => (model = result));
    while (!model) {
      await new Promise((resolve) => setTimeout(resolve));
      const waits = held.splice(0);
      await Promise.all(waits.map(({ done }) => done));
      for (const { resolve } of waits) resolve();
      rounds += Math.min(1, waits.length);
    }
    // Waiting for each slice and each slab in turn would take about 70.
    expect(rounds).toBeLessThanOrEqual(12);
    expect(model.get(511, 511, 15)).toBe(rgb(255, 255, 255));
  });

  test('stops when aborted, and says so when its device is lost', async () => {
    const abort = new AbortController();
    const aborted = voxelize(device, CUBE, { resolution: 200, signal: abort.signal, onProgress: () => abort.abort() });
    await expect(aborted).rejects.toMatchObject({ name: 'AbortError' });
    const doomed = await newDevice();
    await expect(voxelize(doomed, CUBE, { resolution: 100, onProgress: () => doomed.destroy() })).rejects.toMatchObject(
      { code: 'device-lost' },
    );
  });

  test.each([
    [CUBE, { resolution: 513 }, /resolution/],
    [{ ...CUBE, indices: [0, 1, 99] }, {}, /corner 2/],
    [{ positions: [0, 0, 0, 1, NaN, 0, 0, 1, 0] }, {}, /corner 1/],
  ])('refuses bad input %#', (triangles, options, cause) =>
    expect(voxelize(device, triangles, options)).rejects.toThrow(cause),
  );

  test('makes the glTF knight into the .vox knight', async ({ skip }) => {
    skip((await commands.listSamples('.glb')).length === 0, NO_SAMPLES);
    const knight = readVox(await readSample('ogt_chr_knight.vox')).flatten();
    const model = await voxelize(device, await readGltf(await readSample('gltft_chr_knight.glb')), {
      resolution: 18,
      fill: 'solid',
    });
    expect(cellsOnly(model)).toEqual(cellsOnly(knight));
  });
});

describe('writeGlb', () => {
  const REGION = box([-4, 0, -4], [8, 4, 4]);

  async function exported(options?) {
    const { world, blocks } = standardWorld();
    world.fill(box([-9, 0, -2], [3, 1, 2]), rgb(128, 128, 128));
    [blocks.grass, blocks.leaves, blocks.glass, blocks.fence, blocks.poppy].forEach((voxel, x) =>
      world.set(x, 2, 0, voxel),
    );
    const mesh = await (await createRenderer(world)).readMesh(REGION, options);
    return { world, mesh, glb: await writeGlb(mesh) };
  }

  test('passes the Khronos validator, also with nothing in it', async () => {
    const { world, glb } = await exported();
    const nothing = await writeGlb(await (await createRenderer(world)).readMesh(box([50, 0, 0], [51, 1, 1])));
    for (const bytes of [glb, nothing])
      expect((await validateBytes(bytes)).issues).toMatchObject({ numErrors: 0, numWarnings: 0 });
  });

  test('loads in three.js, with textures and linear colours', async () => {
    const { mesh, glb } = await exported();
    const parts = [];
    (await new GLTFLoader().parseAsync(glb.slice().buffer, '')).scene.traverse(
      (object) => object.isMesh && parts.push(object),
    );
    expect(parts.reduce((sum, { geometry }) => sum + geometry.index.count, 0)).toBe(mesh.indices.length);
    expect(parts.find(({ material }) => !material.map).geometry.attributes.color.getX(0)).toBeCloseTo(0.216, 3);
    expect(parts.find(({ material }) => material.name === 'leaves').material).toMatchObject({
      alphaTest: 0.5,
      map: { image: { width: 16 } },
    });
  });

  test('of a closed box voxelizes back to the same cells', async () => {
    const { world } = standardWorld();
    for (const [x, y, z] of cellsIn(box([-9, 0, -9], [9, 6, 9])))
      if (y <= (x * z) % 5) world.set(x, y, z, rgb(x + 9, y * 40, 200));
    const region = box([-8, 0, -8], [8, 3, 8]);
    const glb = await writeGlb(await (await createRenderer(world)).readMesh(region, { closed: true }));
    const [model, original] = [
      await voxelize(device, await readGltf(glb), { resolution: 16, fill: 'solid' }),
      world.copy(region),
    ];
    expect(cellsOnly(model)).toEqual(cellsOnly(original));
    const surface = await voxelize(device, await readGltf(glb), { resolution: 16 });
    expect(sortedCells(original)).toEqual(expect.arrayContaining(sortedCells(surface)));
  });
});
