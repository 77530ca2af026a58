// The kernels run as JavaScript in browsers, and as WebAssembly in the command line. Both must give the same.

import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { compileKernels } from '../../scripts/compile-kernels.js';
import { emptyColumns } from '../../src/columns/columns.js';
import * as kernels from '../../src/columns/kernels.js';
import { mergeColumns } from '../../src/columns/merge-columns.js';
import { GRASS, LAMP, OPAQUE_CUBE } from '../../src/columns/traits.js';
import { WORLD_LIMIT } from '../../src/voxels/space.js';
import { rgb } from '../../src/voxels/voxel.js';
import { columnsOf, runsIn, voxelIn } from '../support/columns.js';

const source = { ...kernels };
// Without the source to fall back on, a module that does not load fails every test.
const code = (await compileKernels()).replace(/^import \* as source.*/, 'const source = {};');
const compiled = await import(/* @vite-ignore */ `data:text/javascript;base64,${Buffer.from(code).toString('base64')}`);

/** `toEqual` takes seconds for arrays of this size. */
const textOf = (value) => JSON.stringify(value, (_, part) => (ArrayBuffer.isView(part) ? part.join() : part));
function expectSame(found, expected) {
  expect(textOf(found) === textOf(expected)).toBe(true);
}

/** Runs a kernel both ways, and gives the result that they agree on. */
function run(name, ...args) {
  const result = source[name](...args);
  expect(textOf(compiled[name](...args)) === textOf(result), `${name} as WebAssembly`).toBe(true);
  return result;
}

const check = (numRuns, ...rest) => fc.assert(fc.property(...rest), { seed: 1, numRuns });

const [STONE, TURF, GLASS, TORCH, FLOWER] = [1, 2, 3, 4, 5];
const TRAITS = Uint8Array.of(0, OPAQUE_CUBE, OPAQUE_CUBE | GRASS, 0, LAMP, 0);
const STAND_INS = Int32Array.of(0, STONE, TURF, GLASS, 0, 0);
const COLORS = [rgb(1, 2, 3), rgb(1, 9, 9, { glow: 9 }), rgb(255, 255, 255, { alpha: 128 })];

/** A column's runs, from its bottom and a list of lengths and voxels. */
function runsOf([bottom, lengths]) {
  let top = bottom;
  return [[bottom, 0], ...lengths.map(([length, voxel]) => [(top = Math.min(WORLD_LIMIT, top + length)), voxel])];
}

function anyColumnsOf(bottom, length) {
  const voxel = fc.constantFrom(0, 0, STONE, STONE, STONE, TURF, GLASS, TORCH, FLOWER, ...COLORS);
  const column = fc.tuple(bottom, fc.array(fc.tuple(length, voxel), { maxLength: 12, size: 'max' }));
  return fc
    .array(column, { minLength: 40, maxLength: 80 })
    .map((all) => columnsOf((at) => runsOf(all[at % all.length])));
}

const hills = anyColumnsOf(fc.integer({ min: -2, max: 0 }), fc.integer({ min: 1, max: 5 }));
/** With heights that are up to 2³¹ apart. */
const extremes = anyColumnsOf(
  fc.constantFrom(-WORLD_LIMIT, 1 - WORLD_LIMIT, 0, WORLD_LIMIT - 2),
  fc.constantFrom(1, 1, 2, 200, WORLD_LIMIT, 2 * WORLD_LIMIT),
);
const anyColumns = fc.oneof(hills, extremes);

test('the WebAssembly has every kernel', () => {
  expect(Object.keys(compiled).sort()).toEqual(Object.keys(source).sort());
});

describe('the bytes of columns', () => {
  test('give them back', () => {
    check(30, anyColumns, (columns) => expectSame(run('readColumns', run('writeColumns', columns)), columns));
  });

  test('are deflated alike', () => {
    check(20, anyColumns, fc.uint8Array({ maxLength: 3 }), (columns, short) => {
      const { tokens, heights } = source.writeColumns(columns);
      run('deflate', [short, tokens, heights]);
    });
  });

  test('when damaged, are refused or give columns that rise within the world', () => {
    const inserted = fc.oneof(
      fc.uint8Array({ maxLength: 2 }),
      fc.nat(16).map((last) => [255, 255, 255, 255, last]),
    );
    const damage = fc.tuple(fc.constantFrom('tokens', 'heights'), fc.nat(), fc.constantFrom(0, 1, 1e6), inserted);
    const outcomes = new Set();
    for (const written of fc.sample(anyColumns, { seed: 2, numRuns: 4 }).map(source.writeColumns)) {
      check(60, damage, ([part, place, removed, added]) => {
        const bytes = [...written[part]];
        bytes.splice(place % (bytes.length + 1), removed, ...added);
        const columns = run('readColumns', { ...written, [part]: Uint8Array.from(bytes) });
        outcomes.add(columns === null);
        if (!columns) return;
        expectSame(
          columnsOf((at) => runsIn(columns, at)),
          columns,
        );
        expect(columns.tops.every((top) => Math.abs(top) <= WORLD_LIMIT + 1)).toBe(true);
      });
    }
    expect(outcomes.size).toBe(2);
  });
});

test('bounds are those of the cells', () => {
  check(10, fc.oneof(hills, extremes), (all) => {
    const columns = columnsOf((at) => (at % 32 < 3 || at >= 1000 ? [] : runsIn(all, at)));
    const cornersAt = (at) => runsIn(columns, at).map(([top]) => [(at & 31) - 64, top, (at >> 5) + 32]);
    const corners = Array.from({ length: 1024 }, (_, at) => cornersAt(at)).flat();
    const ends = (pick) => [0, 1, 2].map((axis) => pick(...corners.map((corner) => corner[axis])));
    const max = ends(Math.max).map((end, axis) => (axis === 1 ? end : end + 1));
    expect(run('boundsOfColumns', columns, -64, 32)).toEqual({ min: ends(Math.min), max });
  });
});

describe('coarse tiles', () => {
  test('and their lamps are made alike', () => {
    const children = fc.array(fc.oneof(anyColumns, fc.constant(emptyColumns())), { minLength: 4, maxLength: 4 });
    const how = fc.record({ level: fc.constantFrom(1, 2, 15), hasGround: fc.boolean(), keepsCaves: fc.boolean() });
    check(30, children, how, (four, rest) => {
      run('coarseColumns', four, { ...rest, traits: TRAITS, standIns: STAND_INS });
      run('findLamps', four[0], TRAITS, STAND_INS);
    });
  });

  test.each([true, false])('have a cell filled where enough of its columns are (ground: %s)', (hasGround) => {
    check(8, hills, (fine) => {
      const children = [emptyColumns(), fine, emptyColumns(), emptyColumns()];
      const merged = mergeColumns(children, hasGround, new Int32Array(0));
      for (let at = 0; at < 256; at += 7) {
        const [x, z] = [at & 15, at >> 4];
        for (let y = -3; y < 61; y++) {
          const four = [0, 1, 32, 33].map((offset) => voxelIn(fine, z * 64 + x * 2 + offset, y));
          const [voxel, filled] = [voxelIn(merged, z * 32 + 16 + x, y), four.filter(Boolean).length];
          if (filled >= (hasGround ? 2 : 1)) expect(voxel).not.toBe(0);
          if (voxel !== 0) expect(four).toContain(voxel);
        }
        expect(runsIn(merged, z * 32 + x)).toEqual([]);
      }
    });
  });
});

describe("Minecraft's cells", () => {
  /** Values one after another, each word or long filled from its lowest bit. */
  function packed(Words, values, bits, spans) {
    const size = Words.BYTES_PER_ELEMENT * 8;
    const perWord = Math.floor(size / bits);
    const placeOf = (at) => (spans ? at * bits : Math.floor(at / perWord) * size + (at % perWord) * bits);
    const words = Array(Math.ceil((placeOf(values.length - 1) + bits) / size)).fill(0n);
    values.forEach((value, at) => {
      const [word, moved] = [Math.floor(placeOf(at) / size), BigInt(value) << BigInt(placeOf(at) % size)];
      words[word] |= moved;
      if (moved >> BigInt(size)) words[word + 1] |= moved >> BigInt(size);
    });
    return Words.from(words, (word) => (size === 64 ? word : Number(BigInt.asIntN(32, word))));
  }
  const longsOf = (...args) => Buffer.from(packed(BigUint64Array, ...args).buffer).swap64();

  test('are unpacked at any width, unless an index is past the palette', () => {
    const numbers = fc.array(fc.nat(), { minLength: 1, maxLength: 100, size: 'max' });
    check(150, fc.integer({ min: 1, max: 16 }), fc.boolean(), numbers, (bits, spans, all) => {
      const indices = all.map((value) => value % 2 ** bits);
      const palette = Array.from({ length: Math.max(...indices) + 1 }, (_, index) => 65_535 - index);
      const unpack = (ids) => run('unpackCells', longsOf(indices, bits, spans), ids, indices.length, bits, spans);
      expect([...unpack(palette)]).toEqual(indices.map((index) => palette[index]));
      expect(unpack(palette.slice(1))).toBe(null);
    });
  });

  test('of four bits are put in words, unless an index is past the palette', () => {
    check(100, fc.array(fc.nat(15), { minLength: 32, maxLength: 32 }), fc.nat(15), (all, most) => {
      const indices = all.map((index) => Math.min(index, most));
      const wordsFor = (length) => run('nibbleWords', longsOf(indices, 4, false), length, 32);
      expect(wordsFor(Math.max(...indices) + 1)).toEqual(packed(Int32Array, indices, 4, false));
      expect(wordsFor(Math.max(...indices))).toBe(null);
    });
  });

  test('become the runs of a tile, from sections of both kinds with gaps between them', () => {
    const IDS = [0, 0, 1, 2, 3, 4, 5, 6, 7, 8, 255, 256, 32_767, 32_768, 32_769, 65_535];
    const voxelOfId = Int32Array.from({ length: 65_536 }, (_, id) => id * 3);
    const section = fc.tuple(fc.boolean(), fc.array(fc.nat(15), { minLength: 1, maxLength: 40, size: 'max' }));
    const heights = fc.subarray([-128, -2, -1, 0, 2, 127]);
    const chunk = fc.tuple(heights, fc.array(section, { minLength: 6, maxLength: 6 })).map(([ys, sections]) =>
      ys.map((y, at) => {
        const [isNibbles, pattern] = sections[at];
        const indices = Array.from({ length: 4096 }, (_, cell) => pattern[(cell + (cell >> 9)) % pattern.length]);
        const ids = indices.map((index) => IDS[index]);
        const words = isNibbles ? packed(Int32Array, indices, 4) : packed(Int32Array, ids, 16);
        return { y, ids, words, palette: isNibbles ? IDS : [] };
      }),
    );
    check(6, fc.array(chunk, { minLength: 4, maxLength: 4 }), (chunks) => {
      const expected = columnsOf((at) => {
        const [x, z] = [at & 31, at >> 5];
        const voxelAt = (ids, layer) => voxelOfId[ids[layer * 256 + (z & 15) * 16 + (x & 15)]];
        return chunks[(x >> 4) + 2 * (z >> 4)].flatMap(({ y, ids }) => [
          [y * 16, 0],
          ...Array.from({ length: 16 }, (_, layer) => [y * 16 + layer + 1, voxelAt(ids, layer)]),
        ]);
      });
      expectSame(run('columnsOfSections', chunks, voxelOfId), expected);
    });
  });
});
