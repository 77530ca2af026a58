import { describe, expect, test } from 'vitest';
import { colorOf, glowOf, rgb, World } from 'voxelight';
import { readVox, readWorld, writeWorld } from 'voxelight/formats';
import { expectedFigures, measure, sortedCells } from '../support/measures.js';
import { testSamples } from '../support/sample-tests.js';
import { listSamples, readSample } from '../support/samples.js';
import { camera, chunk, group, material, model, shape, transform, voxFile } from '../support/vox-files.js';

const DOT = model([1, 1, 1], [[0, 0, 0, 1]]);
const dotOf = (index) => model([1, 1, 1], [[0, 0, 0, index]]);
const onlyVoxel = (scene, frame = 0) => scene.flatten(frame).get(0, 0, 0);

describe('real files give their expected values', () => {
  const samples = listSamples('.vox');
  testSamples('$file', samples, ({ file, expected }) => {
    const bytes = readSample(file);
    // Where colours are known only for the first instance winning, the file is read as the version in which it does.
    if (expected.firstWins && !expected.lastWins) bytes[4] = 200;
    expect(measure(readVox(bytes).flatten())).toEqual(expectedFigures(expected, bytes[4]));
  });
});

test('a palette may list only the colours in use, and the built-in ones follow', () => {
  const row = model(
    [3, 1, 1],
    [1, 2, 3].map((index) => [index - 1, 0, 0, index]),
  );
  const colorsOf = (...chunks) => {
    const cells = readVox(voxFile([row, ...chunks])).flatten();
    return [0, 1, 2].map((x) => cells.get(x, 0, 0));
  };
  const short = chunk('RGBA', [200, 40, 40, 255, 40, 200, 40, 255]);
  expect(colorsOf(short)).toEqual([rgb(200, 40, 40), rgb(40, 200, 40), colorsOf()[2]]);
});

describe('the scene graph', () => {
  const ORIENTATIONS = Array.from({ length: 128 }, (_, byte) => byte).filter((byte) => {
    const [first, second] = [byte & 3, (byte >> 2) & 3];
    return first !== second && first < 3 && second < 3;
  });
  const turn = (byte, point) => {
    const columns = [byte & 3, (byte >> 2) & 3, 3 - (byte & 3) - ((byte >> 2) & 3)];
    return columns.map((column, row) => point[column] * (byte & (16 << row) ? -1 : 1));
  };
  const add = (a, b) => a.map((value, axis) => value + b[axis]);

  test('places an asymmetric model exactly, in nested groups, in all 48 × 48 orientations', () => {
    const size = [3, 4, 5];
    const voxels = [
      [0, 0, 0, 1],
      [2, 0, 0, 2],
      [0, 3, 1, 3],
      [1, 1, 4, 4],
    ];
    expect(ORIENTATIONS.length).toBe(48);
    for (const outer of ORIENTATIONS) {
      for (const inner of ORIENTATIONS) {
        // A dot at the origin pins down where the model lands, though the result is cropped.
        const file = voxFile([
          model(size, voxels),
          dotOf(6),
          transform(0, 1),
          group(1, [2, 6]),
          transform(2, 3, [{ _r: outer, _t: '20 -31 7' }]),
          group(3, [4]),
          transform(4, 5, [{ _r: inner, _t: '-2 5 3' }]),
          shape(5, [0]),
          transform(6, 7),
          shape(7, [1]),
        ]);
        const cells = voxels.map(([x, y, z, index]) => {
          const centered = [x, y, z].map((value, axis) => value + 0.5 - Math.floor(size[axis] / 2));
          return [...add(turn(outer, add(turn(inner, centered), [-2, 5, 3])), [20, -31, 7]).map(Math.floor), index];
        });
        const upright = [...cells, [0, 0, 0, 6]].map(([x, y, z, index]) => [x, z, -y - 1, index]);
        const min = [0, 1, 2].map((axis) => Math.min(...upright.map((cell) => cell[axis])));
        const expected = upright.map(([x, y, z, index]) =>
          String([x - min[0], y - min[1], z - min[2], rgb(255, 255, 255 - 51 * (index - 1))]),
        );
        expect(sortedCells(readVox(file).flatten())).toEqual(expected.sort());
      }
    }
  });

  test('lets the last instance win in version 150 and the first in 200', () => {
    const chunks = [dotOf(1), dotOf(6), transform(0, 1), group(1, [2, 3]), shape(2, [0]), shape(3, [1])];
    expect(onlyVoxel(readVox(voxFile(chunks, 150)))).toBe(rgb(255, 255, 0));
    expect(onlyVoxel(readVox(voxFile(chunks, 200)))).toBe(rgb(255, 255, 255));
  });

  test('has frames from several models, from model keys and from moving transforms', () => {
    const bare = readVox(voxFile([dotOf(1), dotOf(6)]));
    expect([bare.frameCount, onlyVoxel(bare, 1)]).toEqual([2, rgb(255, 255, 0)]);
    const keyed = readVox(voxFile([dotOf(1), dotOf(6), transform(0, 1), shape(1, [1, 0])]));
    expect([keyed.frameCount, onlyVoxel(keyed, 1)]).toEqual([2, rgb(255, 255, 255)]);
    const keys = [{ _t: '2 0 0' }, { _f: 4, _t: '10 0 0' }];
    const moving = readVox(voxFile([DOT, transform(0, 1), group(1, [2, 3]), shape(2, [0]), transform(3, 2, keys)]));
    expect([0, 1, 4].map((frame) => moving.flatten(frame).size[0])).toEqual([3, 5, 11]);
    expect(() => moving.flatten(5)).toThrow(/from 0 to 4/);
  });
});

test('emissive and glass materials become glowing and translucent colours', () => {
  const withMaterial = (attributes) => onlyVoxel(readVox(voxFile([DOT, material(1, attributes)])));
  expect(glowOf(withMaterial({ _type: '_emit', _emit: 0.5, _flux: 1 }))).toBe(13);
  expect(colorOf(withMaterial({ _type: '_glass', _trans: 0.5 }))).toEqual([255, 255, 255, 128]);
  expect(withMaterial({ _type: '_metal', _emit: 1, _trans: 1 })).toBe(rgb(255, 255, 255));
});

describe('is refused with its cause', () => {
  const refusal = (bytes) => {
    try {
      return readVox(bytes).flatten();
    } catch (error) {
      return `${error.code}: ${error.message}`;
    }
  };

  test('every truncation of a valid file', () => {
    const file = voxFile([DOT, transform(0, 1), group(1, [2]), shape(2, [0]), chunk('NOTE', [1, 2, 3])]);
    expect(readVox(file).flatten().size).toEqual([1, 1, 1]);
    for (let length = 0; length < file.length; length++)
      expect(refusal(file.slice(0, length))).toMatch(/^truncated-file/);
  });

  const doublings = (count, leaf) => [
    ...Array.from({ length: count }, (_, id) => group(id, [id + 1, id + 1])),
    leaf(count),
  ];
  const slab = model(
    [64, 64, 1],
    Array.from({ length: 4096 }, (_, cell) => [cell & 63, cell >> 6, 0, 1]),
  );
  test.each([
    ['a foreign file', new TextEncoder().encode('hello, world'), /^unknown-format.*not a MagicaVoxel/],
    ['a future version', voxFile([DOT], 300), /^unknown-format.*version 300/],
    ['a cycle', voxFile([DOT, transform(0, 1), group(1, [0])]), /^corrupt-file.*cycle/],
    ['a missing model', voxFile([transform(0, 1), shape(1, [3])]), /^corrupt-file.*model 3/],
    ['a bad rotation', voxFile([DOT, transform(0, 1, [{ _r: 0 }]), shape(1, [0])]), /^corrupt-file.*rotation/],
    ['runaway groups', voxFile(doublings(60, (id) => group(id, []))), /^limit-exceeded.*nodes/],
    ['runaway instances', voxFile([slab, ...doublings(16, (id) => shape(id, [0]))]), /^limit-exceeded.*voxels/],
    [
      'a model beyond the world',
      voxFile([DOT, transform(0, 1, [{ _t: '2000000000 0 0' }]), shape(1, [0])]),
      /^limit-exceeded/,
    ],
  ])('%s', (_, bytes, cause) => expect(refusal(bytes)).toMatch(cause));
});

test('a saved camera looks at its focus, in the cells of the model, and an unused slot is passed over', () => {
  const cube = model(
    [2, 2, 2],
    [
      [0, 0, 0, 1],
      [1, 1, 1, 1],
    ],
  );
  const slot = { _mode: 'pers', _focus: '0 0 0', _angle: '-30 0 0', _fov: 45 };
  const unused = camera(0, { ...slot, _radius: 0 });
  expect(readVox(voxFile([cube, unused])).camera).toBeNull();
  const { eye, target, fov } = readVox(voxFile([cube, unused, camera(1, { ...slot, _radius: 10 })])).camera;
  expect([target, fov]).toEqual([[1, 1, 1], 45]);
  expect(eye.map((value) => Number(value.toFixed(2)))).toEqual([1, 6, 9.66]);
});

test("a metal's finish goes with its voxels into a world, and into that world's file", () => {
  const file = voxFile([
    model([1, 1, 1], [[0, 0, 0, 7]]),
    material(7, { _type: '_metal', _metal: 0.75, _rough: 0.25 }),
  ]);
  const [world, restored] = [new World(), new World()];
  world.paste(readVox(file).flatten(), [0, 0, 0]);
  readWorld(writeWorld(world)).restore(restored);
  expect(restored.finishes.get(restored.get(0, 0, 0))).toEqual({ metalness: 0.75, roughness: 0.25 });
});
