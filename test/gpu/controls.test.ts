import { expect, onTestFinished, test } from 'vitest';
import { World } from 'voxelight';
import { FlyControls } from 'voxelight/controls';
import { createRenderer } from '../support/gpu.js';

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
