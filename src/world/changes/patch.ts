// The bytes of a patch. docs/games.md describes the format.

import { crc32 } from '../../base/checksum.js';
import { checkNumber, show, VoxelightError } from '../../base/errors.js';
import {
  type Bounds,
  type Box,
  checkBox,
  CHUNK_CELLS,
  CHUNK_MASK,
  CHUNK_SHIFT,
  CHUNK_SIZE,
  chunkBounds,
  contains,
  grow,
  intersect,
  unite,
  type Vec3,
  vec3,
  volumeOf,
  WORLD_LIMIT,
} from '../../voxels/space.js';
import { AIR, isColor, type Voxel } from '../../voxels/voxel.js';
import { type Blocks, MAX_BLOCKS } from '../block-types/blocks.js';
import { type BlockName, isBlockName } from '../block-types/variants.js';
import { type ChangedRun, changedRuns, type ChunkRecord, UNEDITED } from '../grid/recorder.js';
import { VarintReader, VarintWriter } from './varints.js';

const SIGNATURE = [0x56, 0x58, 0x50];
const PATCH_VERSION = 1;
const HEADER_BYTES = 8;
const MAX_BYTES = 2 ** 26;
/** As many chunks as in a box of 2,048 × 512 × 2,048 cells. */
const MAX_CHUNKS = 2 ** 16;
const MAX_RUNS = 2 ** 25;
const MAX_PALETTE_LENGTH = 2 ** 21;
const MAX_VARIANT_CHARACTERS = 2 ** 16;

/** The tag that starts an entry of the palette. */
const Entry = { air: 0, unedited: 1, color: 2, name: 3, variant: 4 } as const;

/** Limits for a patch from an untrusted sender. A patch that breaks any of them is refused. */
export interface PatchOptions {
  /** The box that all of the patch's cells must lie in. */
  within?: Box;
  maxCells?: number;
  /** False refuses a block that the world does not define. By default that gets a stand-in, as in a saved world. */
  standIns?: boolean;
}

export interface Patch {
  /** Colours, air and `UNEDITED` are voxels, and blocks are names. */
  palette: (Voxel | BlockName)[];
  /** `runs` are the bytes that `forEachRun` reads. */
  chunks: { place: Vec3; runs: Uint8Array }[];
  /** The box around the patch's chunks. */
  bounds: Bounds | undefined;
}

/** Takes a run's first cell in its chunk, its length, and its index into the palette. */
type RunVisitor = (start: number, length: number, entry: number) => void;

export function encodePatch(records: ChunkRecord[], blocks: Blocks): Uint8Array<ArrayBuffer> {
  const entries = new Map<Voxel, number>();
  const body = new VarintWriter();
  let [chunkCount, runCount] = [0, 0];
  const writeRun = (entry: number, length: number): void => {
    body.unsigned(entry * 2 + Number(length > 1));
    if (length > 1) body.unsigned(length);
  };
  for (const record of records) {
    const runs = joinRuns(changedRuns(record));
    if (runs.length === 0) continue;
    checkSize({ chunkCount: ++chunkCount, runCount: (runCount += runs.length) });
    for (const coordinate of record.place) body.signed(coordinate);
    let end = 0;
    for (const { start, length, after } of runs) {
      if (start > end) writeRun(0, start - end);
      if (!entries.has(after)) entries.set(after, entries.size + 1);
      writeRun(entries.get(after)!, length);
      end = start + length;
    }
    if (end < CHUNK_CELLS) writeRun(0, CHUNK_CELLS - end);
    checkSize({ byteCount: body.bytes.length, paletteLength: entries.size });
  }

  const patch = new VarintWriter();
  patch.append(Uint8Array.of(...SIGNATURE, PATCH_VERSION, 0, 0, 0, 0));
  patch.unsigned(entries.size);
  for (const voxel of entries.keys()) writeEntry(patch, voxel, blocks);
  patch.unsigned(chunkCount);
  patch.append(body.bytes);
  const bytes = patch.bytes.slice();
  checkSize({ byteCount: bytes.length });
  new DataView(bytes.buffer).setInt32(4, crc32(bytes.subarray(HEADER_BYTES)), true);
  return bytes;
}

/** Reads and checks all of a patch. */
export function decodePatch(input: Uint8Array | ArrayBuffer, { within, maxCells = Infinity }: PatchOptions): Patch {
  const reader = new VarintReader(checkedContent(input), endsTooSoon);
  const allowed = within ? checkBox(within) : grow({ min: [0, 0, 0], max: [1, 1, 1] }, WORLD_LIMIT);
  checkNumber('maxCells', maxCells, 0, Infinity);
  const palette = readPalette(reader);
  const isUsed = new Uint8Array(palette.length);
  const chunks: Patch['chunks'] = [];
  let bounds: Bounds | undefined;
  let [cellCount, runCount] = [0, 0];
  const chunkCount = reader.unsigned();
  checkSize({ chunkCount });
  while (chunks.length < chunkCount) {
    const place = vec3(() => reader.signed());
    const rest = reader.rest;
    readRuns(reader, (_, length, entry) => {
      if (entry >= palette.length) throw damaged('a run of cells is not valid');
      isUsed[entry] = 1;
      cellCount += length;
      runCount++;
    });
    const runs = rest.subarray(0, rest.length - reader.remaining);
    checkSize({ runCount });
    if (cellCount > maxCells)
      throw new VoxelightError('limit-exceeded', `The patch changes more than the ${maxCells} cells that are allowed.`);
    if (!liesWithin(allowed, place, runs)) {
      throw new VoxelightError(
        'invalid-coordinate',
        `The patch changes cells outside the box from ${show(allowed.min)} to ${show(allowed.max)}.`,
      );
    }
    chunks.push({ place, runs });
    bounds = unite(bounds, chunkBounds(...place));
  }
  if (reader.remaining > 0) throw damaged('it goes on after its end');
  // A block that no cell uses would pass every guard, and still take a place among the world's block types for good.
  return { palette: palette.map((entry, at) => (isUsed[at] ? entry : AIR)), chunks, bounds };
}

/** Visits the runs of one of a patch's chunks. */
export function forEachRun(runs: Uint8Array, visit: RunVisitor): void {
  readRuns(new VarintReader(runs, endsTooSoon), visit);
}

/** Cuts a run where it passes from one row of its chunk to the next. */
export function forEachRow(
  start: number,
  length: number,
  visit: (row: number, fromX: number, endX: number) => void,
): void {
  const end = start + length;
  for (let cell = start; cell < end; cell = (cell | CHUNK_MASK) + 1) {
    const rowStart = cell & ~CHUNK_MASK;
    visit(cell >> CHUNK_SHIFT, cell - rowStart, Math.min(end - rowStart, CHUNK_SIZE));
  }
}

function liesWithin(allowed: Bounds, place: Vec3, runs: Uint8Array): boolean {
  const whole = chunkBounds(...place);
  if (volumeOf(intersect(allowed, whole)) === CHUNK_CELLS) return true;
  const [left, bottom, back] = whole.min;
  let isWithin = true;
  forEachRun(runs, (start, length) =>
    forEachRow(start, length, (row, fromX, endX) => {
      const [y, z] = [bottom + (row >> CHUNK_SHIFT), back + (row & CHUNK_MASK)];
      isWithin &&= contains(allowed, left + fromX, y, z) && contains(allowed, left + endX - 1, y, z);
    }),
  );
  return isWithin;
}

/** A patch does not record the old voxels, so runs that differ only in those are joined. */
function joinRuns(runs: ChangedRun[]): ChangedRun[] {
  const joined: ChangedRun[] = [];
  for (const run of runs) {
    const last = joined.at(-1);
    if (last?.after === run.after && last.start + last.length === run.start) last.length += run.length;
    else joined.push(run);
  }
  return joined;
}

function readRuns(reader: VarintReader, visit: RunVisitor): void {
  for (let cell = 0; cell < CHUNK_CELLS;) {
    const token = reader.unsigned();
    const [entry, length] = [token >>> 1, token & 1 ? reader.unsigned() : 1];
    if (length === 0 || cell + length > CHUNK_CELLS) throw damaged('a run of cells is not valid');
    if (entry > 0) visit(cell, length, entry - 1);
    cell += length;
  }
}

function readPalette(reader: VarintReader): Patch['palette'] {
  const paletteLength = reader.unsigned();
  checkSize({ paletteLength });
  const palette: Patch['palette'] = [];
  for (let nameCount = 0; palette.length < paletteLength;) {
    const entry = readEntry(reader);
    if (typeof entry !== 'number' && ++nameCount > MAX_BLOCKS) throw damaged('it names more blocks than a world holds');
    palette.push(entry);
  }
  return palette;
}

function writeEntry(writer: VarintWriter, voxel: Voxel, blocks: Blocks): void {
  if (voxel === AIR || voxel === UNEDITED) return writer.unsigned(voxel === AIR ? Entry.air : Entry.unedited);
  if (isColor(voxel)) {
    writer.unsigned(Entry.color);
    return writer.unsigned(voxel);
  }
  const name = blocks.nameOf(voxel);
  const text = new TextEncoder().encode(typeof name === 'string' ? name : JSON.stringify(name));
  writer.unsigned(typeof name === 'string' ? Entry.name : Entry.variant);
  writer.unsigned(text.length);
  writer.append(text);
}

function readEntry(reader: VarintReader): Voxel | BlockName {
  const kind = reader.unsigned();
  if (kind === Entry.air || kind === Entry.unedited) return kind === Entry.air ? AIR : UNEDITED;
  if (kind === Entry.color) {
    const voxel = reader.unsigned();
    if (isColor(voxel)) return voxel as Voxel;
  } else if (kind === Entry.name || kind === Entry.variant) {
    const text = new TextDecoder('utf-8', { ignoreBOM: true }).decode(reader.take(reader.unsigned()));
    const name = kind === Entry.name ? text : parseVariant(text);
    if (isBlockName(name)) return name;
  }
  throw damaged('it holds an unknown voxel');
}

/** Gives undefined for anything but a flat object, which is all that a variant is. Nested JSON could fill the heap. */
function parseVariant(json: string): unknown {
  try {
    const parsed: unknown = json.length <= MAX_VARIANT_CHARACTERS ? JSON.parse(json) : undefined;
    return Object.values(parsed!).some((value) => value instanceof Object) ? undefined : parsed;
  } catch {
    return undefined;
  }
}

function checkedContent(input: Uint8Array | ArrayBuffer): Uint8Array {
  if (!ArrayBuffer.isView(input) && !(input instanceof ArrayBuffer)) {
    throw new VoxelightError('invalid-argument', `Pass the patch as a Uint8Array, not ${show(input)}.`);
  }
  checkSize({ byteCount: input.byteLength });
  const bytes =
    input instanceof ArrayBuffer
      ? new Uint8Array(input)
      : new Uint8Array(input.buffer, input.byteOffset, input.byteLength);
  if (bytes.length < HEADER_BYTES || SIGNATURE.some((byte, at) => bytes[at] !== byte)) {
    throw new VoxelightError('unknown-format', 'This is not a patch. Pass the bytes that change.patch() gave.');
  }
  if (bytes[3] > PATCH_VERSION) {
    throw new VoxelightError(
      'newer-file',
      `The patch is of version ${bytes[3]}, from a newer Voxelight. Update to apply it.`,
    );
  }
  const content = bytes.subarray(HEADER_BYTES);
  const checksum = new DataView(bytes.buffer, bytes.byteOffset).getInt32(4, true);
  if (bytes[3] === 0 || crc32(content) !== checksum) throw damaged('its checksum does not match');
  return content;
}

function checkSize({ byteCount = 0, chunkCount = 0, runCount = 0, paletteLength = 0 }): void {
  const fits = byteCount <= MAX_BYTES && chunkCount <= MAX_CHUNKS && runCount <= MAX_RUNS;
  if (fits && paletteLength <= MAX_PALETTE_LENGTH) return;
  const message =
    'A patch holds at most 64 MiB, 65,536 chunks, 2²⁵ runs of cells and 2²¹ different voxels. Make the change in several parts.';
  throw new VoxelightError('limit-exceeded', message);
}

function endsTooSoon(): VoxelightError {
  return damaged('it ends too soon');
}

function damaged(cause: string): VoxelightError {
  return new VoxelightError('corrupt-file', `The patch is damaged: ${cause}. Nothing was changed.`);
}
