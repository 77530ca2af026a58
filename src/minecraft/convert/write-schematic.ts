import { gzipSync } from 'fflate';
import { type Bytes, joinBytes } from '../../base/byte-writer.js';
import { show, VoxelightError, warnOnConsole } from '../../base/errors.js';
import { MAX_VARINT_BYTES, putVarint } from '../../base/varint.js';
import type { Vec3 } from '../../voxels/space.js';
import type { Model } from '../../world/model.js';
import { checkWorld, type World } from '../../world/world.js';
import { parseProperties } from '../game/facts.js';
import { compound, compounds, long, longs, short, type Value, writeNbt } from '../nbt/write-nbt.js';
import { describeSchematic } from '../schematics/read-schematic.js';
import { type Build, buildOf } from './build.js';
import { type BlockSet, statesOfSet } from './palettes.js';

export interface WriteSchematicOptions {
  /** Sponge's format of version 2, Litematica's, or the game's own structure. Default: 'schem'. */
  format?: 'schem' | 'litematic' | 'nbt';
  /** By default, these two are those of the schematic that the model was read from. */
  name?: string | undefined;
  author?: string | undefined;
  /** The blocks that colours become. Default: 'all', the full blocks that stay as they are placed. */
  blocks?: BlockSet | undefined;
  /** Mixes two blocks where no one has the colour. Default: false. */
  dither?: boolean | undefined;
  /** Receives a message for each kind of thing that the file cannot hold. Default: `console.warn`. */
  onWarning?: (message: string) => void;
}

interface Names {
  name: string | undefined;
  author: string | undefined;
}

const MAX_SIDE = 2 ** 16 - 1;
/** A structure takes 36 bytes for each block. */
const MAX_STRUCTURE_BLOCKS = 2 ** 22;
/** Litematica's format 7 came with the items of 1.20.5. */
const LITEMATIC_7_VERSION = 3837;
const WRITERS = { schem: writeSponge, litematic: writeLitematic, nbt: writeStructure };

/** `world` has the model's block types. Free colours, and blocks that are not the game's, become blocks that look alike. */
export async function writeSchematic(model: Model, world: World, options: WriteSchematicOptions = {}): Promise<Bytes> {
  checkWorld(world);
  world.checkModel(model);
  const info = describeSchematic(model);
  const { format = 'schem', blocks = 'all', dither = false, onWarning = warnOnConsole } = options;
  const { name = info?.name ?? undefined, author = info?.author ?? undefined } = options;
  if (!Object.hasOwn(WRITERS, format))
    throw new VoxelightError(
      'invalid-argument',
      `A schematic's format is 'schem', 'litematic' or 'nbt', not ${show(format)}.`,
    );
  statesOfSet(blocks);
  if (model.size.some((side) => side > MAX_SIDE))
    throw new VoxelightError(
      'limit-exceeded',
      `A schematic is at most ${MAX_SIDE} blocks a side, not ${model.size.join(' × ')}.`,
    );
  const build = await buildOf(model, world, { blocks, dither, onWarning }).catch((error: unknown) => {
    throw error instanceof VoxelightError && error.code === 'limit-exceeded'
      ? new VoxelightError(error.code, `The model is too large for a schematic: ${error.message}.`, { cause: error })
      : error;
  });
  return gzipSync(WRITERS[format](build, { name, author }), { mtime: 0 }) as Bytes;
}

function writeSponge({ size, states, ids, entities, version }: Build, { name, author }: Names): Bytes {
  const cells = new Uint8Array(
    ids.length * (states.length <= 128 ? 1 : states.length <= 2 ** 14 ? 2 : 3) + MAX_VARINT_BYTES,
  );
  const end = ids.reduce((at, id) => putVarint(cells, at, id), 0);
  return writeNbt('Schematic', {
    Version: 2,
    DataVersion: version,
    Metadata: { Name: name, Author: author, WEOffsetX: 0, WEOffsetY: 0, WEOffsetZ: 0 },
    Width: short(size[0]),
    Height: short(size[1]),
    Length: short(size[2]),
    Offset: new Int32Array(3),
    PaletteMax: states.length,
    Palette: Object.fromEntries(states.map((state, id) => [state, id])),
    BlockData: cells.subarray(0, end),
    BlockEntities: entities.map(({ id, position, tags }) => compound({ Id: id, Pos: Int32Array.from(position) }, tags)),
  });
}

function writeLitematic(
  { size, states, ids, blockCount, entities, version }: Build,
  { name = 'Unnamed', author = '' }: Names,
): Bytes {
  const named = ([x, y, z]: Readonly<Vec3>) => ({ x, y, z });
  // Values fill each long from its lowest bit, and run on into the next.
  const bits = Math.max(2, Math.ceil(Math.log2(states.length)));
  const packed = new Uint8Array(Math.ceil((ids.length * bits) / 64) * 8);
  for (let cell = 0; cell < ids.length; cell++) {
    const first = Math.floor((cell * bits) / 8);
    for (let rest = ids[cell] << ((cell * bits) % 8), at = first; rest !== 0; rest >>>= 8, at++) packed[at ^ 7] |= rest;
  }
  const region = {
    Position: named([0, 0, 0]),
    Size: named(size),
    BlockStatePalette: states.map(paletteEntryOf),
    BlockStates: longs(packed),
    TileEntities: entities.map(({ id, position, tags }) => compound({ id, ...named(position) }, tags)),
    Entities: [],
    PendingBlockTicks: [],
    PendingFluidTicks: [],
  };
  return writeNbt('', {
    Version: version >= LITEMATIC_7_VERSION ? 7 : 6,
    SubVersion: 1,
    MinecraftDataVersion: version,
    Metadata: {
      Name: name,
      Author: author,
      Description: '',
      RegionCount: 1,
      TotalBlocks: blockCount,
      TotalVolume: ids.length,
      EnclosingSize: named(size),
      TimeCreated: long(0),
      TimeModified: long(0),
    },
    Regions: { [name || 'Unnamed']: region },
  });
}

/** Air is not listed, so placing the structure leaves those cells as they are. */
function writeStructure({ size, states, ids, blockCount, entities, version }: Build, { author }: Names): Bytes {
  if (blockCount > MAX_STRUCTURE_BLOCKS)
    throw new VoxelightError(
      'limit-exceeded',
      `A structure holds ${MAX_STRUCTURE_BLOCKS} blocks, not ${blockCount}. Write a .schem or a .litematic.`,
    );
  const [width, , depth] = size;
  const entryOf = (pos: Vec3, state: number, nbt?: Value): Uint8Array => joinBytes(compound({ pos, state, nbt }).parts);
  const special = new Map(
    entities.map(({ id, position: [x, y, z], tags }) => {
      const cell = x + width * (z + depth * y);
      return [cell, entryOf([x, y, z], ids[cell], compound({ id }, tags))];
    }),
  );
  // All other entries differ only in their four ints, so they are copies of one.
  const template = entryOf([0, 0, 0], 0);
  const [positionAt, stateAt] = [11, template.length - 5];
  const plain = new DataView(new ArrayBuffer((blockCount - special.size) * template.length));
  const plainBytes = new Uint8Array(plain.buffer);
  for (let cell = 0, at = 0; cell < ids.length; cell++) {
    if (ids[cell] === 0 || special.has(cell)) continue;
    plainBytes.set(template, at);
    plain.setInt32(at + positionAt, cell % width);
    plain.setInt32(at + positionAt + 4, Math.floor(cell / (width * depth)));
    plain.setInt32(at + positionAt + 8, Math.floor(cell / width) % depth);
    plain.setInt32(at + stateAt, ids[cell]);
    at += template.length;
  }
  return writeNbt('', {
    DataVersion: version,
    author,
    size: [...size],
    palette: states.map(paletteEntryOf),
    blocks: compounds(blockCount, [plainBytes, ...special.values()]),
    entities: [],
  });
}

function paletteEntryOf(state: string): Value {
  const [name, list] = state.replace(/]$/, '').split('[');
  return { Name: name, Properties: list ? parseProperties(list) : undefined };
}
