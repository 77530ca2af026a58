import { afterEach, describe, expect, test } from 'vitest';
import { Renderer, rgb, World } from 'voxelight';
import { createRenderer, device, frames } from '../support/gpu.js';
import { centerOf } from '../support/pixels.js';

afterEach(() => document.body.replaceChildren());

/** Frames drawn once the loop has had time to draw anything that it means to. */
async function framesDrawn(renderer) {
  await renderer.settled();
  await device.queue.onSubmittedWorkDone();
  await frames(4);
  return (await renderer.stats()).framesDrawn;
}

describe('start()', () => {
  test('draws once for each change, and not at all while nothing changes', async () => {
    const world = new World();
    const renderer = await createRenderer(world);
    await renderer.settled();
    renderer.start();
    const first = await framesDrawn(renderer);
    renderer.camera.lookAt([16, 14, 22], [0, 0, 0]);
    expect([first, await framesDrawn(renderer)]).toEqual([1, 1]);
    world.set(0, 0, 0, rgb(1, 2, 3));
    expect(await framesDrawn(renderer)).toBe(2);
    renderer.camera.fov = 50;
    expect(await framesDrawn(renderer)).toBe(3);
    renderer.stop();
    world.set(1, 0, 0, rgb(1, 2, 3));
    expect(await framesDrawn(renderer)).toBe(3);
  });
});

describe('two renderers on one canvas', () => {
  async function pair(secondDevice) {
    const first = await createRenderer(new World(), { background: [255, 0, 0] });
    const options = { canvas: first.canvas, background: [0, 255, 0], device: secondDevice };
    return [first, await createRenderer(new World(), options)];
  }

  test.each(['the same device', 'another'])('take turns, and one outlives the other, on %s', async (which) => {
    const [first, second] = await pair(which === 'another' ? undefined : device);
    for (let round = 0; round < 2; round++) {
      expect(centerOf(await first.capture())).toEqual([255, 0, 0]);
      expect(centerOf(await second.capture())).toEqual([0, 255, 0]);
    }
    first.destroy();
    expect(centerOf(await second.capture())).toEqual([0, 255, 0]);
    first.destroy();
    expect(centerOf(await second.capture())).toEqual([0, 255, 0]);
  });

  test('an idle one draws again when the other takes its picture away', async () => {
    const [first, second] = await pair(device);
    await second.settled();
    second.start();
    expect(await framesDrawn(second)).toBe(1);
    first.render();
    first.destroy();
    expect(await framesDrawn(second)).toBe(2);
  });
});

describe('size', () => {
  test("follows the canvas's layout, times the pixel ratio", async () => {
    const renderer = await createRenderer(new World(), { pixelRatio: 2 });
    const canvas = document.body.appendChild(renderer.canvas);
    canvas.style.cssText = 'width: 50px; height: 30px';
    renderer.start();
    await framesDrawn(renderer);
    expect([canvas.width, canvas.height]).toEqual([100, 60]);
    canvas.style.width = '70px';
    await framesDrawn(renderer);
    expect([canvas.width, canvas.height]).toEqual([140, 60]);
  });

  test('of a canvas without styles does not run away on a dense screen', async () => {
    const renderer = await createRenderer(new World(), { size: [60, 40], pixelRatio: 2 });
    const canvas = document.body.appendChild(renderer.canvas);
    for (let frame = 0; frame < 3; frame++) renderer.render();
    expect([canvas.width, canvas.height, canvas.clientWidth, canvas.clientHeight]).toEqual([120, 80, 60, 40]);
  });
});

describe('errors', () => {
  test.each([
    [{ world: {} }, /world must be a World/],
    [{ canvas: null }, /canvas must be a canvas/],
    [{ quality: 'ultra' }, /quality must be one of/],
    [{ viewDistance: -1 }, /viewDistance must be a number/],
    [{ background: [1, 2] }, /background\[2\]/],
    [{ fogg: true }, /not "fogg"/],
  ])('create() refuses %o', async (options, message) => {
    const canvas = document.createElement('canvas');
    await expect(Renderer.create({ canvas, world: new World(), device, ...options })).rejects.toThrow(message);
  });

  test('a destroyed renderer says so, and leaves the device that it was given', async () => {
    const renderer = await createRenderer(new World());
    const waiting = renderer.capture();
    renderer.destroy();
    await expect(waiting).rejects.toMatchObject({ code: 'destroyed' });
    expect(() => renderer.render()).toThrow(/destroyed/);
    expect((await (await createRenderer(new World())).capture()).width).toBe(160);
  });
});
