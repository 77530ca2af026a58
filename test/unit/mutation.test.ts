import { readFileSync } from 'node:fs';
import { crc32, deflateRawSync, gunzipSync, inflateRawSync } from 'node:zlib';
import { encode } from 'fast-png';
import { zipSync } from 'fflate';
import { expect, test } from 'vitest';
import { Model, rgb, VoxelightError, World } from 'voxelight';
import { identifyFile, openFile, readGltf, readGox, readSlices, readVox, readWorld, writeVox } from 'voxelight/formats';
import { defineStates, openSave, readSchematic } from 'voxelight/minecraft';
import { buildScene, readScene } from 'voxelight/scene';
import { encodeLooks, readLooks } from '../../src/maps/format/looks.js';
import { readManifest } from '../../src/maps/format/manifest.js';
import { encodePack, readHeader, tileIn } from '../../src/maps/format/pack.js';
import { encodeTile, openTile } from '../../src/maps/format/tile.js';
import { readMarkers } from '../../src/maps/live/markers.js';
import { readPlayers } from '../../src/maps/live/players.js';
import { readBedrockChunk } from '../../src/minecraft/bedrock/chunk.js';
import { joinRecords } from '../../src/minecraft/bedrock/records.js';
import { StateTable } from '../../src/minecraft/game/state-table.js';
import { openInput } from '../../src/minecraft/input/files.js';
import { readWrites, recordsOf } from '../../src/minecraft/leveldb/log.js';
import { readManifest as readLevelManifest } from '../../src/minecraft/leveldb/manifest.js';
import { decodeBlock, fetchBlock, readIndex } from '../../src/minecraft/leveldb/table.js';
import { readBedrockLevel } from '../../src/minecraft/save/bedrock-save.js';
import {
  batchOf,
  BedrockWorld,
  blockOf,
  chunkRecords,
  logOf,
  mcstructure,
  sealBlock,
} from '../support/bedrock-files.js';
import { columnsOf } from '../support/columns.js';
import { squareGltf, toBytes, toGlb } from '../support/gltf-files.js';
import { binaryStl, FACETS, textStl, WEDGE } from '../support/mesh-files.js';
import {
  compress,
  gameChunk,
  gox,
  levelDat,
  nbt,
  pack,
  png,
  region,
  regionOf,
  SCHEMATICS,
} from '../support/minecraft-files.js';
import { showcase } from '../support/showcase.js';
import { box, gameWorld, seeded } from '../support/worlds.js';

const ROUNDS = 1500;
/** Far above what any of these small files needs, and far below what a believed bad count would take. */
const MAX_BUFFER_BYTES = 16 * 2 ** 20;

function mutate(bytes, random) {
  const pick = (count) => Math.floor(random() * count);
  const mutated = Uint8Array.from(random() < 0.15 ? bytes.subarray(0, pick(bytes.length)) : bytes);
  for (let changes = 1 + pick(3); changes > 0; changes--) {
    const values = [pick(256), 0, 255, 127, 48 + pick(10), 45];
    mutated[pick(mutated.length)] = values[pick(values.length)];
  }
  return mutated;
}

/** A checksum would turn every mutation away at the door, so these put right ones on what is behind it. */
function sealWorld(content) {
  const packed = deflateRawSync(content);
  const body = Buffer.concat([new Uint8Array(Uint32Array.of(content.length, packed.length).buffer), packed]);
  return Buffer.concat([Buffer.from('VXLW'), new Uint8Array(Uint32Array.of(1, crc32(body)).buffer), body]);
}

function sealPatch(content) {
  return Buffer.concat([Buffer.from('VXP\x01'), new Uint8Array(Uint32Array.of(crc32(content)).buffer), content]);
}

function samplePatch() {
  const { world, voxels } = gameWorld();
  let patch;
  world.on('change', (change) => (patch = change.patch()));
  world.write(box([28, 0, 0], [36, 1, 1]), { palette: voxels, indices: Uint8Array.of(3, 3, 6, 0, 26, 31, 37, 37) });
  return patch;
}

function sealPng(bytes) {
  const png = Buffer.from(bytes);
  for (
    let at = 8;
    at + 12 <= png.length && at + 12 + png.readUInt32BE(at) <= png.length;
    at += 12 + png.readUInt32BE(at)
  ) {
    png.writeUInt32BE(crc32(png.subarray(at + 4, at + 8 + png.readUInt32BE(at))), at + 8 + png.readUInt32BE(at));
  }
  return png;
}

function quietWorld(warnings = []) {
  const world = new World();
  world.on('warning', (warning) => warnings.push(warning));
  world.on('error', (error) => warnings.push(new Error('The source failed.', { cause: error })));
  return world;
}

/** Saves and packs answer damage with warnings, which count as refusals here. */
async function strictly(work) {
  const warnings = [];
  await work(quietWorld(warnings));
  if (warnings.length > 0) throw warnings.at(-1);
}

function readStrictly(input) {
  return strictly(async (world) => {
    await (await openSave(input)).attach(world);
    await world.load(box([0, 0, 0], [1, 1, 1]));
  });
}

function usePackStrictly(files) {
  return strictly(
    (world) => (world.blocks.findOrStandIn('m:b[on=true]'), defineStates(world, { packs: [pack(files)] })),
  );
}

const ORIGIN = { level: 0, x: 0, z: 0 };
const TILE = encodeTile(
  {
    columns: columnsOf((at) => (at < 200 ? [0, 1, 2].map((run) => [run * (1 + (at % 6)), run]) : [])),
    biomes: ['a'],
  },
  (voxel) => (voxel === 1 ? 'stone' : rgb(1, 2, 3)),
);
const PACK_OF_TILES = encodePack(ORIGIN, [], [TILE]);

function sealTile(content) {
  return Buffer.concat([Uint8Array.of(content.length | 128, content.length >> 7), deflateRawSync(content)]);
}

function readTile(bytes) {
  const tile = openTile(bytes);
  return tile.read(tile.palette.map((_, index) => index + 1));
}

const SMALL_REGION = regionOf(
  [
    [0, 0],
    [1, 0],
  ],
  () => 'stone',
);
const PACK = {
  'm/blockstates/b.json': {
    multipart: [{ when: { OR: [{ on: 'true' }] }, apply: { model: 'm:b', y: 90, uvlock: true } }],
  },
  'm/models/b.json': {
    textures: { t: 'm:t' },
    elements: [
      {
        from: [0, 0, 0],
        to: [16, 10, 16],
        rotation: { axis: 'y', angle: 45, rescale: true },
        faces: { up: { texture: '#t', uv: [0, 0, 16, 16], rotation: 90 } },
      },
    ],
  },
  'm/textures/t.png.mcmeta': { animation: { frametime: 2, width: 1, height: 1, frames: [1, { index: 0, time: 10 }] } },
};

const model = new Model([300, 2, 2]);
for (const x of [0, 5, 299]) model.set(x, 1, 0, rgb(x % 256, 9, 9, { glow: x % 9 }));
const worldFile = readFileSync('test/fixtures/world-v1.voxelight');
const BEDROCK_SIGNS = [{ x: 0, y: 0, z: 0, FrontText: { Text: 'a\n§cb', SignTextColor: 255 } }];
const BEDROCK_RECORDS = chunkRecords([0, 0], (x) => ['wall_sign', 'fence:2'][x & 1], {
  isWet: () => true,
  biomeAt: () => 1,
  blockEntities: BEDROCK_SIGNS,
});
const DATABASE = new BedrockWorld().write(BEDROCK_RECORDS.slice(1, 3)).flush(1);
const rethrow = (error) => {
  throw error;
};
const openWedge = (bytes, materials) => openFile(bytes, { readFile: () => Buffer.from(materials), onWarning() {} });
const FORMATS = {
  vox: [writeVox(model), (bytes) => readVox(bytes).flatten()],
  slices: [encode({ width: 4, height: 2, data: new Uint8Array(32).fill(200) }), (bytes) => readSlices(sealPng(bytes))],
  gltf: [toBytes(squareGltf()), readGltf],
  glb: [toGlb(squareGltf()), readGltf],
  OBJ: [Buffer.from(WEDGE['wedge.obj']), (bytes) => openWedge(bytes, WEDGE['wedge.mtl'])],
  'text STL': [Buffer.from(textStl(FACETS)), openFile],
  'binary STL': [binaryStl(FACETS), openFile],
  world: [worldFile, readWorld],
  'world content': [
    inflateRawSync(worldFile.subarray(20)),
    (bytes) => readWorld(sealWorld(bytes)).restore(new World()),
  ],
  'world content, version 2': [
    inflateRawSync(readFileSync('test/fixtures/world-v2.voxelight').subarray(20)),
    (bytes) => readWorld(sealWorld(bytes)).restore(new World()),
  ],
  gox: [gox([() => [9, 9, 9, 255]], [{ id: 1, blocks: [[0, 0, 0, 0]], mode: 0 }]), readGox],
  ...Object.fromEntries(
    Object.entries(SCHEMATICS).map(([kind, write]) => [
      `${kind} schematic`,
      [
        nbt(
          write(
            [3, 2, 2],
            (x) => (kind === 'numeric' ? ['85:0', '53:1'] : ['oak_fence[east=true]', 'snow[layers=2]'])[x],
          ),
        ),
        (bytes) => readSchematic(bytes, quietWorld()),
      ],
    ]),
  ),
  ...Object.fromEntries(
    [
      [1343, 2],
      [1631, 1],
      [3837, 3],
      [5023, 4],
    ].map(([version, method]) => [
      `chunk of version ${version}, packed with method ${method}`,
      [
        compress(nbt(gameChunk([0, 0], () => (version < 1451 ? '1:0' : 'oak_log[axis=x]'), { version })), method),
        (bytes) => readStrictly(region([{ position: [0, 0], method, bytes }])),
      ],
    ]),
  ),
  'region header': [
    SMALL_REGION.subarray(0, 8),
    (bytes) => readStrictly(Uint8Array.from(SMALL_REGION, (byte, at) => bytes[at] ?? byte)),
  ],
  'level.dat': [
    gunzipSync(levelDat([1, 2, 3])),
    (bytes) =>
      readStrictly(
        new Map([
          ['level.dat', bytes],
          ['region/r.0.0.mca', SMALL_REGION],
        ]),
      ),
  ],
  'zipped save': [zipSync({ 'region/r.0.0.mca': SMALL_REGION }), readStrictly],
  ...Object.fromEntries(
    Object.entries(PACK).map(([path, content]) => [
      `pack's ${path}`,
      [
        toBytes(content),
        (bytes) => usePackStrictly({ ...PACK, 'm/textures/t.png': png(1, 2, () => [9, 9, 9, 9]), [path]: bytes }),
      ],
    ]),
  ),
  tile: [inflateRawSync(TILE.subarray(2)), (bytes) => readTile(sealTile(bytes))],
  'pack of tiles': [PACK_OF_TILES, (bytes) => readTile(tileIn(bytes, readHeader(bytes, ORIGIN).tiles[0]))],
  "map's manifest": [readFileSync('test/fixtures/map-v1/tiles/map.json'), readManifest],
  "map's looks": [
    encodeLooks({ sheets: [], blocks: [{ name: 'a' }], lights: [], hasMinecraft: false, files: {} }),
    readLooks,
  ],
  markers: [
    toBytes({
      set: {
        label: 'a',
        markers: { one: { type: 'shape', shape: [0, 1, 2].map((x) => ({ x, z: x % 2 })), shapeY: 1 } },
      },
    }),
    (bytes) => readMarkers(bytes, 'markers'),
  ],
  players: [
    toBytes({ players: [{ uuid: 'a', position: { x: 1, y: 2, z: 3 } }] }),
    (bytes) => readPlayers(bytes, 'players'),
  ],
  'structure with entities': [showcase(), (bytes) => readSchematic(bytes, quietWorld())],
  'Bedrock structure': [
    mcstructure([2, 1, 2], (x) => ['wall_sign', 'fence:2'][x], {
      isWet: (x) => x,
      blockEntities: BEDROCK_SIGNS.map((tags) => [[0, 0, 0], tags]),
    }),
    (bytes) => readSchematic(bytes, quietWorld()),
  ],
  ...Object.fromEntries(
    Object.entries({ subchunk: 0, biomes: 3, 'block entities': 4 }).map(([name, at]) => [
      `Bedrock record of ${name}`,
      [
        // The heights before the biomes are never read.
        BEDROCK_RECORDS[at][1].subarray(name === 'biomes' ? 512 : 0),
        (mutated) => {
          const bytes = Buffer.concat([new Uint8Array(name === 'biomes' ? 512 : 0), mutated]);
          const records = BEDROCK_RECORDS.map(([key, value], index) => ({
            tag: key[8],
            y: 0,
            bytes: index === at ? bytes : value,
          }));
          const chunk = readBedrockChunk(joinRecords(records), { table: new StateTable() }, false);
          chunk.biomeAt(15, 15, 15);
          chunk.readEntities(rethrow);
        },
      ],
    ]),
  ),
  'LevelDB block': [
    blockOf(['a12345678', 'ab12345678'].map((key) => [Buffer.from(key), [1, 2]])),
    (bytes) => decodeBlock(sealBlock(bytes)),
  ],
  'LevelDB table': [
    DATABASE.files.get(DATABASE.pathOf(DATABASE.tables[0].number, 'ldb')),
    async (bytes) => {
      const file = await openInput(bytes);
      for (const handle of await readIndex(file)) decodeBlock(await fetchBlock(file, handle));
    },
  ],
  'LevelDB batch': [
    batchOf(DATABASE.tables[0].entries.slice(0, 2)),
    (bytes) => readWrites(logOf([bytes]), [], rethrow),
  ],
  'LevelDB log': [logOf(DATABASE.edits), (bytes) => [...recordsOf(bytes, rethrow)]],
  'LevelDB manifest': [DATABASE.edits[1], (bytes) => readLevelManifest(logOf([bytes]))],
  'Bedrock level.dat': [DATABASE.files.get('level.dat'), async (bytes) => readBedrockLevel(await openInput(bytes))],
  patch: [samplePatch().subarray(8), (bytes) => new World().applyPatch(sealPatch(bytes))],
  scene: [
    toBytes(JSON.parse(readFileSync('test/scenes/free-colours.json', 'utf8'))),
    (bytes) => buildScene(readScene(bytes), new World()),
  ],
};

test.each(Object.keys(FORMATS))('a mutated or cut %s gives a result or a VoxelightError', async (name) => {
  const [original, read] = FORMATS[name];
  await read(original);
  const random = seeded(1);
  let refused = 0;
  for (let round = 0; round < ROUNDS; round++) {
    const bytes = mutate(original, random);
    // Earlier rounds' garbage is collected whenever the engine likes, so only this one's growth counts.
    const before = process.memoryUsage().arrayBuffers;
    for (const attempt of [read, identifyFile]) {
      try {
        await attempt(bytes);
      } catch (error) {
        if (!(error instanceof VoxelightError)) throw new Error(`Round ${round}`, { cause: error });
        if (attempt === read) refused++;
      }
    }
    expect(process.memoryUsage().arrayBuffers - before).toBeLessThan(MAX_BUFFER_BYTES);
  }
  expect(refused).toBeGreaterThan(ROUNDS / 10);
});
