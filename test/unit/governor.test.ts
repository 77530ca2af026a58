import fc from 'fast-check';
import { expect, test } from 'vitest';
import { Governor } from '../../src/renderer/governor.js';
import { RasterTrial } from '../../src/renderer/raster-trial.js';
import { seeded } from '../support/worlds.js';

const MINUTE = 60 * 60;

/** The scale after each frame, on a GPU whose frames take `millisecondsAt(scale)`. */
function run(governor, frameCount, millisecondsAt) {
  return Array.from({ length: frameCount }, (_, frame) => {
    governor.noteFrame(millisecondsAt(governor.scale, frame));
    return governor.scale;
  });
}

const changesIn = (scales) => scales.filter((scale, at) => at > 0 && scale !== scales[at - 1]).length;

test('a fast GPU keeps the whole picture, through hitches too', () => {
  const scales = run(new Governor(), MINUTE, (_, frame) => (frame % 20 === 0 ? 300 : 9));
  expect(new Set(scales)).toEqual(new Set([1]));
});

test('a slow GPU gets the best scale that keeps up, within three seconds, and the whole picture back later', () => {
  const governor = new Governor();
  const slow = run(governor, MINUTE, (scale) => 34 * scale ** 2);
  expect(new Set(slow.slice(100))).toEqual(new Set([0.72]));
  expect(run(governor, MINUTE, (scale) => 8 * scale ** 2).at(-1)).toBe(1);
});

test('bounce light goes before any resolution does, and comes back last', () => {
  const governor = new Governor();
  const costOf = (plain) => (scale) => plain * scale ** 2 * (governor.hasBounceLight ? 1.35 : 1);
  expect(new Set(run(governor, MINUTE, costOf(16)))).toEqual(new Set([1]));
  expect(governor.hasBounceLight).toBe(false);
  run(governor, MINUTE, costOf(8));
  expect(governor.hasBounceLight).toBe(true);
});

test('the scale never goes below a half', () => {
  expect(run(new Governor(), 200, (scale) => 900 * scale ** 2).slice(50)).toEqual(Array(150).fill(0.5));
});

test('a frame time that the scale does not change leaves the picture whole', () => {
  const scales = run(new Governor(), MINUTE, () => 33);
  expect(new Set(scales.slice(300))).toEqual(new Set([1]));
});

test('it does not hunt, whatever the costs and their noise', () => {
  const cost = fc.integer({ min: 0, max: 60 });
  fc.assert(
    fc.property(cost, cost, fc.boolean(), fc.nat(), (fixed, ofPixels, waitsForRefresh, seed) => {
      const random = seeded(seed);
      const scales = run(new Governor(), 5 * MINUTE, (scale) => {
        const time = (1 + fixed / 3 + ofPixels * scale ** 2) * (0.85 + 0.3 * random());
        return waitsForRefresh ? Math.ceil(time / 16.7) * 16.7 : time;
      });
      expect(changesIn(scales)).toBeLessThanOrEqual(8);
      expect(changesIn(scales.slice(MINUTE))).toBeLessThanOrEqual(2);
    }),
    { seed: 19, numRuns: 60 },
  );
});

test('a step up that keeps failing is tried ever more rarely', () => {
  const scales = run(new Governor(), 10 * MINUTE, (scale) => (scale === 1 ? 30 : 5));
  expect(changesIn(scales.slice(0, MINUTE))).toBeGreaterThan(2);
  expect(changesIn(scales.slice(5 * MINUTE))).toBeLessThanOrEqual(2);
});

test('the faster rasteriser draws nearly all frames, also after the scene has changed', () => {
  const [trial, random] = [new RasterTrial(), seeded(3)];
  // A frame's time arrives two frames late.
  const inFlight = [];
  const softwareShare = (softwareMilliseconds) => {
    const choices = Array.from({ length: 3 * MINUTE }, () => {
      inFlight.push(trial.next());
      const done = inFlight.length > 2 ? inFlight.shift() : undefined;
      if (done !== undefined) trial.noteFrame(done, (done ? softwareMilliseconds : 10) + (random() < 0.1 ? 50 : 0));
      return inFlight.at(-1);
    });
    return choices.slice(1.1 * MINUTE).filter(Boolean).length / (1.9 * MINUTE);
  };
  expect(softwareShare(8)).toBeGreaterThan(0.98);
  expect(softwareShare(10.1)).toBeGreaterThan(0.98);
  expect(softwareShare(12)).toBeLessThan(0.02);
  expect(softwareShare(9)).toBeGreaterThan(0.98);
});
