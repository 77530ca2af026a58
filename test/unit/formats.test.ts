import { deflateSync } from 'node:zlib';
import { encode } from 'fast-png';
import { describe, expect, test } from 'vitest';
import { colorOf, Model, rgb, World } from 'voxelight';
import {
  identifyFile,
  openFile,
  readSlices,
  readVox,
  receiveModel,
  sendModel,
  writeVox,
  writeWorld,
} from 'voxelight/formats';
import { squareGltf, toBytes, toGlb } from '../support/gltf-files.js';
import { expectedFigures, measure, sortedCells } from '../support/measures.js';
import { bytesOf, pngFile } from '../support/png-files.js';
import { testSamples } from '../support/sample-tests.js';
import { listSamples, readSample } from '../support/samples.js';
import { model as voxModel, packedModel, voxFile } from '../support/vox-files.js';
import { box, cellsIn, seeded } from '../support/worlds.js';

/** A PNG of one row, with its samples given as packed bytes. */
function png(width, depth, colorType, row, extra = {}, height = 1) {
  return pngFile({ width, height, depth, colorType }, [0, ...row], extra);
}

describe('slices', () => {
  testSamples('$file gives its expected values', listSamples('.png'), async ({ file, expected }) => {
    const [width, height] = expected.gridSize;
    const grid = await readSlices(readSample(file), width === height ? {} : { width });
    const cropped = readVox(writeVox(grid)).flatten();
    expect(grid.size).toEqual([width, expected.gridSize[2], height]);
    expect(measure(cropped)).toEqual(expectedFigures(expected));
  });

  /** An L that leans as it rises, as slices in a grid that is `across` wide. Returns the file and the model. */
  function leaningSlices([width, layers, depth], across) {
    const model = new Model([width, layers, depth]);
    const image = { width: width * across, height: (depth * layers) / across };
    const data = new Uint8Array(image.width * image.height * 4);
    for (const [x, y, z] of cellsIn(box([0, 0, 0], model.size))) {
      if (x < y >> 1 || x > (y >> 1) + (z < 2 ? 4 : 2) || z > 4) continue;
      model.set(x, y, depth - 1 - z, rgb(x, y, z));
      data.set([x, y, z, 255], ((Math.floor(y / across) * depth + z) * image.width + (y % across) * width + x) * 4);
    }
    return [encode({ ...image, data }), model];
  }

  test.each([
    ['a row of squares', [16, 8, 16], 8, {}],
    ['a row of wide slices, given their width', [32, 4, 16], 4, { width: 32 }],
    ['a column of squares', [8, 8, 8], 1, {}],
    ['a column of squares, given their width', [8, 8, 8], 1, { width: 8 }],
    ['a column of oblongs, given their height', [9, 6, 5], 1, { height: 5 }],
    ['a grid', [9, 6, 5], 3, { width: 9, height: 5 }],
    ['one tall picture, given its size', [8, 1, 64], 1, { width: 8, height: 64 }],
  ])('%s gives its cells', async (_, size, across, options) => {
    const [file, model] = leaningSlices(size, across);
    const read = await readSlices(file, options);
    expect([read.size, sortedCells(read)]).toEqual([size, sortedCells(model)]);
  });

  test.each([[[32, 4, 16]], [[24, 6, 16]], [[12, 8, 16]]])(
    'of size %j, which also cut into squares, ask for their width',
    (size) =>
      expect(readSlices(leaningSlices(size, size[1])[0])).rejects.toMatchObject({
        code: 'ambiguous-file',
        message: expect.stringContaining(`slices ${size[0]} wide`),
      }),
  );

  const [grey, color] = [rgb(85, 85, 85), rgb(1, 2, 3)];
  test.each([
    ['grey of 2 bits with a key', png(2, 2, 0, [0b01110000], { tRNS: [0, 3] }), grey],
    ['grey of 16 bits and alpha', png(2, 16, 4, [85, 85, 255, 255, 9, 9, 0, 0]), grey],
    ['RGB with a key', png(3, 8, 2, [1, 2, 3, 4, 5, 6, 4, 5, 6], { tRNS: [0, 4, 0, 5, 0, 6] }), color],
    ['a palette of 4 bits', png(2, 4, 3, [0x10], { PLTE: [9, 9, 9, 1, 2, 3], tRNS: [0] }), color],
    ['RGBA either side of alpha 127', png(2, 8, 6, [1, 2, 3, 127, 4, 5, 6, 126], { gAMA: [0, 1, 134, 160] }), color],
  ])('%s has exact colours', async (_, bytes, voxel) => {
    expect([...(await readSlices(bytes)).cells()]).toEqual([[0, 0, 0, voxel]]);
  });

  test.each([
    ['ambiguous-file', /ambiguous.*1, 3, 5, 15/, encode({ width: 15, height: 2, data: new Uint8Array(120) })],
    ['limit-exceeded', /90000×90000/, png(90_000, 8, 6, [], {}, 90_000)],
    [
      'corrupt-file',
      /more data/,
      png(
        1,
        8,
        0,
        Array.from({ length: 50_000 }, () => 0),
      ),
    ],
    ['truncated-file', /cut short/, png(1, 8, 0, [1]).slice(0, -13)],
  ])('are refused as %s', (code, message, bytes) =>
    expect(readSlices(bytes)).rejects.toMatchObject({ code, message: expect.stringMatching(message) }),
  );
});

describe('writeVox', () => {
  testSamples(
    '$file survives a round trip',
    listSamples('.vox').filter(({ expected }) => expected.occupiedCells < 50_000),
    ({ file }) => {
      const model = readVox(readSample(file)).flatten();
      expect(sortedCells(readVox(writeVox(model)).flatten()).join()).toBe(sortedCells(model).join());
    },
  );

  test('splits a model above 256 a side, and keeps glow and glass', () => {
    const model = new Model([601, 3, 258]);
    const voxels = [rgb(1, 2, 3), rgb(9, 8, 7, { glow: 2 }), rgb(9, 8, 7, { alpha: 96 })];
    for (let x = 0; x <= 600; x++) model.set(x, x % 3, x % 258, voxels[x % 3]);
    const bytes = writeVox(model);
    expect(Buffer.from(bytes).toString('latin1').match(/XYZI/g).length).toBeGreaterThan(3);
    expect(sortedCells(readVox(bytes).flatten())).toEqual(sortedCells(model));
    expect(sortedCells(receiveModel(structuredClone(sendModel(model))))).toEqual(sortedCells(model));
  });

  test('merges more than 255 colours into near ones, with a warning', () => {
    const model = new Model([20, 20, 20]);
    const random = seeded(1);
    for (const cell of cellsIn(box([0, 0, 0], model.size)))
      model.set(...cell, rgb(random() * 255, random() * 255, random() * 255));
    const warnings = [];
    const read = readVox(writeVox(model, { onWarning: (message) => warnings.push(message) })).flatten();
    const errors = Array.from(model.cells(), ([x, y, z, voxel]) =>
      Math.hypot(...colorOf(voxel).map((value, at) => value - colorOf(read.get(x, y, z))[at])),
    );
    expect(warnings).toEqual([expect.stringMatching(/255 colours/)]);
    expect(errors.reduce((sum, error) => sum + error) / errors.length).toBeLessThan(22);
  });

  test('asks for the colours of block types', () => {
    const model = new Model([1, 1, 1]);
    model.set(0, 0, 0, 1);
    expect(() => writeVox(model)).toThrow(/blockColor/);
    expect(
      readVox(writeVox(model, { blockColor: () => [4, 5, 6] }))
        .flatten()
        .get(0, 0, 0),
    ).toBe(rgb(4, 5, 6));
  });
});

describe("Teardown's packed models", () => {
  const size = [3, 4, 5];
  const voxels = cellsIn(box([0, 0, 0], size))
    .filter(([x, y, z]) => (x + y * z) % 3)
    .map(([x, y, z]) => [x, y, z, 1 + x + y * 9 + z * 40]);
  const grid = new Uint8Array(60);
  for (const [x, y, z, index] of voxels) grid[(z * 4 + y) * 3 + x] = index;

  test('give the cells of the same model unpacked', () => {
    const [packed, plain] = [packedModel(size, deflateSync(grid)), voxModel(size, voxels)].map((chunks) =>
      readVox(voxFile([chunks])).flatten(),
    );
    expect(sortedCells(packed)).toEqual(sortedCells(plain));
  });

  test.each([
    [[3, 4, 6], /less data/],
    [[3, 4, 4], /more data/],
    [[3, 4, 999], /claims to be 3×4×999/],
  ])('are refused where they claim to be %j', (claimed, cause) => {
    expect(() => readVox(voxFile([packedModel(claimed, deflateSync(grid))]))).toThrow(cause);
  });
});

test("an animation's frames line up", () => {
  const frames = readVox(voxFile([voxModel([4, 1, 1], [[0, 0, 0, 1]]), voxModel([4, 1, 1], [[3, 0, 0, 1]])])).frames();
  expect(frames.map((frame) => [frame.size[0], [...frame.cells()][0][0]])).toEqual([
    [4, 0],
    [4, 3],
  ]);
});

describe('identifyFile', () => {
  test('goes by content', () => {
    const files = [
      voxFile([]),
      png(1, 8, 0, [1]),
      toGlb({}),
      toBytes(squareGltf()),
      bytesOf('VXLW'),
      bytesOf('\xef\xbb\xbf\n{"fills": []}'),
    ];
    expect(files.map(identifyFile)).toEqual(['vox', 'slices', 'gltf', 'gltf', 'world', 'scene']);
  });

  test.each([
    ['\xc3\xff\x13\x18', /Linear.*Convert/],
    ['\x1f\x8b\x08', /gzip.*no Minecraft schematic/],
    ['# cube\nv 0 0 0', /OBJ.*openFile/],
    ['hello', /no kind of file/],
  ])('names %j', (start, message) => expect(() => identifyFile(bytesOf(start))).toThrow(message));
});

describe('openFile', () => {
  test('gives every model of voxels in one form, with the options of its reader', async () => {
    const red = new Model([1, 1, 1]);
    red.set(0, 0, 0, rgb(255, 0, 0));
    const [vox, slices] = [await openFile(writeVox(red)), await openFile(png(2, 8, 0, [1, 1]), { width: 1 })];
    expect([vox.kind, slices.kind]).toEqual(['voxels', 'voxels']);
    expect(sortedCells(vox.voxels.flatten())).toEqual(sortedCells(red));
    expect([slices.voxels.frameCount, slices.voxels.frames()[0].size]).toEqual([1, [1, 2, 1]]);
  });

  test('reads triangles and worlds, and only names a scene', async () => {
    expect((await openFile(toBytes(squareGltf()))).triangles.indices).toHaveLength(6);
    expect((await openFile(writeWorld(new World(), { time: 7 }))).world.metadata).toEqual({ time: 7 });
    expect(await openFile(bytesOf('{}'))).toEqual({ kind: 'scene' });
    await expect(openFile(bytesOf('VXLW'))).rejects.toMatchObject({ code: 'truncated-file' });
  });
});
