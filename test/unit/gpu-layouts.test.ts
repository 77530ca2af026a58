import { readFileSync } from 'node:fs';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { WgslReflect } from 'wgsl_reflect/wgsl_reflect.module.js';
import { structsOf } from '../../src/gpu/declarations.js';
import { FreeList } from '../../src/gpu/free-list.js';
import { ShaderLibrary } from '../../src/gpu/shader-library.js';
import { DECLARATIONS, RENDERER_SHADERS } from '../../src/renderer/shader-library.js';
import { voxelizeDeclarations } from '../../src/voxelize/layouts.js';
import { voxelizeShaders } from '../../src/voxelize/stages.js';

const structs = [
  ...Object.entries(DECLARATIONS).map(([module, declarations]) => [RENDERER_SHADERS, module, declarations]),
  [voxelizeShaders(), 'voxelize/layouts', voxelizeDeclarations],
].flatMap(([library, module, declarations]) =>
  structsOf(declarations).map((struct) => ({ name: struct.name, struct, code: library.link(module).code })),
);

test.each(structs)('$name has the size and offsets that WGSL gives it', ({ name, struct, code }) => {
  const reflected = new WgslReflect(code).getStructInfo(name);
  expect(struct.byteSize).toBe(reflected.size);
  expect(Object.values(struct.members).map(({ wordOffset }) => wordOffset * 4)).toEqual(
    reflected.members.map(({ offset }) => offset),
  );
});

test('a line of a linked shader maps back to its own file', () => {
  const lineOf = (text) => text.split('\n').findIndex((line) => line.startsWith('const FULL_ROW')) + 1;
  const shader = RENDERER_SHADERS.link('meshing/count-quads');
  const line = lineOf(readFileSync('wgsl/common/bits.wgsl', 'utf8'));
  expect(shader.locate(lineOf(shader.code))).toBe(`common/bits:${line}`);
});

test('the linker merges the bindings of one name, and refuses those that disagree', () => {
  const library = new ShaderLibrary(
    {},
    {
      reader: '@bind var<storage, read> words: array<u32>;\n@bind var<uniform> count: u32;',
      writer: '// import reader\n@bind var<storage, read_write> words: array<u32>;',
      clash: '// import reader\n@bind var<storage, read> words: array<f32>;',
    },
  );
  expect(library.link('writer', 1).code.match(/@group.*/g)).toEqual([
    '@group(1) @binding(0) var<storage, read_write> words: array<u32>;',
    '@group(1) @binding(1) var<uniform> count: u32;',
  ]);
  expect(() => library.link('clash')).toThrow('binds words both as');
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
