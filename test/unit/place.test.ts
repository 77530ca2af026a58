import { expect, test } from 'vitest';
import { parsePlace } from '../../src/apps/ui/place.js';

test.each([
  ['120 -340', [120, undefined, -340]],
  ['120,-340', [120, undefined, -340]],
  ['100,200,300', [100, 200, 300]],
  ['120, 64, −340.', [120, 64, -340]],
  ['(1.5; 2; 3)', [1.5, 2, 3]],
  ['-1,040 -1,050', [-1040, undefined, -1050]],
  ['1,040, 64, -2,000,050.5', [1040, 64, -2_000_050.5]],
  ['12,345 / 64,00000 / -3,210', [12.345, 64, -3.21]],
  ['XYZ: 12.345 / 64.00000 / -3.210', [12.345, 64, -3.21]],
  ['Block: 12 64 -4 [12 0 12]', [12, 64, -4]],
  ['x 16 · y 140 · z -16', [16, 140, -16]],
  ['x=1,y=2,z=3', [1, 2, 3]],
  ['X120 Z-40', [120, undefined, -40]],
  ['/tp Steve2 -40 70 -50', [-40, 70, -50]],
  ['/tp 2fast_4U -40 70 -50', [-40, 70, -50]],
  ['/tp x1x -40 70 -50', [-40, 70, -50]],
  ['/tp @p[distance=..5,limit=1] 1 2 3', [1, 2, 3]],
  ['/execute in minecraft:overworld run tp @s 1.50 64.00 -2.25 90.10 12.00', [1.5, 64, -2.25]],
])('"%s" is read', (text, expected) => {
  const { x, y, z } = parsePlace(text);
  expect([x, y, z]).toEqual(expected);
});

test.each([
  ['the castle', /Give x and z/],
  ['12', /Give x and z/],
  ['1.2.3 4', /Give x and z/],
  ['/tp ~ 70 ~5', /without ~/],
  ['99999999999 0', /edge of the world/],
  ['0 1e30', /edge of the world/],
])('"%s" is refused', (text, message) => {
  expect(() => parsePlace(text)).toThrow(message);
});
