// The device check compares a visitor's device with known results. This holds those results to the oracles.

import { writeFileSync } from 'node:fs';
import { expect, inject, test } from 'vitest';
import known from '../../bench/device-check/known-results.json';
import {
  digestOf,
  KNOWN_BOX,
  KNOWN_VIEW,
  knownWorld,
  PICTURE_SIZE,
  thumbnailOf,
} from '../../bench/device-check/known-world.js';
import { cubeQuadsOf, greedyQuads } from '../oracles/greedy-quads.js';
import { shapeFaults } from '../oracles/shape-faces.js';
import { firstDifference, floodLight } from '../oracles/spread-light.js';
import { openRenderer } from '../support/dawn.js';

test("the device check's known results are right, and its digest notices one voxel", async () => {
  const world = knownWorld();
  const renderer = await openRenderer(world, { size: PICTURE_SIZE, quality: 'medium' });
  renderer.camera.lookAt(...KNOWN_VIEW);
  await renderer.settled();
  const mesh = await renderer.readMesh(KNOWN_BOX);
  expect(cubeQuadsOf(world, mesh, KNOWN_BOX.min)).toEqual(greedyQuads(world, KNOWN_BOX));
  expect(shapeFaults(world, mesh, KNOWN_BOX)).toEqual([]);
  expect(firstDifference(await renderer.readLight(KNOWN_BOX), floodLight(world, KNOWN_BOX), KNOWN_BOX)).toBeNull();

  const [digest, thumbnail] = [await digestOf(renderer), Buffer.from(thumbnailOf(await renderer.capture()))];
  const results = { ...digest, picture: thumbnail.toString('hex') };
  if (inject('updatesReferences')) writeFileSync('bench/device-check/known-results.json', JSON.stringify(results));
  else {
    expect(known).toMatchObject(digest);
    const picture = Buffer.from(known.picture, 'hex');
    expect(Math.max(...Array.from(thumbnail, (value, at) => Math.abs(value - picture[at])))).toBeLessThanOrEqual(2);
  }

  world.set(30, 30, 30, world.findBlock('stone'));
  const changed = await digestOf(renderer);
  expect(changed.mesh.map((checksum, chunk) => checksum !== digest.mesh[chunk]).filter(Boolean)).toHaveLength(1);
  expect(changed.light).not.toEqual(digest.light);
});
