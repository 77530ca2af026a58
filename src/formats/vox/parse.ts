import { ByteReader } from '../../base/byte-reader.js';
import { messageOf, VoxelightError } from '../../base/errors.js';
import { inflateZlib } from '../../base/inflate.js';
import { type Vec3, vec3 } from '../../voxels/space.js';
import type { Voxel } from '../../voxels/voxel.js';
import type { Finish } from '../../world/finish.js';
import { type Attributes, buildPalette, finishesOf, PALETTE_BYTES } from './palette.js';

export const VOX_SIGNATURE = 'VOX ';
export const MAX_PLACED_VOXELS = 2 ** 26;
const MAX_FILE_CHUNKS = 1_000_000;
const MAX_FRAMES = 100_000;
const MAX_ATTRIBUTES = 1024;
/** The limit on a file's attributes, keyframes and groups' children. Each takes far more heap than file space. */
const MAX_ITEMS = 2 ** 21;
const TEXT_BYTES_PER_ITEM = 64;
/** The limit on the cells of all of a file's packed models, empty cells included. */
const MAX_PACKED_CELLS = 2 ** 30;

export interface VoxModel {
  size: Vec3;
  /** Four bytes a voxel: x, y, z and its colour index. */
  voxels: Uint8Array;
}

export interface PoseKey {
  frame: number;
  /** The packed `_r` byte. */
  rotation: number;
  translation: Vec3;
}

export type VoxNode = { hidden: boolean; loops: boolean } & (
  | { type: 'transform'; child: number; layer: number; keys: PoseKey[] }
  | { type: 'group'; children: number[] }
  | { type: 'shape'; keys: { frame: number; model: number }[] }
);

/** A `.vox` file's content, in its own axes. Keys are sorted by frame. */
export interface VoxFile {
  version: number;
  models: VoxModel[];
  nodes: Map<number, VoxNode>;
  hiddenLayers: Set<number>;
  palette: Voxel[];
  finishes: Map<number, Finish>;
  /** The attributes of each of its camera slots. */
  cameras: Attributes[];
}

export function corrupt(cause: string): VoxelightError {
  return new VoxelightError('corrupt-file', `The .vox file is damaged: ${cause}. Export it again.`);
}

export function oversized(cause: string): VoxelightError {
  return new VoxelightError('limit-exceeded', `The .vox file is too large: ${cause}. Split or simplify the scene.`);
}

function cutShort(): VoxelightError {
  return new VoxelightError('truncated-file', 'The .vox file is cut short. Download or save it again.');
}

export function parseVox(bytes: Uint8Array): VoxFile {
  if (!VOX_SIGNATURE.startsWith(String.fromCharCode(...bytes.subarray(0, 4)))) {
    throw new VoxelightError(
      'unknown-format',
      'This is not a MagicaVoxel file: it does not start with "VOX ". Export the model as .vox.',
    );
  }
  const header = new ByteReader(bytes, cutShort);
  header.bytes(VOX_SIGNATURE.length);
  const version = header.int32();
  if (version < 150 || version > 200) {
    throw new VoxelightError('unknown-format', `This .vox file is version ${version}. Save it as version 150 or 200.`);
  }
  if (header.text(4) !== 'MAIN') throw corrupt('it has no MAIN chunk');
  const [contentBytes, childrenBytes] = [header.int32(), header.int32()];
  header.bytes(contentBytes);
  // Some exporters leave the size of MAIN's children at zero.
  return parseChunks(version, new ByteReader(header.bytes(childrenBytes || header.remaining), cutShort));
}

/** Reads one chunk, and counts its items towards the file's limit. */
class ChunkReader extends ByteReader {
  constructor(
    id: string,
    bytes: Uint8Array,
    private readonly totals: { items: number },
  ) {
    super(bytes, () => corrupt(`a ${id} chunk is shorter than it says`));
  }

  /**
   * Reads a count of entries that take at least `itemBytes` each. Each entry counts as `weight` items towards the
   * limit.
   */
  itemCount(itemBytes: number, weight = 1): number {
    const count = this.count(itemBytes);
    if ((this.totals.items += Math.floor(count * weight)) <= MAX_ITEMS) return count;
    throw oversized(`it has more than ${MAX_ITEMS} attributes, keyframes and children`);
  }
}

function parseChunks(version: number, chunks: ByteReader): VoxFile {
  const models: VoxModel[] = [];
  const nodes = new Map<number, VoxNode>();
  const hiddenLayers = new Set<number>();
  const materials = new Map<number, Attributes>();
  const cameras: Attributes[] = [];
  let colors: Uint8Array | undefined;
  let size: Vec3 | undefined;
  const totals = { cells: 0, voxels: 0, items: 0 };

  if (chunks.remaining === 0) throw cutShort();
  for (let count = 0; chunks.remaining > 0; count++) {
    if (count === MAX_FILE_CHUNKS) throw oversized(`it has more than ${MAX_FILE_CHUNKS} chunks`);
    const id = chunks.text(4);
    const [contentBytes, childrenBytes] = [chunks.int32(), chunks.int32()];
    const content = new ChunkReader(id, chunks.bytes(contentBytes), totals);
    chunks.bytes(childrenBytes);

    if (id === 'SIZE') {
      size = vec3(() => content.int32());
      if (size.some((side) => side < 0)) throw corrupt('a model has a negative size');
      if (size.some((side) => side > 2048)) throw oversized(`a model claims to be ${size.join('×')}`);
    } else if (id === 'XYZI') {
      if (!size) throw corrupt('a model has voxels but no size');
      models.push({ size, voxels: content.bytes(content.count(4) * 4) });
    } else if (id === 'TDCZ') {
      models.push(readPackedModel(content, totals));
    } else if (id === 'RGBA') {
      // Some writers list only the colours that are in use.
      colors = content.bytes(Math.min(PALETTE_BYTES - 4, content.remaining & ~3));
    } else if (id === 'MATL') {
      materials.set(content.int32(), readAttributes(content));
    } else if (id === 'rCAM') {
      cameras.push(readCamera(content));
    } else if (id === 'LAYR') {
      const layer = content.int32();
      if (readAttributes(content).get('_hidden') === '1') hiddenLayers.add(layer);
    } else if (id === 'nTRN' || id === 'nGRP' || id === 'nSHP') {
      nodes.set(content.int32(), readNode(id, content));
    }
  }
  return {
    version,
    models,
    nodes,
    hiddenLayers,
    cameras,
    palette: buildPalette(colors, materials),
    finishes: finishesOf(materials),
  };
}

/** Teardown packs a model as its size, and then a zlib stream of colour indices: x fastest, then y, then z. */
function readPackedModel(content: ByteReader, totals: { cells: number; voxels: number }): VoxModel {
  const size = vec3(() => content.int32());
  const cellCount = size[0] * size[1] * size[2];
  if (size.some((side) => side < 0 || side > 256)) throw corrupt(`a packed model claims to be ${size.join('×')}`);
  totals.cells += cellCount;
  if (totals.cells > MAX_PACKED_CELLS) throw oversized(`its packed models span over ${MAX_PACKED_CELLS} cells`);
  const indices = unpack(content.bytes(content.remaining), cellCount);
  let voxelCount = 0;
  for (let cell = 0; cell < cellCount; cell++) if (indices[cell] !== 0) voxelCount++;
  totals.voxels += voxelCount;
  if (totals.voxels > MAX_PLACED_VOXELS) throw oversized(`its packed models hold over ${MAX_PLACED_VOXELS} voxels`);
  const voxels = new Uint8Array(voxelCount * 4);
  for (let cell = 0, at = 0; at < voxels.length; cell++) {
    if (indices[cell] === 0) continue;
    voxels[at++] = cell % size[0];
    voxels[at++] = Math.floor(cell / size[0]) % size[1];
    voxels[at++] = Math.floor(cell / (size[0] * size[1]));
    voxels[at++] = indices[cell];
  }
  return { size, voxels };
}

function unpack(packed: Uint8Array, byteCount: number): Uint8Array {
  try {
    return inflateZlib([packed], byteCount, byteCount);
  } catch (cause) {
    throw corrupt(`a packed model does not unpack, as ${messageOf(cause)}`);
  }
}

function readAttributes(content: ChunkReader): Attributes {
  const count = content.itemCount(8);
  if (count > MAX_ATTRIBUTES) throw corrupt(`a chunk claims ${count} attributes`);
  const string = (): string => content.text(content.itemCount(1, 1 / TEXT_BYTES_PER_ITEM));
  return new Map(Array.from({ length: count }, () => [string(), string()]));
}

/** A model opens well enough without its camera, so a damaged one counts as an empty slot. */
function readCamera(content: ChunkReader): Attributes {
  try {
    content.int32();
    return readAttributes(content);
  } catch {
    return new Map();
  }
}

function readNode(id: 'nTRN' | 'nGRP' | 'nSHP', content: ChunkReader): VoxNode {
  const attributes = readAttributes(content);
  const flags = { hidden: attributes.get('_hidden') === '1', loops: attributes.get('_loop') === '1' };
  if (id === 'nGRP') {
    const length = content.itemCount(4);
    return { ...flags, type: 'group', children: Array.from({ length }, () => content.int32()) };
  }
  if (id === 'nSHP') {
    const keys = readKeys(content, () => ({ model: content.int32(), frame: frameOf(readAttributes(content)) }));
    return { ...flags, type: 'shape', keys };
  }
  const [child, , layer] = [content.int32(), content.int32(), content.int32()];
  const keys = readKeys(content, () => poseOf(readAttributes(content)));
  return { ...flags, type: 'transform', child, layer, keys };
}

function readKeys<Key extends { frame: number }>(content: ChunkReader, readKey: () => Key): Key[] {
  const length = content.itemCount(4);
  if (length > MAX_FRAMES) throw oversized(`a node has more than ${MAX_FRAMES} keyframes`);
  return Array.from({ length }, readKey).sort((a, b) => a.frame - b.frame);
}

function frameOf(attributes: Attributes): number {
  const frame = Number(attributes.get('_f') ?? 0);
  if (!Number.isInteger(frame) || frame < 0) throw corrupt('a keyframe has no valid number');
  if (frame >= MAX_FRAMES) throw oversized(`its animation has more than ${MAX_FRAMES} frames`);
  return frame;
}

function poseOf(attributes: Attributes): PoseKey {
  const numbers = (attributes.get('_t')?.trim() || '0 0 0').split(/\s+/, 3).map(Number);
  const translation = vec3((axis) => Math.round(numbers[axis]));
  if (!translation.every(Number.isFinite)) throw corrupt('a translation is not three numbers');
  const rotation = Number(attributes.get('_r') ?? 4);
  const [first, second] = [rotation & 3, (rotation >> 2) & 3];
  if (first === second || first === 3 || second === 3) throw corrupt('a rotation is none of the 48 orientations');
  return { frame: frameOf(attributes), rotation, translation };
}
