import fc from 'fast-check';
import { expect, test } from 'vitest';
import { WgslReflect } from 'wgsl_reflect/wgsl_reflect.module.js';
import { PRELUDE, STRUCTS } from '../../src/gpu/layouts.js';
import { FreeList } from '../../src/gpu/free-list.js';
import { assemble } from '../../src/gpu/shader-source.js';

const reflection = new WgslReflect(PRELUDE);

test.each(STRUCTS)('$name has the size and offsets that WGSL gives it', ({ name, byteSize, members }) => {
  const reflected = reflection.getStructInfo(name);
  expect(byteSize).toBe(reflected.size);
  expect(Object.values(members).map(({ wordOffset }) => wordOffset * 4)).toEqual(
    reflected.members.map(({ offset }) => offset),
  );
});

test('a line of an assembled shader maps back to its own file', () => {
  const shader = assemble('merge-quads');
  expect(shader.locate(shader.code.split('\n').findIndex((line) => line.startsWith('const FULL_ROW')) + 1)).toBe(
    'wgsl/shared/bits.wgsl:3',
  );
});

test('allocated ranges never overlap, and all space comes back', () => {
  const steps = fc.array(
    fc.record({ length: fc.integer({ min: 1, max: 9 }), free: fc.option(fc.nat(), { freq: 2 }) }),
    { size: 'large' },
  );
  const property = fc.property(steps, (operations) => {
    const allocator = new FreeList();
    const held = [];
    for (const { length, free } of operations) {
      if (free !== null && held.length > 0) allocator.free(...held.splice(free % held.length, 1)[0]);
      else held.push([allocator.allocate(length), length]);
      const ends = held.sort((a, b) => a[0] - b[0]).map(([start, size]) => start + size);
      expect(held.every(([start], index) => start >= (ends[index - 1] ?? 0))).toBe(true);
      expect(allocator.end).toBe(ends.at(-1) ?? 0);
    }
    for (const range of held) allocator.free(...range);
    expect([allocator.end, allocator.used]).toEqual([0, 0]);
  });
  fc.assert(property, { seed: 1, numRuns: 60 });
});
