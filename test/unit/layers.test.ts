import { resolve } from 'node:path';
import { expect, test } from 'vitest';
import { problemOf } from '../../scripts/lint-layers.js';

test.each([
  ['renderer/painter.ts', './post/bloom.js', undefined],
  ['renderer/post/bloom.ts', '../settings.js', /post is below renderer/],
  ['renderer/frame/frame.ts', '../shading/layouts.js', /only point down/],
  ['world/world.ts', 'voxelight', /Only apps/],
  ['apps/demo/main.ts', '../../world/world.js', /public API/],
  ['apps/demo/examples/minimal.ts', '../../../base/errors.js', /public API/],
  ['apps/cli/publish.ts', '../../maps/bake/bake.js', undefined],
  ['weather/rain.ts', 'fflate', /Give the folder weather its place/],
])('the rule on layers, for %s importing %s', (file, specifier, expected) => {
  expect(problemOf(resolve('src', file), specifier)).toEqual(expected && expect.stringMatching(expected));
});
