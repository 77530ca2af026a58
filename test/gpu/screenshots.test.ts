import { test } from 'vitest';
import { openScene, readScene } from 'voxelight/scene';
import { adopt, device, expectReference } from '../support/gpu.js';

const files = import.meta.glob('../scenes/*.json', { eager: true, import: 'default' });
const urls = import.meta.glob('../scenes/*.vox', { eager: true, import: 'default', query: '?url' });
const scenes = Object.entries(files).map(([path, file]) => ({
  name: /([\w-]+)\.json$/.exec(path)[1],
  scene: readScene(file),
}));

const readFile = async (name) => (await fetch(urls[`../scenes/${name}`])).bytes();

async function expectPicture(name, scene, options = {}) {
  const canvas = new OffscreenCanvas(...scene.size);
  const renderer = adopt(await openScene(scene, { canvas, device, readFile, ...options }));
  await renderer.settled();
  await expectReference(name, await renderer.capture());
}

test.each(scenes)('$name', ({ name, scene }) => expectPicture(name, scene));

// On a software adapter the default quality is 'low'. Users have a real GPU, where it is 'medium'.
test.each(scenes.filter(({ scene }) => !scene.options.quality))("$name at 'medium'", ({ name, scene }) =>
  expectPicture(`${name}-medium`, scene, { quality: 'medium', antialias: undefined }),
);
