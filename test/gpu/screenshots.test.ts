import { test } from 'vitest';
import { openScene, readScene } from 'voxelight/scene';
import { adopt, device, expectReference } from '../support/gpu.js';

const files = import.meta.glob('../scenes/*.json', { eager: true, import: 'default' });
const urls = import.meta.glob('../scenes/*.vox', { eager: true, import: 'default', query: '?url' });
const scenes = Object.entries(files).map(([path, scene]) => [/([\w-]+)\.json$/.exec(path)[1], readScene(scene)]);

const readFile = async (name) => (await fetch(urls[`../scenes/${name}`])).bytes();

test.each(scenes)('%s', async (name, scene) => {
  const renderer = adopt(await openScene(scene, { canvas: new OffscreenCanvas(...scene.size), device, readFile }));
  await renderer.settled();
  await expectReference(name, await renderer.capture());
});
