import { test } from 'vitest';
import { AIR, rgb } from 'voxelight';
import { createRenderer, expectReference, shoot } from '../support/gpu.js';
import { standardWorld } from '../support/worlds.js';

const files = import.meta.glob('../scenes/*.json', { eager: true, import: 'default' });
const scenes = Object.entries(files).map(([path, scene]) => [/([\w-]+)\.json$/.exec(path)[1], scene]);

function voxelOf(world, name) {
  if (name.color) return rgb(...name.color, { glow: name.glow });
  if (!name.startsWith('#')) return name === 'air' ? AIR : world.findBlock(name);
  const [red, green, blue, alpha] = name.match(/\w\w/g).map((byte) => parseInt(byte, 16));
  return rgb(red, green, blue, { alpha });
}

test.each(scenes)('%s', async (name, { size, camera, time, options, fills }) => {
  const { world } = standardWorld();
  for (const { voxel, at, min, max } of fills) {
    if (at) world.set(...at, voxelOf(world, voxel));
    else world.fill({ min, max }, voxelOf(world, voxel));
  }
  const renderer = await createRenderer(world, { size, timeOfDay: time, ...options });
  renderer.camera.fov = camera.fov;
  await expectReference(name, await shoot(renderer, camera.eye, camera.target));
});
