// A tile's bytes. docs/maps.md describes the format.

import { inflateSync } from 'fflate';
import * as v from 'valibot';
import { joinBytes, utf8 } from '../../base/byte-writer.js';
import { messageOf, VoxelightError } from '../../base/errors.js';
import { getOrMake } from '../../base/get-or-make.js';
import { NODE_ZLIB } from '../../base/node-zlib.js';
import { deflate, readColumns, writeColumns } from '../../columns/kernels.js';
import { mixtureOf, otherOf, quartersOf } from '../../columns/mixtures.js';
import { BIOME_SIDE, type Tile } from '../../columns/tile.js';
import type { Lamp } from '../../voxels/lamps.js';
import { CHUNK_ROWS } from '../../voxels/space.js';
import { AIR, isColor, type Voxel } from '../../voxels/voxel.js';
import { type BlockName, isBlockName } from '../../world/block-types/variants.js';
import { VarintReader, VarintWriter } from '../../world/changes/varints.js';
import { damaged } from './errors.js';

/** A block by its name, or a free colour as its voxel. */
export type PaletteEntry = BlockName | number;

/** A tile whose columns can be read once the caller has a voxel for each entry of its palette. */
export interface OpenedTile extends Pick<Tile, 'biomes' | 'deepBiomes' | 'things'> {
  palette: PaletteEntry[];
  read: (voxels: Voxel[]) => Tile;
}

const MAX_UNPACKED_BYTES = 64 * 2 ** 20;
const MAX_DEFLATE_RATIO = 1032;

const whole = v.pipe(v.number(), v.safeInteger());
const finite = v.pipe(v.number(), v.finite());
const point = v.strictTuple([finite, finite, finite]);
const Names = v.object({
  palette: v.array(
    v.union([
      v.custom<BlockName>(isBlockName),
      v.pipe(v.number(), v.integer(), v.maxValue(2 ** 31), v.minValue(1), v.check(isColor)),
    ]),
  ),
  biomes: v.array(v.string()),
  /** A chunk's y, and for each square an index into `biomes`, or −1. */
  deep: v.optional(v.array(v.strictTuple([whole, v.array(whole)]))),
  things: v.optional(
    v.array(
      v.object({
        block: v.string(),
        position: point,
        rotation: v.strictTuple([finite, finite, finite, finite]),
        scale: point,
      }),
    ),
  ),
  /** x, y and z, and an index into the palette. */
  lamps: v.optional(v.array(v.strictTuple([whole, whole, whole, whole])), []),
  /** For each column: an index into the palette times 4, plus the quarters. */
  mixtures: v.optional(v.pipe(v.array(whole), v.length(CHUNK_ROWS))),
});

/** The bytes depend on the tile's content alone, and not on how its blocks are numbered. */
export function encodeTile(tile: Tile, entryOf: (voxel: Voxel) => PaletteEntry): Uint8Array {
  const { columns, biomes, deepBiomes = [], things = [], lamps = [], mixtures } = tile;
  const { tokens, heights, palette: ofColumns } = writeColumns(columns);
  const palette = ofColumns as Voxel[];
  // A voxel that the columns lack is added to the palette.
  const indices = new Map(palette.map((voxel, index) => [voxel, index]));
  const indexOf = (voxel: Voxel): number => getOrMake(indices, voxel, () => palette.push(voxel) - 1);
  const biomeNames = [...new Set([...biomes, ...deepBiomes.flatMap(([, grid]) => grid)])].filter(
    (name) => name !== undefined,
  );
  const lists = {
    deep:
      deepBiomes.length > 0
        ? deepBiomes.map(([y, grid]) => [
            y,
            Array.from({ length: BIOME_SIDE ** 2 }, (_, at) => biomeNames.indexOf(grid[at]!)),
          ])
        : undefined,
    things:
      things.length > 0
        ? things.map(({ block, position, rotation, scale }) => ({ block, position, rotation, scale }))
        : undefined,
    lamps: lamps.length > 0 ? lamps.map(([x, y, z, voxel]) => [x, y, z, indexOf(voxel)]) : undefined,
    mixtures:
      mixtures && Array.from(mixtures, (mixture) => mixture && indexOf(otherOf(mixture)) * 4 + quartersOf(mixture)),
  };
  const names = utf8(JSON.stringify({ palette: palette.slice(1).map(entryOf), biomes: biomeNames, ...lists }));

  const head = new VarintWriter();
  head.unsigned(names.length);
  head.append(names);
  for (let at = 0; at < BIOME_SIDE ** 2; at++) head.unsigned(biomeNames.indexOf(biomes[at]!) + 1);
  head.unsigned(tokens.length);
  return pack([head.bytes, tokens, heights]);
}

function pack(parts: Uint8Array[]): Uint8Array {
  const byteCount = parts.reduce((sum, { length }) => sum + length, 0);
  if (byteCount > MAX_UNPACKED_BYTES)
    throw new VoxelightError('limit-exceeded', 'A column of 32 × 32 blocks takes more than the 64 MiB of one tile.');
  const size = new VarintWriter();
  size.unsigned(byteCount);
  return joinBytes([size.bytes, deflate(parts)]);
}

export function openTile(bytes: Uint8Array): OpenedTile {
  const content = readerOf(unpack(bytes));
  const {
    palette,
    biomes: biomeNames,
    deep,
    things,
    lamps: listed,
    mixtures: mixed,
  } = parseNames(content.take(content.unsigned()));
  const biomes = Array.from({ length: BIOME_SIDE ** 2 }, () => biomeNames[content.unsigned() - 1]);
  const runs = { tokens: content.take(content.unsigned()), heights: content.take(content.remaining) };
  const deepBiomes: Tile['deepBiomes'] = deep?.map(([y, grid]) => [y, grid.map((index) => biomeNames[index])]);
  return {
    palette,
    biomes,
    deepBiomes,
    things,
    read(voxels) {
      const voxelOfIndex = [AIR, ...voxels];
      const lamps = listed.map(([x, y, z, index]): Lamp => [x, y, z, voxelOfIndex[index] ?? AIR]);
      const columns = readColumns({ ...runs, palette: voxelOfIndex });
      if (!columns) throw damaged('a tile has a run that is not valid');
      const mixtures = mixed && Int32Array.from(mixed, (code) => mixtureOf(voxelOfIndex[code >> 2] ?? AIR, code & 3));
      return { columns, biomes, deepBiomes, things, lamps, mixtures };
    },
  };
}

function unpack(bytes: Uint8Array): Uint8Array {
  const reader = readerOf(bytes);
  const byteCount = reader.unsigned();
  if (byteCount > Math.min(MAX_UNPACKED_BYTES, bytes.length * MAX_DEFLATE_RATIO))
    throw damaged('a tile has a wrong size');
  const packed = reader.take(reader.remaining);
  try {
    if (NODE_ZLIB) return NODE_ZLIB.inflateRawSync(packed, { maxOutputLength: byteCount });
  } catch {
    // On an error, fflate decides, so that a damaged tile gives the same result everywhere.
  }
  try {
    return inflateSync(packed, { out: new Uint8Array(byteCount) });
  } catch (cause) {
    throw damaged(`a tile does not unpack (${messageOf(cause)})`, cause);
  }
}

function readerOf(bytes: Uint8Array): VarintReader {
  return new VarintReader(bytes, () => damaged('a tile is cut short'));
}

function parseNames(bytes: Uint8Array): v.InferOutput<typeof Names> {
  try {
    return v.parse(Names, JSON.parse(new TextDecoder().decode(bytes)));
  } catch (cause) {
    throw damaged("a tile's palette is not valid", cause);
  }
}
