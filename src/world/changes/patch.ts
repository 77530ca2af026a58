// The bytes of a patch. docs/games.md describes the format.
import { checkNumber, show, VoxelightError } from '../../errors.js';
import type { Blocks } from '../block-types/blocks.js';
import { type BlockName, isBlockName } from '../block-types/variants.js';
import { crc32 } from '../checksum.js';
import type { Grid } from '../grid.js';
import {
  type Bounds,
  type Box,
  checkBox,
  CHUNK_CELLS,
  CHUNK_MASK,
  CHUNK_SHIFT,
  chunkBounds,
  contains,
  grow,
  intersect,
  type Vec3,
  vec3,
  volumeOf,
  WORLD_LIMIT,
} from '../space.js';
import { AIR, isColor, type Voxel } from '../voxel.js';
import { type ChangedRun, changedRuns, type ChunkRecord, UNEDITED } from './recorder.js';
import { VarintReader, VarintWriter } from './varints.js';

const SIGNATURE = [0x56, 0x58, 0x50];
const PATCH_VERSION = 1;
const HEADER_BYTES = 8;
const MAX_PATCH_BYTES = 2 ** 26;
/** As many as in a box of 2,048 × 512 × 2,048 cells. */
const MAX_PATCH_CHUNKS = 2 ** 16;
const MAX_PATCH_RUNS = 2 ** 25;

/** How an entry of the palette starts. */
const Entry = { air: 0, unedited: 1, color: 2, name: 3, variant: 4 } as const;

/** Limits for a patch from someone who is not trusted. One that breaks any of them is refused. */
export interface PatchOptions {
  /** The box that all its cells must lie in. */
  within?: Box;
  maxCells?: number;
  /** False refuses a block that the world does not define. By default that gets a stand-in, as in a saved world. */
  standIns?: boolean;
}

export interface Patch {
  /** Colours, air and `UNEDITED` are voxels, and blocks are names. */
  palette: (Voxel | BlockName)[];
  /** `runs` has three numbers for each: its first cell, its length and its index into the palette. */
  chunks: { place: Vec3; runs: number[] }[];
}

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
    checkSize(0, ++chunkCount, (runCount += runs.length));
    for (const coordinate of record.place) body.signed(coordinate);
    let end = 0;
    for (const { start, length, after } of runs) {
      if (start > end) writeRun(0, start - end);
      if (!entries.has(after)) entries.set(after, entries.size + 1);
      writeRun(entries.get(after)!, length);
      end = start + length;
    }
    if (end < CHUNK_CELLS) writeRun(0, CHUNK_CELLS - end);
  }

  const patch = new VarintWriter();
  patch.append(Uint8Array.of(...SIGNATURE, PATCH_VERSION, 0, 0, 0, 0));
  patch.unsigned(entries.size);
  for (const voxel of entries.keys()) writeEntry(patch, voxel, blocks);
  patch.unsigned(chunkCount);
  patch.append(body.bytes);
  const bytes = patch.bytes.slice();
  checkSize(bytes.length, 0, 0);
  new DataView(bytes.buffer).setInt32(4, crc32(bytes.subarray(HEADER_BYTES)), true);
  return bytes;
}

/** Reads and checks all of a patch. */
export function decodePatch(input: Uint8Array | ArrayBuffer, { within, maxCells = Infinity }: PatchOptions): Patch {
  const reader = new VarintReader(checkedContent(input), () => damaged('it ends too soon'));
  const allowed = within ? checkBox(within) : grow({ min: [0, 0, 0], max: [1, 1, 1] }, WORLD_LIMIT);
  checkNumber('maxCells', maxCells, 0, Infinity);
  const patch: Patch = { palette: [], chunks: [] };
  for (let count = reader.unsigned(); count > 0; count--) patch.palette.push(readEntry(reader));
  let [cellCount, runCount] = [0, 0];
  const chunkCount = reader.unsigned();
  checkSize(0, chunkCount, 0);
  while (patch.chunks.length < chunkCount) {
    const place = vec3(() => reader.signed());
    const runs = readRuns(reader, patch.palette.length);
    checkSize(0, 0, (runCount += runs.length / 3));
    for (let at = 1; at < runs.length; at += 3) cellCount += runs[at];
    if (cellCount > maxCells)
      throw new VoxelightError('limit-exceeded', `The patch changes more than the ${maxCells} cells that are allowed.`);
    if (!liesWithin(allowed, place, runs)) {
      throw new VoxelightError(
        'invalid-coordinate',
        `The patch changes cells outside the box from ${show(allowed.min)} to ${show(allowed.max)}.`,
      );
    }
    patch.chunks.push({ place, runs });
  }
  if (reader.remaining > 0) throw damaged('it goes on after its end');
  return patch;
}

/** Writes a patch into a grid. `edits` has the value to write for each entry of its palette. */
export function writePatch(grid: Grid, { chunks }: Patch, edits: Voxel[]): void {
  for (const { place, runs } of chunks) {
    const whole = chunkBounds(...place);
    if (runs[1] === CHUNK_CELLS) grid.fill(whole, edits[runs[2]]);
    else forEachRowOf(whole, runs, (from, end, y, z, entry) => grid.fillRow(from, end, y, z, edits[entry]));
  }
}

/** Cuts runs where they pass from one row to the next. */
function forEachRowOf(
  { min }: Bounds,
  runs: number[],
  visit: (fromX: number, endX: number, y: number, z: number, entry: number) => void,
): void {
  for (let at = 0; at < runs.length; at += 3) {
    const end = runs[at] + runs[at + 1];
    for (let cell = runs[at]; cell < end; cell = (cell | CHUNK_MASK) + 1) {
      const [row, x] = [cell >> CHUNK_SHIFT, min[0] + (cell & CHUNK_MASK)];
      const length = Math.min(end, (cell | CHUNK_MASK) + 1) - cell;
      visit(x, x + length, min[1] + (row >> CHUNK_SHIFT), min[2] + (row & CHUNK_MASK), runs[at + 2]);
    }
  }
}

function liesWithin(allowed: Bounds, place: Vec3, runs: number[]): boolean {
  const whole = chunkBounds(...place);
  if (volumeOf(intersect(allowed, whole)) === CHUNK_CELLS) return true;
  let isWithin = true;
  forEachRowOf(
    whole,
    runs,
    (from, end, y, z) => (isWithin &&= contains(allowed, from, y, z) && contains(allowed, end - 1, y, z)),
  );
  return isWithin;
}

/** A patch does not say what was there before, so runs that differ only in that become one. */
function joinRuns(runs: ChangedRun[]): ChangedRun[] {
  const joined: ChangedRun[] = [];
  for (const run of runs) {
    const last = joined.at(-1);
    if (last?.after === run.after && last.start + last.length === run.start) last.length += run.length;
    else joined.push(run);
  }
  return joined;
}

function readRuns(reader: VarintReader, paletteLength: number): number[] {
  const runs: number[] = [];
  for (let cell = 0; cell < CHUNK_CELLS;) {
    const token = reader.unsigned();
    const [entry, length] = [token >>> 1, token & 1 ? reader.unsigned() : 1];
    if (entry > paletteLength || length === 0 || cell + length > CHUNK_CELLS)
      throw damaged('a run of cells is not valid');
    if (entry > 0) runs.push(cell, length, entry - 1);
    cell += length;
  }
  return runs;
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
    const name = kind === Entry.name ? text : parseOrNothing(text);
    if (isBlockName(name)) return name;
  }
  throw damaged('it holds an unknown voxel');
}

function parseOrNothing(json: string): unknown {
  try {
    return JSON.parse(json);
  } catch {
    return undefined;
  }
}

function checkedContent(input: Uint8Array | ArrayBuffer): Uint8Array {
  if (!ArrayBuffer.isView(input) && !(input instanceof ArrayBuffer)) {
    throw new VoxelightError('invalid-argument', `Pass the patch as a Uint8Array, not ${show(input)}.`);
  }
  checkSize(input.byteLength, 0, 0);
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

function checkSize(byteCount: number, chunkCount: number, runCount: number): void {
  if (byteCount <= MAX_PATCH_BYTES && chunkCount <= MAX_PATCH_CHUNKS && runCount <= MAX_PATCH_RUNS) return;
  const message =
    'A patch holds at most 64 MiB, 65,536 chunks and 2²⁵ runs of cells. Make the change in several parts.';
  throw new VoxelightError('limit-exceeded', message);
}

function damaged(cause: string): VoxelightError {
  return new VoxelightError('corrupt-file', `The patch is damaged: ${cause}. Nothing was changed.`);
}
