import { describe, expect, test } from 'vitest';
import { World } from 'voxelight';
import { defineStates } from 'voxelight/minecraft';
import { factsOf, gameBlockNames } from '../../src/minecraft/game/facts.js';
import { numberOf, stateOfNumber } from '../../src/minecraft/game/numeric-ids.js';
import { boundsOfFace, cubeUv, pointOn } from '../../src/world/block-types/faces.js';
import { pack, png } from '../support/minecraft-files.js';
import { box, cellsIn } from '../support/worlds.js';

/** The types of some states, in a new world or in the one given. */
async function define(states, packs, world = new World()) {
  const warnings = [];
  world.on('warning', ({ message }) => warnings.push(message));
  const voxels = states.map((state) => world.blocks.findOrStandIn(state.includes(':') ? state : `minecraft:${state}`));
  await defineStates(world, { packs });
  const types = voxels.map((voxel) => world.blocks.typeOf(voxel));
  const pixelOf = (texture) => [...world.textures.sheetOf.get(texture).image.data.subarray(0, 4)];
  return { world, warnings, types, type: types[0], pixelOf };
}

const boxesOf = ({ block }) => block.shape.map(({ min, max }) => [...min, ...max].map((value) => value * 16).join(' '));

describe('with nothing installed', () => {
  const names = gameBlockNames().filter((name) => !/air$|^water$|^lava$/.test(name));

  test("every block of the game is known, and hides its neighbours just if the game's does", async () => {
    const { types, warnings } = await define(names);
    expect(warnings).toEqual([]);
    expect(names.filter((name, index) => factsOf(name).bulk === 'opaque' && types[index].kind !== 0)).toEqual([]);
    expect(
      names.filter((name, index) => ['none', 'small'].includes(factsOf(name).bulk) && types[index].kind === 0),
    ).toEqual(['powder_snow', 'end_gateway']);
  });

  test('so is every numeric id', async () => {
    const states = Array.from({ length: 253 * 16 }, (_, number) => stateOfNumber(numberOf(number >> 4, number & 15)));
    expect((await define([...new Set(states)].filter((state) => !state.endsWith('air')))).warnings).toEqual([]);
  });

  test('a block takes any nonsense in its properties', async () => {
    const odd = names.flatMap((name) =>
      ['constructor', '-99'].map(
        (value) =>
          `${name}[${Object.keys(factsOf(name).defaults)
            .map((key) => `${key}=${value}`)
            .join()}]`,
      ),
    );
    expect((await define(odd)).warnings).toEqual([]);
  });

  test.each([
    ['oak_stairs[facing=east,half=top]', ['0 8 0 16 16 16', '8 0 0 16 8 16']],
    ['oak_stairs[facing=south,shape=outer_left]', ['0 0 0 16 8 16', '8 8 8 16 16 16']],
    ['oak_door[facing=east]', ['0 0 0 3 16 16']],
    ['oak_door[facing=east,hinge=left,open=true]', ['0 0 0 16 16 3']],
    ['oak_trapdoor[facing=north,open=true]', ['0 0 13 16 16 16']],
    ['glass_pane[east=true]', ['7 0 7 16 16 9']],
    ['cobblestone_wall[north=true,south=false]', ['4 0 4 12 16 12', '5 0 0 11 14 4']],
    ['stone_button[face=wall,facing=east]', ['0 6 5 2 10 11']],
    ['mod:marble_slab[type=top]', ['0 8 0 16 16 16']],
  ])('%s has its shape', async (state, expected) => expect(boxesOf((await define([state])).type)).toEqual(expected));

  test('a name that nests the rules for materials without end is just unknown', async () => {
    expect((await define([`${'cut_'.repeat(99)}stone`])).warnings).toEqual([expect.stringMatching(/not known/)]);
  });

  test('light follows the state', async () => {
    const { types } = await define([
      'torch',
      'furnace',
      'furnace[lit=true]',
      'redstone_torch[lit=false]',
      'candle[candles=3,lit=true]',
      'light[level=4]',
    ]);
    expect(types.map(({ block }) => Math.max(...block.light))).toEqual([14, 0, 13, 0, 9, 4]);
  });

  test('unknown blocks get the same colours in every world, and one warning', async () => {
    const [first, second] = [await define(['a:x[on=true]', 'a:y', 'a:x[on=false]']), await define(['a:y'])];
    const [x, y, again] = first.types.map(({ block }) => block.texture[0]);
    expect([x === again, x === y, y === second.type.block.texture[0], first.warnings]).toEqual([
      true,
      false,
      true,
      [expect.stringMatching(/: a:x, a:y$/)],
    ]);
  });
});

describe('with packs', () => {
  const flat = (color) => png(2, 2, () => color);
  const [RED, GREEN] = [
    [255, 0, 0, 255],
    [0, 255, 0, 255],
  ];
  const allFaces = (face) =>
    Object.fromEntries(
      ['north', 'east', 'south', 'west', 'up', 'down'].map((side) => [side, { cullface: side, ...face }]),
    );
  const withModel = (blockstate, model, more = {}) =>
    pack({
      'm/blockstates/b.json': blockstate,
      'm/models/b.json': { textures: { t: 'm:red' }, ...model },
      'm/textures/red.png': flat(RED),
      ...more,
    });
  const ONE = { variants: { '': { model: 'm:b' } } };
  const STEP = { from: [0, 0, 0], to: [4, 8, 12], faces: allFaces({ texture: '#t' }) };

  test('a pack with nothing for blocks gives a warning', async () => {
    const [world, warnings] = [new World(), []];
    world.on('warning', ({ message }) => warnings.push(message));
    const packs = ['block/stone', 'item/stick'].map((name) => pack({ [`minecraft/textures/${name}.png`]: flat(RED) }));
    await defineStates(world, { packs });
    expect(warnings).toEqual([expect.stringMatching(/^[^1]*Pack 2 has no block textures/)]);
  });

  test('a pack of only textures colours our shapes, the later pack wins, and what they lack stays ours', async () => {
    const [lower, upper] = [
      pack({ 'minecraft/textures/block/oak_planks.png': flat(RED), 'minecraft/textures/block/stone.png': flat(RED) }),
      pack({ 'minecraft/textures/block/stone.png': flat(GREEN) }),
    ];
    const { world, types: before } = await define(['oak_stairs', 'stone', 'dirt']);
    const { types, pixelOf } = await define(['oak_stairs', 'stone', 'dirt'], [lower, upper], world);
    expect([
      ...types.slice(0, 2).map(({ looks }) => pixelOf(looks[0].texture)),
      types[2].looks,
      boxesOf(types[0]),
    ]).toEqual([RED, GREEN, before[2].looks, boxesOf(before[0])]);
  });

  test('a variant is chosen by its properties, and turns clockwise with its culling', async () => {
    const variants = {
      'facing=north': { model: 'm:b' },
      'facing=east,on=true': [{ model: 'm:none' }, { model: 'm:b', y: 90, weight: 2 }],
      'facing=up': { model: 'm:b', x: 90, y: 180 },
    };
    const { types } = await define(
      ['m:b[facing=east,on=true,other=1]', 'm:b[facing=up]'],
      [withModel({ variants }, { elements: [STEP] })],
    );
    expect(types.map(boxesOf)).toEqual([['4 0 0 16 8 4'], ['12 0 0 16 12 8']]);
    expect(types.flatMap(({ faces }) => faces).filter(({ cull, direction }) => cull !== direction)).toEqual([]);
  });

  test('with uvlock, every face of every turn has its texture as a cube has it there', async () => {
    const turns = [0, 90, 180, 270].flatMap((x) => [0, 90, 180, 270].map((y) => ({ x, y })));
    const variants = Object.fromEntries(
      turns.map((turn, index) => [`n=${index}`, { model: 'm:b', uvlock: true, ...turn }]),
    );
    const { types } = await define(
      turns.map((_, index) => `m:b[n=${index}]`),
      [withModel({ variants }, { elements: [STEP] })],
    );
    const faces = types.flatMap((type) => type.faces);
    expect(faces.length).toBe(96);
    expect(faces.map(({ uvs }) => uvs)).toEqual(
      faces.map((face) =>
        [face.origin, pointOn(face, 1, 0), pointOn(face, 0, 1)].map((point) => cubeUv(point, face.direction)),
      ),
    );
  });

  test('multipart conditions take alternatives, OR, AND and booleans', async () => {
    const whens = [undefined, { a: '1|2' }, { OR: [{ a: '3' }, { on: true }] }, { AND: [{ a: '1' }, { on: 'false' }] }];
    const packs = [
      withModel({ multipart: whens.map((when) => ({ when, apply: { model: 'm:b' } })) }, { elements: [STEP] }),
    ];
    const { types } = await define(
      ['m:b[a=0,on=false]', 'm:b[a=2,on=false]', 'm:b[a=1,on=false]', 'm:b[a=0,on=true]'],
      packs,
    );
    expect(types.map(({ block }) => block.model.length)).toEqual([1, 2, 3, 2]);
  });

  test("a child's textures win over its parent's, an absent cube is stood in for, and the newest overlay is used", async () => {
    const more = {
      'm/models/parent.json': { parent: 'block/cube_all', textures: { all: '#t', t: 'm:absent' } },
      'pack.mcmeta': { overlays: { entries: [{ directory: 'new', formats: [20, 90] }] } },
      'new/assets/m/textures/red.png': flat(GREEN),
    };
    const { type, pixelOf, warnings } = await define(['m:b'], [withModel(ONE, { parent: 'm:parent' }, more)]);
    expect([type.kind, pixelOf(type.looks[2].texture), warnings]).toEqual([0, GREEN, []]);
  });

  test("a tinted overlay is painted onto its cube, and the pack's colour map is used", async () => {
    const cube = (faces) => ({ from: [0, 0, 0], to: [16, 16, 16], faces });
    const files = {
      'minecraft/blockstates/grass_block.json': { variants: { 'snowy=false': { model: 'g' } } },
      'minecraft/models/g.json': {
        textures: { a: 'a', b: 'b' },
        elements: [
          cube({ ...allFaces({ texture: '#a' }), up: { texture: '#a', tintindex: 0, cullface: 'up' } }),
          cube({ east: { texture: '#b', tintindex: 0, cullface: 'east' } }),
        ],
      },
      'minecraft/textures/a.png': flat(RED),
      'minecraft/textures/b.png': png(2, 2, (_, y) => [255, 255, 255, y === 0 ? 255 : 0]),
      'minecraft/textures/colormap/grass.png': flat([0, 100, 0, 255]),
    };
    const { world, type, pixelOf } = await define(['grass_block[snowy=false]'], [pack(files)]);
    expect([type.kind, pixelOf(type.looks[0].texture), type.looks[2].tint]).toEqual([
      0,
      [0, 120, 0, 255],
      'minecraft:grass',
    ]);
    expect(world.tints.functions.get('minecraft:grass')(0, 0, 0, 1)).toEqual([0, 100, 0]);
  });

  test('an animation keeps the order and the times of its frames', async () => {
    const more = {
      'm/textures/red.png': png(2, 6, () => RED),
      'm/textures/red.png.mcmeta': { animation: { frametime: 2, frames: [2, { index: 0, time: 4 }] } },
    };
    const { world, type } = await define(['m:b'], [withModel(ONE, { elements: [STEP] }, more)]);
    expect(world.textures.sheetOf.get(type.faces[0].texture).animation).toEqual({
      secondsPerFrame: 0.1,
      frames: [2, 0, 0],
    });
  });

  test.each([
    [{ parent: 'm:b' }, {}, /"m:b" has more than 32 parents/],
    [{ elements: [{ from: [0, 0] }] }, {}, /models\/b\.json.*"elements\.0\.from\.2"/],
    [{ elements: [STEP] }, { 'm/textures/red.png': Uint8Array.of(1) }, /textures\/red\.png.*not a PNG/],
    [{ elements: Array(200).fill(STEP) }, {}, /more than 160 elements/],
  ])('a fault costs only its block, and is named (%#)', async (model, more, cause) => {
    const { type, warnings } = await define(['m:b'], [withModel(ONE, model, more)]);
    expect([type.looks[0].texture, warnings.at(-1)]).toEqual([
      expect.stringMatching(/^minecraft\/polished/),
      expect.stringMatching(cause),
    ]);
  });

  test.each([
    [{ pack_format: 46, supported_formats: [18, 46] }, { formats: [18, 22] }, RED],
    [{ pack_format: 15, supported_formats: { min_inclusive: 15, max_inclusive: 64 } }, { formats: 34 }, RED],
    [{ min_format: 69, max_format: [75, 1] }, { min_format: 69, max_format: 70 }, RED],
    [{ pack_format: 46 }, { formats: [18, 22] }, RED],
    [{ pack_format: 15, supported_formats: [15, 46] }, { formats: [34, 46] }, GREEN],
    [{ pack_format: 15 }, { formats: [34, 99] }, GREEN],
  ])('of a pack for %j, an overlay for %j is used only if it is for the newest game', async (own, range, color) => {
    const more = {
      'pack.mcmeta': { pack: own, overlays: { entries: [{ directory: 'new', ...range }] } },
      'new/assets/m/textures/red.png': flat(GREEN),
    };
    const { type, pixelOf } = await define(['m:b'], [withModel(ONE, { elements: [STEP] }, more)]);
    expect(pixelOf(type.faces[0].texture)).toEqual(color);
  });

  test('an element may turn about a far origin', async () => {
    const elements = [
      { ...STEP, rotation: { angle: 0, axis: 'y', origin: [-300, 0, 0] } },
      { ...STEP, rotation: { angle: 90, axis: 'y', origin: [8, 9000, 8] } },
    ];
    const { type, warnings } = await define(['m:b'], [withModel(ONE, { elements })]);
    expect([boxesOf(type), warnings]).toEqual([['0 0 0 4 8 12', '0 0 12 12 8 16'], []]);
  });

  test.each(['x', 'y', 'z', 'xy', 'xz', 'yz', 'xyz'])(
    'an element that is inverted along %s is the mirror image of a plain one',
    async (axes) => {
      const [low, high] = [
        [2, 1, 3],
        [12, 10, 9],
      ];
      const isInverted = ['x', 'y', 'z'].map((name) => axes.includes(name));
      const [from, to] = [low, high].map((corner, end) =>
        corner.map((value, axis) => (isInverted[axis] ? [high, low][end][axis] : value)),
      );
      const mirror = (point) =>
        point.map((value, axis) => (isInverted[axis] ? (low[axis] + high[axis]) / 16 - value : value));
      /** Each face's corners with their places in the texture, and whether the face looks away from the box's centre. */
      const facesOf = async (element, move) =>
        (await define(['m:b'], [withModel(ONE, { elements: [element] })])).type.faces.map((face) => {
          const [first, endU, endV] = face.uvs;
          const corners = [0, 1, 2, 3].map((at) => {
            const [s, t] = [at & 1, at >> 1];
            const uv = first.map((value, axis) => value + s * (endU[axis] - value) + t * (endV[axis] - value));
            return `${move(pointOn(face, s, t)).join()} ${uv.join()}`;
          });
          const axis = face.direction >> 1;
          const looksOut = face.origin[axis] * 16 === (face.direction % 2 ? low : high)[axis];
          return { corners: corners.sort().join(';'), looksOut };
        });
      for (const rotation of [0, 90]) {
        const faces = allFaces({ texture: '#t', uv: [1, 2, 7, 13], rotation });
        const [found, plain] = [
          await facesOf({ from, to, faces }, (point) => point),
          await facesOf({ from: low, to: high, faces }, mirror),
        ];
        expect(found.map(({ corners }) => corners).sort()).toEqual(plain.map(({ corners }) => corners).sort());
        expect(found.map(({ looksOut }) => looksOut)).toEqual(Array(6).fill(axes.length === 2));
      }
    },
  );

  describe('a model with no elements', () => {
    const packWith = (block, model, file) =>
      pack({
        [`minecraft/blockstates/${block}.json`]: { variants: { '': { model } } },
        ...(file && { [`minecraft/models/${model}.json`]: file }),
      });

    test.each([
      ['cobweb', 'block/nothing', { elements: [] }],
      ['stone', 'block/nothing', { textures: { particle: 'block/stone' } }],
      ['torch', 'block/air', undefined],
    ])('hides %s', async (block, model, file) => {
      const [{ type, warnings }, own] = [await define([block], [packWith(block, model, file)]), await define([block])];
      expect([type.faces, type.block.model, type.block.light, warnings]).toEqual([[], [], own.type.block.light, []]);
    });

    test.each([
      ['chest', { textures: {} }, []],
      ['red_bed', { elements: [] }, []],
      ['cobweb', { parent: 'block/template_web' }, [expect.stringMatching(/cobweb needs "block\/template_web".*jar/)]],
    ])('leaves our own %s, which the game draws in code or from its jar', async (block, file, expected) => {
      const { type, warnings } = await define([block], [packWith(block, 'block/it', file)]);
      expect([type.faces, warnings]).toEqual([(await define([block])).type.faces, expected]);
    });
  });

  describe('a pack of models, without the jar,', () => {
    const modelsOf = (models) =>
      pack({
        'minecraft/textures/block/red.png': flat(RED),
        ...Object.fromEntries(
          Object.entries(models).map(([name, model]) => [`minecraft/models/block/${name}.json`, model]),
        ),
      });
    const element = (corners) => {
      const numbers = corners.split(' ').map(Number);
      return { from: numbers.slice(0, 3), to: numbers.slice(3), faces: allFaces({ texture: '#t' }) };
    };
    const made = (...boxes) => ({ textures: { t: 'block/red' }, elements: boxes.map(element) });
    const child = (parent) => ({ parent, textures: { top: 'block/red', bottom: 'block/red', side: 'block/red' } });

    test.each([
      ['bookshelf', { bookshelf: made('0 0 0 16 8 16') }, ['0 0 0 16 8 16']],
      ['furnace[facing=east,lit=true]', { furnace_on: made('0 0 0 16 16 2') }, ['14 0 0 16 16 16']],
      ['end_rod[facing=west]', { end_rod: made('7 10 7 9 16 9') }, ['0 7 7 6 9 9']],
      ['oak_log[axis=x]', { oak_log: made('4 0 4 12 16 12') }, ['0 4 4 16 12 12']],
      [
        'oak_fence[east=true]',
        { oak_fence_post: made('6 0 6 10 16 10'), oak_fence_side: made('7 6 0 9 9 6') },
        ['6 0 6 10 16 10', '10 6 7 16 9 9'],
      ],
    ])('gives %s its shape', async (state, models, expected) => {
      const { type, warnings } = await define([state], [modelsOf(models)]);
      expect([boxesOf(type), warnings]).toEqual([expected, []]);
    });

    test('turns stairs, slabs and doors as our own are turned', async () => {
      const sides = ['north', 'east', 'south', 'west'];
      const every = (name, lists) =>
        Object.entries(lists)
          .reduce(
            (all, [key, values]) => all.flatMap((pairs) => values.map((value) => [...pairs, `${key}=${value}`])),
            [[]],
          )
          .map((pairs) => `${name}[${pairs.join()}]`);
      const shape = ['straight', 'inner_left', 'inner_right', 'outer_left', 'outer_right'];
      const states = [
        ...every('oak_stairs', { facing: sides, half: ['top', 'bottom'], shape }),
        ...every('oak_slab', { type: ['top', 'bottom'] }),
        ...every('oak_door', { facing: sides, hinge: ['left', 'right'], open: ['true', 'false'] }),
      ];
      const leaves = ['left', 'right', 'left_open', 'right_open'].map((kind) => [
        `oak_door_bottom_${kind}`,
        made('0 0 0 3 16 16'),
      ]);
      const models = modelsOf({
        oak_stairs: child('block/stairs'),
        oak_stairs_inner: child('block/inner_stairs'),
        oak_stairs_outer: child('block/outer_stairs'),
        oak_slab: child('block/slab'),
        oak_slab_top: child('block/slab_top'),
        ...Object.fromEntries(leaves),
      });
      const points = cellsIn(box([0, 0, 0], [4, 2, 4])).map(([x, y, z]) => [
        [1, 5, 11, 15][x],
        4 + y * 8,
        [1, 5, 11, 15][z],
      ]);
      const filled = ({ block }) =>
        points
          .map(
            (point) =>
              +block.shape.some(({ min, max }) =>
                point.every((at, axis) => at > min[axis] * 16 && at < max[axis] * 16),
              ),
          )
          .join('');
      const [{ types, pixelOf }, own] = [await define(states, [models]), await define(states)];
      expect(types.map(filled)).toEqual(own.types.map(filled));
      expect(types.map(({ faces }) => pixelOf(faces[0].texture))).toEqual(states.map(() => RED));
    });

    test.each([
      ['cake[bites=2]', 'cake', /cake needs its blockstates file/],
      ['oak_fence[east=true]', 'oak_fence_post', /oak_fence needs "block\/oak_fence_side"/],
    ])('says so where %s has to keep our look', async (state, name, message) => {
      const { type, warnings } = await define([state], [modelsOf({ [name]: made('0 0 0 4 4 4') })]);
      expect([type.faces, warnings]).toEqual([(await define([state])).type.faces, [expect.stringMatching(message)]]);
    });
  });

  test.each([
    ['torch', 'torch'],
    ['redstone_wall_torch[facing=east,lit=false]', 'redstone_torch_off'],
    ['soul_lantern[hanging=true]', 'soul_lantern'],
    ['cactus', 'cactus_side cactus_top cactus_bottom'],
    ['piston[facing=up]', 'piston_side piston_top piston_bottom'],
    ['sticky_piston[extended=true]', 'piston_side piston_inner piston_bottom'],
    ['piston_head', 'piston_side piston_top'],
    ['cauldron', 'cauldron_side cauldron_top cauldron_inner'],
    ['red_candle_cake', 'red_candle cake_side cake_top cake_bottom'],
    ['potted_poppy', 'flower_pot dirt poppy'],
    ['chipped_anvil', 'anvil chipped_anvil_top'],
    ['lever', 'lever cobblestone'],
    ['iron_chain', 'chain'],
    ['end_rod', 'end_rod'],
    ['fire', 'fire_0'],
  ])('a pack of only textures colours every face of %s', async (state, list) => {
    const names = list.split(' ');
    const files = Object.fromEntries(names.map((name) => [`minecraft/textures/block/${name}.png`, flat(RED)]));
    const { type } = await define([state], [pack(files)]);
    const used = (type.faces.length > 0 ? type.faces : type.looks).map(({ texture }) => texture);
    expect(new Set(used)).toEqual(new Set(names.map((name) => `minecraft/pack/block/${name}`)));
  });

  test("such textures lie as on the game's models: a torch shows only its stick, and a piston's wood is at its front", async () => {
    const files = ['torch', 'piston_side'].map((name) => [`minecraft/textures/block/${name}.png`, flat(RED)]);
    const states = ['wall_torch[facing=east]', 'piston_head[facing=east]', 'piston[facing=north]'];
    const [torch, head, piston] = (await define(states, [pack(Object.fromEntries(files))])).types;
    const uvs = torch.faces.flatMap((face) => face.uvs);
    expect(uvs.filter(([u, v]) => u < 7 / 16 || u > 9 / 16 || v < 6 / 16)).toEqual([]);
    const rim = head.faces.filter((face) => face.direction > 1 && boundsOfFace(face).min[0] >= 0.75);
    expect(rim.length).toBe(4);
    for (const face of rim) expect(face.uvs[0][1]).toBe(1 - face.origin[0]);
    // It is still a cube, so it hides its neighbours' faces.
    expect(piston.kind).toBe(0);
  });

  test('a zip without assets is refused', () =>
    expect(define([], [pack({})])).rejects.toThrow(/not a Java Edition resource pack/));
});
