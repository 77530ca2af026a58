import { AIR, Model, rgb } from 'voxelight';
import { box, gameWorld, standardWorld } from './worlds.js';

/** The content of the files in test/fixtures. They were saved once, in format 1, and must never be made again. */
export const FIXTURE_METADATA = { terrain: { seed: 'fixture' }, time: 17 };

export function fixtureWorld() {
  const { world, blocks } = standardWorld();
  world.setTerrain({ column() {} });
  world.fill(box([-32, -32, 0], [0, 0, 32]), blocks.stone);
  world.fillSphere([0, 5, 0], 4, world.defineBlock({ name: 'retired block' }));
  world.set(1, 20, 1, rgb(10, 20, 30));
  world.set(2, 20, 1, rgb(10, 20, 30, { glow: 9 }));
  world.set(3, 20, 1, rgb(10, 20, 30, { alpha: 64 }));
  world.set(4, 20, 1, AIR);
  world.set(2 ** 29, 0, -(2 ** 29), blocks.torch);
  const frames = [blocks.bricks, rgb(1, 2, 3)].map((voxel) => {
    const model = new Model([2, 3, 4]);
    model.set(1, 2, 3, voxel);
    return model;
  });
  world.addProp(frames, { position: [1.5, 2.25, -3], rotation: [0, 1, 0, 1], scale: [1, 2, 0.5], frame: 1 });
  return world;
}

/** The content of the fixture of format 2. */
export function variedWorld() {
  const { world, blocks } = standardWorld();
  world.set(0, 0, 0, world.variant(blocks.stairsEast, { front: '-y', up: '+x', liquid: blocks.water }));
  world.set(1, 0, 0, world.variant(blocks.water, { level: 3 }));
  const model = new Model([2, 3, 4]);
  model.set(1, 2, 3, world.turn(blocks.log, 'z'));
  const child = world.addProp(model, { position: [1, 2, 3], pivot: [0, 1, 0] });
  child.parent = world.addProp(model, { position: [5, 0, 0], pivot: [1, 0, 2], rotation: [0, 1, 0, 1], scale: 2 });
  return world;
}

/** A world's edits and props, with blocks by name, to compare across worlds. */
export function contentOf(world) {
  const named = (cells) =>
    Array.from(cells, ([x, y, z, voxel]) => `${x},${y},${z} ${world.blockOf(voxel)?.name ?? voxel}`)
      .sort()
      .join(';');
  const describe = ({ position, rotation, scale, frame, frames }) => ({
    position,
    rotation,
    scale,
    frame,
    frames: frames.map((model) => [model.size, named(model.cells())]),
  });
  return { edits: named(world.edits.cells()), props: Array.from(world.props, describe) };
}

/**
 * The content of test/fixtures/56674f8: every kind of voxel in a row, a hole in the terrain, and a prop with a child.
 */
export function releasedWorld() {
  const { world, blocks, voxels } = gameWorld();
  world.setTerrain(RELEASED_GROUND);
  buildReleased(world, voxels);
  const model = new Model([2, 3, 4]);
  model.set(1, 2, 3, world.turn(blocks.log, 'z'));
  const parent = world.addProp(model, { position: [5, 0, 0], pivot: [1, 0, 2], rotation: [0, 1, 0, 1], scale: 2 });
  world.addProp([model, model.turned(1)], { position: [1, 2, 3], pivot: [0, 1, 0], parent, frame: 1 });
  return world;
}

export const RELEASED_GROUND = { column: (_x, _z, out) => out.fillTo(0, rgb(9, 99, 9)) };

export function buildReleased(world, voxels) {
  voxels.forEach((voxel, at) => world.set(at - 20, 2, -1, voxel));
  world.fill(box([32, 0, 0], [64, 32, 32]), rgb(1, 2, 3));
  world.fillSphere([0, -3, 8], 3, AIR);
}

/** The map there is this scene, over `hillSave` of regions 0, 0 and −1, 0, with a resource pack that paints stone. */
export const RELEASED_MAP_SCENE = {
  textures: { chalk: 'chalk.png' },
  blocks: [{ name: 'chalk', texture: 'chalk', light: [9, 4, 0] }],
  fills: [
    { min: [2, 14, 2], max: [5, 18, 5], voxel: 'chalk' },
    { at: [9, 16, 9], voxel: '#ff880080' },
    { at: [9, 17, 9], voxel: 'plankSlab', up: '-y', liquid: 'water' },
    { min: [12, 8, 12], max: [14, 20, 14], voxel: 'air' },
  ],
  props: [{ file: 'toadstool.vox', position: [20, 14, 4], scale: 0.25 }],
  lights: [{ position: [6, 18, 6], color: [255, 0, 0] }],
  time: 17,
};
