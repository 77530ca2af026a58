import { expect, test } from 'vitest';
import { CascadeLights } from '../../src/renderer/shadows/cascade-lights.js';
import { placeCascades } from '../../src/renderer/shadows/cascades.js';

const EYE = [50_000, 80, -9000];
const LAND = { min: [30_000, 0, -30_000], max: [70_000, 200, 10_000] };
const sunAt = (degrees) => [Math.cos((degrees * Math.PI) / 180), Math.sin((degrees * Math.PI) / 180), 0];
const degreesOf = ({ axes }) => (Math.atan2(axes[2][1], axes[2][0]) * 180) / Math.PI;

/** Returns a function that runs a frame, and gives the placements and how many of them must be drawn again. */
function cascades(pace) {
  const lights = new CascadeLights(1024);
  let placements = [];
  return (degrees, framePace = pace) => {
    const before = placements;
    lights.follow(sunAt(degrees), before, framePace);
    placements = placeCascades(EYE, (cascade) => lights.get(cascade), LAND, 16_384);
    const redrawn = placements.filter(
      (placement, at) => JSON.stringify(placement) !== JSON.stringify(before[at]),
    ).length;
    return { placements, redrawn, isTrailing: lights.isTrailing };
  };
}

test.each([
  ['loop', 0.0001, 1, 0.2],
  ['loop', 0.005, 1, 0.2],
  ['single', 0.005, 1, 0.2],
  ['loop', 0.1, 2, 1.5],
  ['loop', 0.9, 2, 12],
])('in a %s frame, a sun that turns by %d° redraws at most %d cascades', (pace, step, most, mostTrailing) => {
  const frame = cascades(pace);
  expect(frame(10).redrawn).toBeGreaterThan(5);
  for (let count = 1; count <= 150; count++) {
    const { placements, redrawn } = frame(10 + count * step);
    const trailing = placements.map((placement) => 10 + count * step - degreesOf(placement));
    expect(redrawn).toBeLessThanOrEqual(most);
    expect(Math.max(...trailing)).toBeLessThan(mostTrailing);
    // The nearest shadows are the sharpest, and trail by little more than a frame.
    expect(trailing[0]).toBeLessThan(0.04 + 2.01 * step);
  }
  const resting = Array.from({ length: 8 }, () => frame(10 + 150 * step));
  expect([resting[0].isTrailing, resting[7].isTrailing, resting[7].redrawn]).toEqual([true, false, 0]);
});

test.each([
  ['loop', 30],
  ['single', 0.5],
  ['still', 0],
])('a %s frame after a turn of %d° depends on no frame before it', (pace, turn) => {
  const frame = cascades('loop');
  for (let count = 0; count <= 50; count++) frame(20 + count * 0.02);
  expect(frame(21 + turn, pace).placements).toEqual(cascades(pace)(21 + turn).placements);
});

test('a cascade turns about its own centre, however far that is from the origin', () => {
  const frame = cascades('loop');
  const centerOf = ({ placements: [{ axes, center }] }) =>
    [0, 1, 2].map((axis) => axes.reduce((sum, direction, at) => sum + direction[axis] * center[at], 0));
  const [before, after] = [frame(40), frame(40.05)];
  expect(degreesOf(after.placements[0])).toBeCloseTo(40.05, 6);
  for (const axis of [0, 1, 2]) expect(centerOf(after)[axis]).toBeCloseTo(centerOf(before)[axis], 6);
});
