import fc from 'fast-check';
import { expect, test } from 'vitest';
import { rgb, World } from 'voxelight';
import { openSave } from 'voxelight/minecraft';
import { otherOf, quartersOf } from '../../src/columns/mixtures.js';
import { coarseTile } from '../../src/columns/tile.js';
import { encodeTile, openTile } from '../../src/maps/format/tile.js';
import { generateChunks } from '../../src/world/terrain/generate-chunks.js';
import { bakeSave, newFolder, visit } from '../support/baking.js';
import { columnsOf, runsIn } from '../support/columns.js';
import { levelDat, regionOf } from '../support/minecraft-files.js';
import { seeded } from '../support/worlds.js';

const TABLES = { traits: new Uint8Array(1), standIns: new Int32Array(1) };
const COLORS = [rgb(200, 0, 0), rgb(0, 200, 0), rgb(0, 0, 200)];

test("a coarse column's mixture counts the other voxels that it covers, and survives a map's tile", () => {
  fc.assert(
    fc.property(fc.nat(), (seed) => {
      const random = seeded(seed);
      const tops = Array.from({ length: 1024 }, () => COLORS[Math.floor(random() ** 2 * 3)]);
      let next = 0;
      const child = { columns: columnsOf(() => [[0, 0], [5, tops[next++]]]), biomes: [] }; // prettier-ignore
      const tile = coarseTile([child], 1, { hasGround: true, keepsCaves: true }, TABLES);
      for (let column = 0; column < 256; column++) {
        const [x, z] = [column % 16, column >> 4];
        const [own, mixture] = [runsIn(tile.columns, z * 32 + x).at(-1)[1], tile.mixtures[z * 32 + x]];
        const others = [0, 1, 32, 33].map((at) => tops[z * 64 + x * 2 + at]).filter((voxel) => voxel !== own);
        const countOf = (voxel) => others.filter((other) => other === voxel).length;
        expect(quartersOf(mixture)).toBe(others.length);
        expect(countOf(otherOf(mixture))).toBe(Math.max(...COLORS.map(countOf)));
      }
      const { palette, read } = openTile(encodeTile(tile, (voxel) => voxel));
      expect(read(palette).mixtures).toEqual(tile.mixtures);
    }),
    { seed: 29, numRuns: 10 },
  );
});

function generate(terrain, lod, ys = [0]) {
  const steps = generateChunks(terrain, { lod, x: -1, z: 0, ys, blocks: [] });
  for (let step = steps.next(); ; step = steps.next()) if (step.done) return step.value;
}

test('generated cells of two blocks count every column that they cover, with its decoration', () => {
  fc.assert(
    fc.property(fc.nat(), (seed) => {
      const random = seeded(seed);
      const ground = Array.from({ length: 4096 }, () => COLORS[Math.floor(random() * 2)]);
      const hasTree = ground.map(() => random() < 0.2);
      const indexOf = (x, z) => z * 64 + x + 64;
      const terrain = {
        column: (x, z, out) => out.fillTo(8, ground[indexOf(x, z)]),
        decoratesFar: true,
        decorate: (chunk) => hasTree.forEach((has, at) => has && chunk.set((at % 64) - 64, 11, at >> 6, COLORS[2])),
      };
      const [mixtures] = generate(terrain, 1).mixtures;
      const expected = Array.from({ length: 1024 }, (_, column) => {
        const corner = (column >> 5) * 128 + (column % 32) * 2;
        const [own, ...rest] = [65, 0, 1, 64].map((at) => (hasTree[corner + at] ? COLORS[2] : ground[corner + at]));
        return rest.filter((voxel) => voxel !== own).length;
      });
      // A cell among neighbours that all look like it may be taken for plain ground.
      expect(expected.filter((count, at) => count !== quartersOf(mixtures[at])).length).toBeLessThan(8);
      expect(generate(terrain, 1, [-1, 0, 1]).mixtures[1]).toEqual(mixtures);
    }),
    { seed: 29, numRuns: 5 },
  );
});

test('plain ground costs few samples more, and a pattern as wide as the cells is still found', () => {
  let calls = 0;
  expect(generate({ column: (x, z, out) => (calls++, out.fillTo(8, COLORS[0])) }, 3).mixtures).toEqual([undefined]);
  expect(calls).toBeLessThan(1024 * 1.1);
  const [striped] = generate({ column: (x, z, out) => out.fillTo(8, COLORS[(x >> 2) & 1]) }, 3).mixtures;
  expect(new Set(Array.from(striped, (mixture) => [otherOf(mixture), quartersOf(mixture)].join()))).toEqual(
    new Set([`${COLORS[0]},2`]),
  );
});

test("a decorator that writes only the cells' middles keeps its colours", () => {
  const decorate = (chunk) => chunk.set(-4, 15, 4, COLORS[1]);
  const terrain = { column: (x, z, out) => out.fillTo(8, COLORS[0]), decoratesFar: true, decorate };
  expect(generate(terrain, 3).mixtures).toEqual([undefined]);
});

const AROUND = Array.from({ length: 36 }, (_, index) => [index % 6, Math.floor(index / 6)]);

function saveOf(stateAt, folder = '') {
  return { 'level.dat': levelDat([8, 5, 8]), [`${folder}region/r.0.0.mca`]: regionOf(AROUND, stateAt) };
}

async function attach(files) {
  const world = new World();
  return { world, view: await (await openSave(new Map(Object.entries(files)))).attach(world) };
}

test('a save opens on its largest build, and without one on its spawn', async () => {
  const isIn = (x, z, left, back, side) => x >= left && x < left + side && z >= back && z < back + side;
  const meadow = (x, y) => (y < 4 ? 'grass_block' : 'air');
  const village = (x, y, z) =>
    y < 9 && (isIn(x, z, 60, 50, 12) || isIn(x, z, 4, 70, 5)) ? 'oak_planks' : meadow(x, y);
  const { view } = await attach(saveOf(village));
  expect(Math.hypot(view.framed.target[0] - 66, view.framed.target[2] - 56)).toBeLessThan(2);
  expect(view.target).toEqual([8.5, 4, 8.5]);
  const { view: plain, world } = await attach(saveOf(meadow));
  expect(plain.framed).toEqual({ eye: plain.eye, target: plain.target });
  expect(world.terrain.source.surroundings).toEqual({ sky: 'earth', seaLevel: 4 });
});

test.each([
  ['', { sky: 'earth', seaLevel: 4 }],
  ['DIM-1/', { sky: 'nether' }],
  ['DIM1/', { sky: 'end' }],
])("a map of '%s' keeps its surroundings", async (folder, surroundings) => {
  const { output } = await bakeSave(newFolder(saveOf((x, y) => (y < 4 ? 'stone' : 'air'), folder)));
  expect((await visit(output)).world.terrain.source.surroundings).toEqual(surroundings);
});
