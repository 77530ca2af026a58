import { describe, expect, test } from 'vitest';
import { AIR, rgb, World } from 'voxelight';
import { defineStandardBlocks } from 'voxelight/blocks';
import { createRenderer, shoot } from '../support/gpu.js';
import { countDifferent } from '../support/pixels.js';
import { box } from '../support/worlds.js';

const WHOLE = box([-20, -8, -20], [44, 40, 44]);

/** A hill with a cave, a pond, a lamp high up, and one prop on each side of every cut. */
function hill(clip) {
  const world = new World();
  const { stone, grass, water, lamp } = defineStandardBlocks(world);
  const fill = (min, max, voxel) => {
    const [low, high] = [
      min.map((at, axis) => Math.max(at, clip.min[axis])),
      max.map((at, axis) => Math.min(at, clip.max[axis])),
    ];
    if (low.every((at, axis) => at < high[axis])) world.fill(box(low, high), voxel);
  };
  fill(WHOLE.min, [44, 38, 44], stone);
  fill([-20, 38, -20], WHOLE.max, grass);
  fill([-6, 2, -6], [30, 14, 30], AIR);
  fill([0, 2, 0], [9, 7, 9], water);
  fill([12, 12, 12], [13, 13, 13], lamp);
  const crate = new World();
  crate.fill(box([0, 0, 0], [3, 3, 3]), rgb(200, 40, 40));
  for (const position of [
    [14, 2, 4],
    [20, 42, 20],
  ])
    // prettier-ignore
    if (position[1] < clip.max[1]) world.addProp(crate.copy(box([0, 0, 0], [3, 3, 3])), { position });
  return world;
}

const pictureOf = (renderer) => shoot(renderer, [50, 60, 70], [12, 4, 12]);

const ALL = box([-Infinity, -Infinity, -Infinity], [Infinity, Infinity, Infinity]);

describe('clip', () => {
  test.each([{ shadows: true }, { detailDistance: 16 }])(
    'draws what a world of only those cells does, with %o',
    async (options) => {
      const renderer = await createRenderer(hill(ALL), options);
      const whole = await pictureOf(renderer);
      // Coarse cells are cut at their own borders, so these cuts lie on those.
      const cuts = options.shadows ? [5, 11] : [8];
      const clips = [...cuts.map((y) => box(ALL.min, [Infinity, y, Infinity])), box([-8, -8, -8], [24, 32, 16])];
      for (const clip of clips) {
        renderer.configure({ clip });
        const expected = await pictureOf(await createRenderer(hill(clip), options));
        expect(countDifferent(expected, whole)).toBeGreaterThan(300);
        expect(countDifferent(await pictureOf(renderer), expected)).toBe(0);
      }
      renderer.configure({ clip: null });
      expect(countDifferent(await pictureOf(renderer), whole)).toBe(0);
    },
  );

  test('changes neither the world nor what is read back, and rays can keep to it', async () => {
    const world = hill(ALL);
    const renderer = await createRenderer(world);
    const cave = box([10, 2, 10], [16, 14, 16]);
    await pictureOf(renderer);
    const light = await renderer.readLight(cave);
    renderer.configure({ clip: box(ALL.min, [Infinity, 11, Infinity]) });
    await pictureOf(renderer);
    expect(await renderer.readLight(cave)).toEqual(light);
    const heightAt = (x, z, within) => world.raycast([x, 90, z], [0, -1, 0], Infinity, { within }).point[1];
    const { clip } = renderer.settings;
    expect([heightAt(21, 21, null), heightAt(21, 21, clip), heightAt(35, 35, clip)]).toEqual([45, 2, 11]);
    expect(() => renderer.configure({ clip: box([0, 0, 0], [1, NaN, 1]) })).toThrow(/A box's max/);
  });
});
