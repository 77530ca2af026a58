// The four kinds of schematic. All are NBT, and they are told apart by their keys.

import { show } from '../../base/errors.js';
import { type Bounds, contains, sizeOf, translate, unite, type Vec3, vec3 } from '../../voxels/space.js';
import { connectBlocks } from '../game/connect.js';
import { idsOfNumbers, numberOf, numericIds } from '../game/numeric-ids.js';
import { FLATTENED_VERSION, stateOfOld } from '../game/old-states.js';
import type { StateTable } from '../game/state-table.js';
import { propertiesOf, stateOfEntry, stateOfText } from '../game/states.js';
import { cutShort, damaged, unfamiliar } from '../input/errors.js';
import { unpackIds } from '../nbt/packed-indices.js';
import { Compound, type Tag } from '../nbt/tags.js';
import { cellCountOf, type Schematic, vectorOf, type Volume } from './schematic.js';

const NEWEST_SPONGE_VERSION = 3;

export function decodeSchematic(root: Compound, table: StateTable): Schematic {
  const content = root.compound('Schematic') ?? root;
  const isOld = isFromBeforeFlattening(content);
  const schematic = decodeCells(content, table, isOld);
  // The game of that time worked out the joins of fences and the like as it drew them, and did not store them.
  for (const volume of isOld ? schematic.volumes : []) connectBlocks(volume, table, 'numeric');
  const metadata = content.get('Metadata');
  const textAt = (...keys: string[]): string | undefined =>
    keys
      .map((key) => (metadata instanceof Compound ? metadata : content).get(key))
      .find((tag) => typeof tag === 'string') || undefined;
  return {
    ...schematic,
    name: textAt('Name'),
    author: textAt('Author', 'author'),
    version: isOld ? 0 : (content.number('DataVersion') ?? content.number('MinecraftDataVersion')) || undefined,
  };
}

/** Files from before 1.11 have no data version. Litematica's format 5 came with 1.13. */
function isFromBeforeFlattening(content: Compound): boolean {
  if (isNumeric(content)) return true;
  const version = content.number('DataVersion') ?? content.number('MinecraftDataVersion');
  // Some tools write 0 for a version that they do not know.
  if (version) return version < FLATTENED_VERSION;
  return content.has('Regions') ? (content.number('Version') ?? 5) < 5 : content.has('size') && content.has('version');
}

function isNumeric(content: Compound): boolean {
  return content.has('Width') && content.get('Blocks') instanceof Uint8Array;
}

function paletteOf(entries: Tag[], table: StateTable, isOld: boolean): number[] {
  return entries.map((entry) => {
    if (!isOld || !(entry instanceof Compound) || !entry.has('Name')) return table.idOf(stateOfEntry(entry));
    return table.idOf(stateOfOld(entry.string('Name')!, propertiesOf(entry.compound('Properties'))));
  });
}

function decodeCells(content: Compound, table: StateTable, isOld: boolean): Schematic {
  if (content.has('Regions')) return decodeLitematic(content, table, isOld);
  if (isNumeric(content)) return decodeNumeric(content, table);
  if (content.has('Width')) return decodeSponge(content, table, isOld);
  if (content.has('size')) return decodeStructure(content, table, isOld);
  throw unfamiliar(
    content.has('Data')
      ? "it is a save's level.dat or other data. Open the save's whole folder"
      : `it is no schematic, but has the keys ${show([...content.keys()])}`,
  );
}

/** The sides are unsigned shorts. */
function sidesOf(content: Compound): Vec3 {
  return ['Width', 'Height', 'Length'].map((key) => (content.number(key) ?? content.missing(key)) & 0xffff) as Vec3;
}

/** Sponge's .schem, in which each cell is a varint. Version 3 moved the cells into `Blocks`, and may have none. */
function decodeSponge(content: Compound, table: StateTable, isOld: boolean): Schematic {
  const version = content.number('Version') ?? 1;
  if (version > NEWEST_SPONGE_VERSION) throw unfamiliar(`it is a Sponge schematic of version ${version}`);
  const size = sidesOf(content);
  const blocks = content.compound('Blocks');
  if (version === NEWEST_SPONGE_VERSION && !content.has('Blocks') && !content.has('BlockData'))
    return { size, volumes: [] };
  const palette = (blocks ?? content).compound('Palette') ?? content.missing('Palette');
  const data = blocks?.bytes('Data') ?? content.bytes('BlockData') ?? content.missing('BlockData');
  if (data.length < cellCountOf(size)) throw cutShort();

  const idOfEntry = new Map(
    Array.from(palette.keys(), (text) => [
      palette.number(text),
      table.idOf(stateOfText(text, isOld ? stateOfOld : undefined)),
    ]),
  );
  const ids = new Uint16Array(cellCountOf(size));
  for (let cell = 0, at = 0, last = NaN, id: number | undefined; cell < ids.length; cell++) {
    let entry = 0;
    for (let shift = 0, byte = 128; byte >= 128; shift += 7) entry |= ((byte = data[at++]) & 127) << shift;
    if (at > data.length) throw cutShort();
    if (entry !== last) id = idOfEntry.get((last = entry));
    if (id === undefined) throw damaged(`it uses entry ${entry}, which its palette lacks`);
    ids[cell] = id;
  }
  const list =
    blocks?.streamedList('BlockEntities') ??
    content.streamedList('BlockEntities') ??
    content.streamedList('TileEntities');
  // Since version 3, the game's own tags are in `Data`.
  const unwrap = (entity: Compound): Compound =>
    version < 3 ? entity : (entity.compound('Data')?.set('id', entity.string('Id') ?? '') ?? new Compound());
  const volume: Volume = {
    corner: [0, 0, 0],
    size,
    ids,
    blockEntities: { list, place: (entity) => [entity.vector('Pos', 3), unwrap(entity)] },
    entities: {
      list: content.streamedList('Entities'),
      place: (entity) => [within(size, entity, content.vector('Offset', 3)), unwrap(entity)],
    },
  };
  return { size, volumes: [volume] };
}

/** MCEdit's .schematic, with numeric ids. */
function decodeNumeric(content: Compound, table: StateTable): Schematic {
  const materials = content.string('Materials') ?? 'Alpha';
  if (materials !== 'Alpha') throw unfamiliar(`its ids are those of the ${show(materials)} edition`);
  const size = sidesOf(content);
  const count = cellCountOf(size);
  const [low, data, add] = ['Blocks', 'Data', 'AddBlocks'].map((key) => content.bytes(key));
  if (low!.length < count || (data ?? content.missing('Data')).length < count) throw cutShort();
  const mapping = content.compound('SchematicaMapping');
  const names = mapping && new Map(Array.from(mapping.keys(), (name) => [mapping.number(name)!, name]));
  // For an even cell, Schematica uses the high nibble, and WorldEdit the low one.
  const highOf = (cell: number): number => (add ? (add[cell >> 1] >> (((cell & 1) ^ (mapping ? 1 : 0)) * 4)) & 15 : 0);
  const numberAt = (cell: number): number => numberOf((highOf(cell) << 8) | low![cell], data![cell] & 15);
  const { ids } = idsOfNumbers(count, numberAt, numericIds(table, names));
  const origin = ['X', 'Y', 'Z'].map((axis) => content.number(`WEOrigin${axis}`) ?? 0);
  const volume: Volume = {
    corner: [0, 0, 0],
    size,
    ids,
    blockEntities: { list: content.streamedList('TileEntities'), place: atOwnPlace },
    entities: { list: content.streamedList('Entities'), place: (entity) => [within(size, entity, origin), entity] },
  };
  return { size, volumes: [volume] };
}

function atOwnPlace(entity: Compound): [number[], Compound] {
  return [['x', 'y', 'z'].map((axis) => entity.number(axis) ?? -1), entity];
}

/** WorldEdit leaves an entity at its place in the world, where the schematic's corner was at `origin`. */
function within(size: Vec3, entity: Compound, origin = [0, 0, 0]): number[] | undefined {
  const position = entity.vector('Pos', 3);
  const moved = position?.map((value, axis) => value - origin[axis]);
  return moved?.every((value, axis) => value >= -1 && value <= size[axis] + 1) ? moved : position;
}

/** A region of a .litematic may have negative sides. Its cells still start at its low corner. */
function decodeLitematic(content: Compound, table: StateTable, isOld: boolean): Schematic {
  const regions = content.compound('Regions')!;
  let whole: Bounds | undefined;
  let cellCount = 0;
  const volumes = [...regions.keys()].flatMap((name): Volume | [] => {
    const region = regions.compound(name)!;
    const [position, sides] = ['Position', 'Size'].map((key) =>
      vectorOf(
        ['x', 'y', 'z'].map((axis) => region.compound(key)?.number(axis)),
        key,
      ),
    );
    const size = vec3((axis) => Math.abs(sides[axis]));
    const corner = vec3((axis) => position[axis] + Math.min(0, sides[axis] + 1));
    const count = cellCountOf(size, cellCount);
    if (count === 0) return [];
    cellCount += count;
    whole = unite(whole, translate({ min: [0, 0, 0], max: size }, corner));
    const entries = region.list('BlockStatePalette') ?? region.missing('BlockStatePalette');
    const palette = paletteOf(entries, table, isOld);
    const longs = region.longs('BlockStates') ?? region.missing('BlockStates');
    // Unlike block entities, entities are placed from the region's position.
    const place = (entity: Compound) =>
      entity.vector('Pos', 3)?.map((value, axis) => value + position[axis] - corner[axis]);
    return {
      name,
      corner,
      size,
      ids: unpackIds(longs, palette, { count, minBits: 2, spansLongs: true }),
      blockEntities: { list: region.streamedList('TileEntities'), place: atOwnPlace },
      entities: { list: region.streamedList('Entities'), place: (entity) => [place(entity), entity] },
    };
  });
  if (!whole) return { size: [0, 0, 0], volumes };
  const { min } = whole;
  return {
    size: sizeOf(whole),
    volumes: volumes.map((volume) => ({ ...volume, corner: vec3((axis) => volume.corner[axis] - min[axis]) })),
  };
}

/** The game's own .nbt. Where it has several palettes for the game to choose from, the first is taken. */
function decodeStructure(content: Compound, table: StateTable, isOld: boolean): Schematic {
  const size = vectorOf(content.integers('size'), 'size');
  if (Math.min(...size) < 0) throw damaged('its size is negative');
  const ids = new Uint16Array(cellCountOf(size));
  const entries: Tag = content.list('palette') ?? content.list('palettes')?.[0] ?? content.missing('palette');
  if (!Array.isArray(entries)) throw unfamiliar('its palettes are not lists');
  const palette = paletteOf(entries, table, isOld);
  const box: Bounds = { min: [0, 0, 0], max: size };
  const blocks = content.streamedList('blocks') ?? content.missing('blocks');
  let hasBlockEntities = false;
  for (const block of blocks.items()) {
    if (!(block instanceof Compound)) throw unfamiliar('its blocks are not compounds');
    const [x, y, z] = vectorOf(block.integers('pos'), "block's position");
    const id = palette[block.number('state') ?? -1];
    if (id === undefined || !contains(box, x, y, z))
      throw damaged(`its block at ${show([x, y, z])} is outside its box or its palette`);
    ids[x + size[0] * (z + size[2] * y)] = id;
    hasBlockEntities ||= block.has('nbt');
  }
  const place = (entry: Compound): [number[] | undefined, Compound | undefined] => [
    entry.vector('pos', 3),
    entry.compound('nbt'),
  ];
  const [blockEntities, entities] = [hasBlockEntities ? blocks : undefined, content.streamedList('entities')].map(
    (list) => ({ list, place }),
  );
  return { size, volumes: [{ corner: [0, 0, 0], size, ids, blockEntities, entities }] };
}
