import { expect, test } from 'vitest';
import { measureShaders, reasonToSkip } from '../../bench/shader-stats/measure.js';
import { readTable, regressionsOf } from '../../bench/shader-stats/table.js';

test('on a Radeon, no shader is clearly worse than its row. If one should be, run npm run bench:shaders', async ({
  skip,
}) => {
  const reason = reasonToSkip();
  skip(reason !== undefined, reason);
  expect(regressionsOf(readTable(), await measureShaders())).toEqual([]);
});

test('a shader that starts to spill, doubles, is new or is gone is noticed, whichever driver measured it', () => {
  const table = readTable();
  const name = 'culling/cull-pages.withDepth';
  const row = table.shaders.get(name);
  const regressionsWith = (change, driver = table.driver) => {
    const shaders = new Map(table.shaders);
    change(shaders);
    return regressionsOf(table, { driver, shaders });
  };
  for (const driver of [table.driver, 'Mesa 99']) {
    for (const worse of [
      { spills: 1 },
      { scratch: 16 },
      { instructions: row.instructions * 2 },
      { waves: row.waves / 2 },
    ])
      expect(regressionsWith((shaders) => shaders.set(name, { ...row, ...worse }), driver)).toEqual([
        expect.stringContaining(Object.keys(worse)[0]),
      ]);
  }
  expect(regressionsWith((shaders) => shaders.set(name, { ...row, instructions: row.instructions + 20 }))).toEqual([]);
  expect(regressionsWith((shaders) => shaders.set('new', row))).toEqual(['new has no row.']);
  expect(regressionsWith((shaders) => shaders.delete(name))).toEqual([`${name} is gone.`]);
});
