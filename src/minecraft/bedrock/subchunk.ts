// A subchunk is one or two layers of 16³ palette indices. Cells go y fastest, then z, then x.

import { VoxelightError } from '../../base/errors.js';
import { Section, SECTION_CELLS } from '../anvil/section.js';
import type { StateTable } from '../game/state-table.js';
import { cutShort, damaged, unfamiliar } from '../input/errors.js';
import { NbtReader } from '../nbt/read-nbt.js';
import { RecentlyDecoded } from '../nbt/recently-decoded.js';
import { inWater, javaStateOf } from './states.js';

/** Indices that never cross a word. With 0 bits, there is one entry and no word. */
export interface Indices {
  bits: number;
  view: DataView;
  start: number;
  /** The length of the palette, and where its entries start. */
  entryCount: number;
  entriesStart: number;
}

/** The same few entries are in every palette. */
const statesOfEntries = new RecentlyDecoded((bytes) => javaStateOf(new NbtReader(bytes, true).root()));
/** For each cell in Bedrock's order, its index in ours. */
const OUR_CELLS = Uint16Array.from(
  { length: SECTION_CELLS },
  (_, cell) => (cell >> 8) | (cell & 0xf0) | ((cell & 15) << 8),
);

export function indicesAt(view: DataView, offset: number): Indices {
  if (offset >= view.byteLength) throw cutShort();
  const [bits, start] = [view.getUint8(offset) >> 1, offset + 1];
  if (bits > 16) throw damaged(`it has indices of ${bits} bits`);
  if (bits === 0) return { bits, view, start, entryCount: 1, entriesStart: start };
  const end = start + 4 * Math.ceil(SECTION_CELLS / Math.floor(32 / bits));
  if (end + 4 > view.byteLength) throw cutShort();
  const entryCount = view.getUint32(end, true);
  if (entryCount > SECTION_CELLS) throw damaged(`it has a palette of ${entryCount} entries`);
  return { bits, view, start, entryCount, entriesStart: end + 4 };
}

export function indexAt({ bits, view, start }: Indices, x: number, y: number, z: number): number {
  if (bits === 0) return 0;
  const [cell, perWord] = [(x << 8) | (z << 4) | y, Math.floor(32 / bits)];
  return (
    (view.getUint32(start + 4 * Math.floor(cell / perWord), true) >>> ((cell % perWord) * bits)) & ((1 << bits) - 1)
  );
}

/** Undefined for a subchunk of air. */
export function readSubchunk(bytes: Uint8Array, y: number, table: StateTable): Section | undefined {
  const [version] = bytes;
  if (version < 8 && version !== 1) throw oldChunk('1.2.13');
  if (version > 9) throw unfamiliar(`a subchunk is of version ${version}`);
  const layerCount = version === 1 ? 1 : bytes[1];
  if (layerCount === 0) return undefined;
  const reader = new NbtReader(bytes, true);
  reader.offset = version === 1 ? 1 : version === 8 ? 2 : 3;
  const { indices, palette } = readLayer(reader, table);
  if (palette.every((id) => id === 0)) return undefined;
  const section =
    palette.length === 1 ? Section.uniform(y, palette[0]) : Section.ofIds(y, palette, unpack(indices, palette));
  if (layerCount > 1) flood(section, readLayer(reader, table), table);
  return section;
}

export function oldChunk(version: string): VoxelightError {
  return new VoxelightError(
    'unknown-format',
    `it is in Bedrock Edition's chunk format of before ${version}, which the game converts once a player comes near`,
  );
}

function readLayer(reader: NbtReader, table: StateTable): { indices: Indices; palette: number[] } {
  const indices = indicesAt(reader.view, reader.offset);
  const palette: number[] = [];
  for (reader.offset = indices.entriesStart; palette.length < indices.entryCount;) {
    const start = reader.offset;
    reader.skipRoot();
    palette.push(table.idOf(statesOfEntries.get(reader.view, start, reader.offset - start)));
  }
  return { indices, palette };
}

function unpack({ bits, view, start }: Indices, palette: number[]): Uint16Array {
  const ids = new Uint16Array(SECTION_CELLS);
  if (bits === 0) return ids.fill(palette[0]);
  const [perWord, mask] = [Math.floor(32 / bits), (1 << bits) - 1];
  for (let cell = 0, at = start; cell < SECTION_CELLS; at += 4) {
    let word = view.getInt32(at, true);
    for (const end = Math.min(SECTION_CELLS, cell + perWord); cell < end; cell++, word >>>= bits) {
      if ((word & mask) >= palette.length)
        throw damaged(`it uses an entry past the end of a palette of ${palette.length}`);
      ids[OUR_CELLS[cell]] = palette[word & mask];
    }
  }
  return ids;
}

function flood(section: Section, { indices, palette }: ReturnType<typeof readLayer>, table: StateTable): void {
  const isWet = unpack(
    indices,
    palette.map((id) => Number(table.infoOf(id).name === 'water')),
  );
  const [{ ids }, wetIds] = [section, [] as number[]];
  for (let cell = isWet.indexOf(1); cell >= 0; cell = isWet.indexOf(1, cell + 1))
    section.set(cell, (wetIds[ids[cell]] ??= table.idOf(inWater(table.states[ids[cell]]))));
}
