import type { GLTF, JSONDocument } from '@gltf-transform/core';
import { isIntegerIn, show, VoxelightError } from '../../errors.js';
import { ByteReader } from '../byte-reader.js';
import { parseJson } from '../text.js';

export const MAX_TRIANGLES = 4_000_000;
const MAX_NUMBERS = 2 ** 27;
const MAX_NODES = 100_000;
const MAX_DEPTH = 1024;
const BINARY_CHUNK = '@glb.bin';
const COMPONENT_BYTES: Record<number, number> = { 5120: 1, 5121: 1, 5122: 2, 5123: 2, 5125: 4, 5126: 4 };
const COMPONENT_COUNTS: Record<string, number> = { SCALAR: 1, VEC2: 2, VEC3: 3, VEC4: 4, MAT2: 4, MAT3: 9, MAT4: 16 };
const COMPRESSIONS: Record<string, string> = {
  KHR_draco_mesh_compression: 'Draco',
  EXT_meshopt_compression: 'meshopt',
  KHR_meshopt_compression: 'meshopt',
  KHR_texture_basisu: 'Basis Universal',
  EXT_texture_webp: 'WebP',
  EXT_texture_avif: 'AVIF',
};
/** Extensions that a file may require and that change nothing about its triangles or their base colours, or are read. */
const HARMLESS = /^KHR_(mesh_quantization|texture_transform|lights_punctual|materials_\w+)$/;

export function damaged(cause: string): VoxelightError {
  return new VoxelightError('corrupt-file', `The glTF file is damaged: ${cause}. Export it again.`);
}

export function tooLarge(cause: string): VoxelightError {
  return new VoxelightError('limit-exceeded', `The glTF file is too large: ${cause}. Simplify the model.`);
}

/** Opens a .glb or a .gltf, and refuses all that would make reading it fail obscurely, or take too much. */
export function openContainer(bytes: Uint8Array): JSONDocument {
  const isBinary = 'glTF'.startsWith(String.fromCharCode(...bytes.subarray(0, 4)));
  const [text, binary] = isBinary ? splitGlb(bytes) : [bytes];
  const json = parseJson(text, 'The glTF file') as GLTF.IGLTF;
  if (!String(json?.asset?.version).startsWith('2.')) {
    throw new VoxelightError(
      'unknown-format',
      `This is not glTF 2: its version is ${show(json?.asset?.version)}. Export it as glTF 2.0.`,
    );
  }
  checkSelfContained(json);
  checkAccessors(json, binary);
  checkNodes(json);
  const plain = { ...json, asset: { version: '2.0' }, extensionsUsed: [], extensionsRequired: [], animations: [] };
  return { json: plain, resources: binary ? { [BINARY_CHUNK]: binary } : {} };
}

function splitGlb(bytes: Uint8Array): [json: Uint8Array, binary?: Uint8Array<ArrayBuffer>] {
  const cutShort = (): VoxelightError =>
    new VoxelightError('truncated-file', 'The .glb file is cut short. Download or export it again.');
  const header = new ByteReader(bytes, cutShort);
  const [, version, length] = [header.int32(), header.int32(), header.int32()];
  if (version !== 2)
    throw new VoxelightError('unknown-format', `This .glb file is version ${version}. Export it as glTF 2.0.`);
  const chunks = new ByteReader(header.bytes(length - 12), cutShort);
  const next = (): Uint8Array => chunks.bytes([chunks.int32(), chunks.int32()][0]);
  return [next(), chunks.remaining > 0 ? new Uint8Array(next()) : undefined];
}

function checkSelfContained({ extensionsRequired = [], buffers = [], images = [] }: GLTF.IGLTF): void {
  const required = extensionsRequired.find((name) => !HARMLESS.test(name));
  if (required) {
    const need = COMPRESSIONS[required]
      ? `is compressed with ${COMPRESSIONS[required]}`
      : `needs the extension ${show(required)}`;
    throw new VoxelightError(
      'unknown-format',
      `This glTF file ${need}, which Voxelight does not read. Export it without that.`,
    );
  }
  const side = [...buffers, ...images].find(({ uri }) => uri !== undefined && !uri.startsWith('data:'));
  if (side) {
    const message = `This glTF file needs the side file ${show(side.uri)}. Export it as one .glb, or with everything embedded.`;
    throw new VoxelightError('unknown-format', message);
  }
}

function checkAccessors({ accessors = [], bufferViews = [], buffers = [] }: GLTF.IGLTF, binary?: Uint8Array): void {
  const lengths = buffers.map(({ uri }) => (uri ? ((uri.length - uri.indexOf(',')) * 3) / 4 : (binary?.length ?? 0)));
  if (
    !bufferViews.every(
      ({ buffer, byteOffset = 0, byteLength }) => byteOffset >= 0 && byteOffset + byteLength <= lengths[buffer],
    )
  ) {
    throw damaged('a buffer view reaches past its buffer');
  }
  let numbers = 0;
  for (const { bufferView, byteOffset = 0, count, type, componentType, sparse } of accessors) {
    const elementBytes = COMPONENT_COUNTS[type] * COMPONENT_BYTES[componentType];
    if (!isIntegerIn(count, 0, Infinity) || !elementBytes || (sparse && !isIntegerIn(sparse.count, 0, count))) {
      throw damaged('an accessor has no valid size');
    }
    if ((numbers += count * COMPONENT_COUNTS[type]) > MAX_NUMBERS)
      throw tooLarge(`it holds more than ${MAX_NUMBERS} numbers`);
    if (bufferView === undefined) continue;
    const { byteLength, byteStride = elementBytes } = bufferViews[bufferView] ?? {};
    if (!(byteOffset + (count - 1) * byteStride + elementBytes <= byteLength))
      throw damaged('an accessor reaches past its data');
  }
}

function checkNodes({ nodes = [] }: GLTF.IGLTF): void {
  if (nodes.length > MAX_NODES) throw tooLarge(`it has more than ${MAX_NODES} nodes`);
  const parents = new Map<number, number>();
  nodes.forEach(({ children = [] }, parent) => children.forEach((child) => parents.set(child, parent)));
  for (const start of parents.keys()) {
    let depth = 0;
    for (let node: number | undefined = start; node !== undefined; node = parents.get(node)) {
      if (++depth > MAX_DEPTH) throw damaged(`its nodes form a cycle, or nest more than ${MAX_DEPTH} deep`);
    }
  }
}
