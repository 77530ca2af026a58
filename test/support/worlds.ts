import fc from 'fast-check';
import { AIR, Model, rgb, World } from 'voxelight';
import { defineStandardBlocks } from 'voxelight/blocks';
import { seeded } from './random.js';

export const box = (min, max) => ({ min, max });

export function cellsIn({ min, max }) {
  const cells = [];
  for (let y = min[1]; y < max[1]; y++) {
    for (let z = min[2]; z < max[2]; z++) for (let x = min[0]; x < max[0]; x++) cells.push([x, y, z]);
  }
  return cells;
}

export { seeded };

export function standardWorld() {
  const world = new World();
  return { world, blocks: defineStandardBlocks(world) };
}

export function checkerboard(voxel) {
  const model = new Model([32, 32, 32]);
  for (const [x, y, z] of cellsIn(box([0, 0, 0], model.size))) if ((x + y + z) % 2) model.set(x, y, z, voxel);
  return model;
}

/** One of every way to be meshed and lit. */
export function mixedVoxels(blocks) {
  return [
    AIR,
    AIR,
    AIR,
    blocks.stone,
    blocks.stone,
    blocks.grass,
    rgb(200, 30, 30),
    rgb(20, 90, 250),
    blocks.water,
    blocks.glass,
    blocks.redGlass,
    blocks.leaves,
    rgb(40, 220, 90, { alpha: 120 }),
    blocks.fence,
    blocks.plankSlab,
    blocks.stairsEast,
    blocks.tallGrass,
    blocks.lamp,
    blocks.torch,
    blocks.blueCrystal,
    rgb(255, 80, 10, { glow: 12 }),
  ];
}

/** The standard blocks, and in `voxels` also turned shapes, models, and liquids at several levels and around shapes. */
export function gameWorld() {
  const { world, blocks } = standardWorld();
  const lava = world.defineBlock({ name: 'lava', color: [255, 90, 10], liquid: true, light: [15, 7, 2] });
  const pane = world.defineBlock({
    name: 'pane',
    color: [0, 99, 255, 99],
    surface: 'translucent',
    shape: [box([0, 0, 0.375], [1, 1, 0.625])],
  });
  const glowingSlab = world.defineBlock({
    name: 'glowingSlab',
    shape: [box([0, 0, 0], [1, 0.5, 1])],
    light: [3, 14, 9],
  });
  const sail = world.defineBlock({
    name: 'sail',
    texture: 'plaster',
    model: [
      { min: [0.25, -0.5, 0.25], max: [0.75, 1.75, 0.25], faces: { '+z': {}, '-z': { cull: '-x' } } },
      { min: [0, 0.125, 0], max: [0.5, 0.125, 1], faces: { '+y': { cull: '+y' } } },
    ],
  });
  const { water, plankSlab, stairsEast, fence, tallGrass } = blocks;
  const voxels = [
    ...mixedVoxels(blocks),
    lava,
    pane,
    glowingSlab,
    sail,
    water,
    ...[1, 4, 7].map((level) => world.variant(water, { level })),
    ...[2, 6].map((level) => world.variant(lava, { level })),
    ...['-y', '+x', '-z'].map((up) => world.variant(plankSlab, { up })),
    world.variant(stairsEast, { front: '-y', up: '+x' }),
    world.variant(sail, { front: '+x', up: '-z' }),
    world.turn(blocks.log, 'x'),
    ...[fence, plankSlab, tallGrass, pane].map((shape) => world.variant(shape, { liquid: water })),
    world.variant(fence, { liquid: lava }),
  ];
  return { world, blocks: { ...blocks, lava, pane, sail }, voxels };
}

/** Edits within ±`reach` of the origin, where eight chunks meet. They favour the cells beside chunk borders. */
export function arbitraryEdits(reach, options) {
  const coordinate = fc.oneof(
    fc.integer({ min: -reach, max: reach - 1 }),
    fc.constantFrom(-33, -32, -2, -1, 0, 1, 31, 32).filter((value) => Math.abs(value) < reach),
  );
  const side = fc.oneof(fc.integer({ min: 1, max: 3 }), fc.integer({ min: 1, max: reach * 2 }));
  const edit = fc.record({
    type: fc.constantFrom('set', 'fill', 'fill', 'scatter'),
    corner: fc.tuple(coordinate, coordinate, coordinate),
    size: fc.tuple(side, side, side),
    pick: fc.integer({ min: 0, max: 1000 }),
  });
  return fc.array(edit, options);
}

/** `target` is a world, or anything with its `set`, `fill` and `paste`. */
export function applyEdit(target, { type, corner, size, pick }, voxels, reach) {
  const max = corner.map((value, axis) => Math.min(reach, value + size[axis]));
  const voxel = voxels[pick % voxels.length];
  if (type === 'set') return target.set(...corner, voxel);
  if (type === 'fill') return target.fill(box(corner, max), voxel);
  const random = seeded(pick);
  const model = new Model(max.map((value, axis) => Math.min(12, value - corner[axis])));
  for (const cell of cellsIn(box([0, 0, 0], model.size))) {
    if (random() < 0.5) model.set(...cell, voxels[Math.floor(random() * voxels.length)]);
  }
  target.paste(model, corner);
}

/** A number that is the same for the same voxels in a box. */
export function fingerprint(world, region) {
  let sum = 0;
  for (const [x, y, z, voxel] of world.copy(region).cells())
    sum = (sum + Math.imul(voxel + 7, Math.imul(x * 8191 + y * 127 + z * 31 + 1, x ^ (y * 3) ^ 0x9e3779b1))) | 0;
  return sum;
}
