import { expect, onTestFinished, test } from 'vitest';
import { rgb, World } from 'voxelight';
import { FlyControls, ThirdPersonControls } from 'voxelight/controls';
import { createRenderer } from '../support/gpu.js';
import { box } from '../support/worlds.js';

test('a key that is released while Cmd is held, with no keyup as on macOS, does not stay down', async () => {
  const renderer = await createRenderer(new World());
  const controls = new FlyControls(renderer, { keyTarget: window });
  onTestFinished(() => controls.destroy());
  const press = (type, init) => window.dispatchEvent(new KeyboardEvent(type, init));
  const moves = () => {
    const before = String(renderer.camera.position);
    controls.update(0.1);
    return String(renderer.camera.position) !== before;
  };
  press('keydown', { code: 'KeyW', key: 'w' });
  expect(moves()).toBe(true);
  press('keydown', { code: 'MetaLeft', key: 'Meta', metaKey: true });
  press('keyup', { code: 'MetaLeft', key: 'Meta' });
  expect(moves()).toBe(false);
  press('keydown', { code: 'KeyW', key: 'w' });
  expect(moves()).toBe(true);
});

test('a third-person camera comes in front of a wall at once, backs away slowly, and the body faces its way', async () => {
  const world = new World();
  world.fill(box([-30, -1, -30], [30, 0, 30]), rgb(9, 9, 9));
  const renderer = await createRenderer(world);
  renderer.camera.lookAt([0, 0, 0], [0, 0, -1]);
  const controls = new ThirdPersonControls(renderer, { distance: 6 });
  onTestFinished(() => controls.destroy());
  const behindAfter = (frames) => {
    for (let frame = 0; frame < frames; frame++) controls.update(1 / 60);
    return renderer.camera.position[2] - controls.walker.position[2];
  };
  expect(behindAfter(1)).toBeCloseTo(6);
  const wall = box([-30, 0, 2], [30, 9, 3]);
  world.fill(wall, rgb(9, 9, 9));
  expect(behindAfter(1)).toBeCloseTo(1.85);
  controls.stick.forward = -1;
  expect(behindAfter(90)).toBeCloseTo(0.15);
  expect(Math.abs(controls.facing)).toBeCloseTo(0);
  controls.stick.forward = 0;
  world.fill(wall, 0);
  expect(behindAfter(1)).toBeLessThan(1);
  expect(behindAfter(200)).toBeCloseTo(6);
  controls.stick.right = 1;
  behindAfter(60);
  expect(controls.facing).toBeCloseTo(Math.PI / 2);
});
