// Real Bedrock worlds and structures, against the values that another reader found in them.

import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect } from 'vitest';
import { identifyFile } from 'voxelight/formats';
import { openSave, readSchematic, stateOf } from 'voxelight/minecraft';
import { javaStateOf } from '../../src/minecraft/bedrock/states.js';
import { Compound } from '../../src/minecraft/nbt/tags.js';
import { forEachCell, measure, nameOf, quietWorld } from '../support/measure-cells.js';
import { testSamples } from '../support/sample-tests.js';
import { BEDROCK_FOLDER } from '../support/samples.js';

const index = join(BEDROCK_FOLDER, 'expected.json');
const files = Object.entries(existsSync(index) ? JSON.parse(readFileSync(index, 'utf8')) : {});
const samplesOf = (format) =>
  files.map(([file, expected]) => ({ file, expected })).filter(({ expected }) => expected.format === format);
const read = (file) => readFileSync(join(BEDROCK_FOLDER, file));

/** Java's states for the probes whose names or properties differ between the editions. Joins are left out. */
const JAVA = {
  'lilac[upper_block_bit=0]': 'lilac[half=lower]',
  'smooth_stone_double_slab[minecraft:vertical_half=bottom]': 'smooth_stone_slab[type=double]',
  'cherry_double_slab[minecraft:vertical_half=bottom]': 'cherry_slab[type=double]',
  'smooth_stone_slab[minecraft:vertical_half=top]': 'smooth_stone_slab[type=top]',
  'seagrass[sea_grass_type=double_bot]': 'tall_seagrass[half=lower]',
  'furnace[minecraft:cardinal_direction=west]': 'furnace[facing=west,lit=false]',
  'powered_repeater[minecraft:cardinal_direction=north,repeater_delay=0]':
    'repeater[delay=1,facing=north,powered=true]',
  'unlit_redstone_torch[torch_facing_direction=top]': 'redstone_torch[lit=false]',
  'dark_oak_stairs:2': 'dark_oak_stairs[facing=south,half=bottom]',
  'stone_stairs:3': 'cobblestone_stairs[facing=north,half=bottom]',
  'wooden_button:2': 'oak_button[face=wall,facing=north]',
  'torch:5': 'torch',
  'concrete:9': 'cyan_concrete',
  'warped_standing_sign[ground_sign_direction=2]': 'warped_sign[rotation=2]',
  'stone_slab2[stone_slab_type_2=red_nether_brick,top_slot_bit=0]': 'red_nether_brick_slab[type=bottom]',
  'stone_slab[stone_slab_type=smooth_stone,top_slot_bit=0]': 'smooth_stone_slab[type=bottom]',
  'birch_trapdoor[direction=3,open_bit=0,upside_down_bit=0]': 'birch_trapdoor[facing=north,half=bottom,open=false]',
  'leaves2[new_leaf_type=acacia,persistent_bit=1,update_bit=0]': 'acacia_leaves[persistent=true]',
  'waxed_weathered_copper_door[direction=3,door_hinge_bit=0,open_bit=0,upper_block_bit=0]':
    'waxed_weathered_copper_door[facing=north,half=lower]',
  'sticky_piston[facing_direction=2]': 'sticky_piston[facing=south]',
  'portal[portal_axis=z]': 'nether_portal[axis=z]',
  'flowing_lava[liquid_depth=6]': 'lava[level=6]',
  'water[liquid_depth=7]': 'water[level=7]',
  'fence[wood_type=oak]': 'oak_fence',
  'ladder[facing_direction=5]': 'ladder[facing=east]',
  mob_spawner: 'spawner',
  lit_redstone_lamp: 'redstone_lamp[lit=true]',
  yellow_flower: 'dandelion',
  quartz_ore: 'nether_quartz_ore',
  grass: 'grass_block',
};

function check(visit, world, voxelAt, { nonAir, bbox, sum, top5, probes }) {
  const found = measure(visit, (voxel) => stateOf(world, voxel).replace('coarse_dirt', 'dirt'));
  expect(found).toMatchObject({ nonAir, bbox, sum });
  // Java gives one name to still and flowing liquids, and several to some other blocks, such as dirt, so only the two
  // commonest are compared.
  const javaName = (name) => nameOf(javaStateOf(new Compound([['name', name]])));
  expect(found.top5.slice(0, 2)).toEqual(top5.slice(0, 2).map(([name, count]) => [javaName(name), count]));
  for (const { at, stored } of probes) {
    const short = stored.replace('minecraft:', '');
    const [name, ...properties] = (JAVA[short] ?? short.replace(/(\[|:\d).*/, '')).split(/[[\],]/).filter(Boolean);
    const state = stateOf(world, voxelAt(...at));
    expect(nameOf(state), stored).toBe(`minecraft:${name}`);
    expect(state.split(/[[\],]/), stored).toEqual(expect.arrayContaining(properties));
  }
}

testSamples(
  'the world $file has its blocks, and all of them are known',
  samplesOf('bedrock'),
  async ({ file, expected }) => {
    const save = await openSave(read(file));
    expect(save.dimensions).toEqual(Object.keys(expected.dimensions).map((name) => `minecraft:${name}`));
    for (const [dimension, values] of Object.entries(expected.dimensions)) {
      const { world, warnings } = quietWorld();
      await save.attach(world, { dimension });
      const box = { min: values.bbox.min.map((value) => value - 64), max: values.bbox.max.map((value) => value + 64) };
      await world.load(box);
      check(
        (cell) => forEachCell(world, box, cell),
        world,
        (...at) => world.get(...at),
        values,
      );
      expect(warnings).toEqual([]);
    }

    const { database } = save.select({}).store;
    const entries = await database.find(new Uint8Array());
    expect([entries.length, entries.reduce((sum, { value }) => sum + value.length, 0)]).toEqual([
      expected.keys,
      expected.valueBytes,
    ]);
  },
);

testSamples('the structure $file has its blocks', samplesOf('mcstructure'), async ({ file, expected }) => {
  expect(identifyFile(read(file))).toBe('schematic');
  const { world, warnings } = quietWorld();
  const model = await readSchematic(read(file), world);
  expect(model.size).toEqual(expected.size);
  check(
    (cell) => [...model.cells()].forEach((each) => cell(...each)),
    world,
    (...at) => model.get(...at),
    expected,
  );
  expect(warnings).toEqual([]);
});
