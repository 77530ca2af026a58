// A small world with every kind of voxel, and a digest of what a device makes of it. `known-results.json` has the right
// digest, which a test holds to the CPU oracles.

import { AIR, type Mesh, type Pixels, type Renderer, rgb, type Vec3, World } from 'voxelight';
import { defineStandardBlocks } from 'voxelight/blocks';
import { crc32 } from '../../src/base/checksum.js';
import { seeded } from '../scenes.js';

export const KNOWN_BOX = { min: [-32, -32, -32], max: [32, 32, 32] };
export const KNOWN_VIEW: [eye: Vec3, target: Vec3] = [
  [34, 26, 44],
  [0, -6, 0],
];
export const PICTURE_SIZE = [192, 108];
/** A picture is known by its mean colours in squares of this many pixels, on which all GPUs agree. */
const SQUARE = 12;

/** Balls of all kinds of voxel over a slab of ground, across the corner where eight chunks meet. */
export function knownWorld(): World {
  const world = new World();
  const blocks = defineStandardBlocks(world);
  const { stone, grass, leaves, water, glass, lamp, torch, fence, planks } = blocks;
  const voxels = [stone, planks, leaves, water, glass, lamp, torch, fence, AIR, AIR];
  voxels.push(world.variant(water, { level: 3 }), rgb(200, 60, 40), rgb(40, 90, 220, { alpha: 128 }));
  world.fill({ min: [-28, -14, -28], max: [28, -6, 28] }, stone);
  world.fill({ min: [-28, -6, -28], max: [28, -5, 28] }, grass);
  const random = seeded(27);
  const within = (reach: number): number => Math.round((random() * 2 - 1) * reach);
  for (let ball = 0; ball < 4 * voxels.length; ball++) {
    const voxel = voxels[ball % voxels.length];
    // Shapes and lamps have many faces or much light each, so their balls are small.
    const radius = [lamp, torch, fence].includes(voxel) ? 1.5 : 2 + random() * 3;
    world.fillSphere([within(22), within(7) - 2, within(22)], radius, voxel);
  }
  return world;
}

/** Each digest has a checksum for each of the eight chunks, so that a report tells how much is wrong. */
export interface Digest {
  quads: number;
  mesh: number[];
  light: number[];
}

const CHUNKS = Array.from({ length: 8 }, (_, index) => {
  const min = [index & 1, index >> 2, (index >> 1) & 1].map((half) => half * 32 - 32);
  return { min, max: min.map((value) => value + 32) };
});

export async function digestOf(renderer: Renderer): Promise<Digest> {
  const digest: Digest = { quads: 0, mesh: [], light: [] };
  for (const chunk of CHUNKS) {
    const mesh = await renderer.readMesh(chunk);
    digest.quads += mesh.voxels.length;
    digest.mesh.push(checksumOfQuads(mesh));
    digest.light.push(crc32(await renderer.readLight(chunk)));
  }
  return digest;
}

/** The order of the quads is the GPU's own business, so they are sorted first. */
function checksumOfQuads({ positions, voxels }: Mesh): number {
  const quads = Array.from(voxels, (voxel, quad) => {
    const corners = Array.from({ length: 12 }, (_, at) => Math.round(positions[quad * 12 + at] * 64));
    return `${voxel} ${corners.join()}`;
  });
  return crc32(new TextEncoder().encode(quads.sort().join()));
}

/** Red, green and blue for each square. */
export function thumbnailOf({ width, height, data }: Pixels): number[] {
  const sums = new Float64Array((width / SQUARE) * (height / SQUARE) * 3);
  for (let pixel = 0; pixel < width * height; pixel++) {
    const square = Math.floor(pixel / width / SQUARE) * (width / SQUARE) + Math.floor((pixel % width) / SQUARE);
    for (let channel = 0; channel < 3; channel++) sums[square * 3 + channel] += data[pixel * 4 + channel];
  }
  return Array.from(sums, (sum) => Math.round(sum / SQUARE ** 2));
}
