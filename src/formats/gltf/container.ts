import type { GLTF } from '@gltf-transform/core';
import { ByteReader } from '../../base/byte-reader.js';
import { show, VoxelightError } from '../../base/errors.js';
import { parseJson } from '../../base/text.js';
import { tooLarge } from './errors.js';

const MAX_JSON_BYTES = 256 * 2 ** 20;
const MAX_JSON_VALUES = 2 ** 23;

export interface Container {
  json: GLTF.IGLTF;
  /** A .glb's own buffer. */
  binary: Uint8Array | undefined;
}

/** Opens a .glb or a .gltf of version 2. */
export function openContainer(bytes: Uint8Array): Container {
  const isBinary = 'glTF'.startsWith(String.fromCharCode(...bytes.subarray(0, 4)));
  const [text, binary] = isBinary ? splitGlb(bytes) : [bytes];
  checkJsonSize(text);
  const json = parseJson(text, 'The glTF file') as GLTF.IGLTF;
  if (!/^2(\.|$)/.test(String(json?.asset?.version))) {
    const message = `This is not glTF 2: its version is ${show(json?.asset?.version)}. Export it as glTF 2.0.`;
    throw new VoxelightError('unknown-format', message);
  }
  return { json, binary };
}

/** Parsed JSON can take twenty times its bytes of the heap. Its commas and opening brackets count its values. */
function checkJsonSize(text: Uint8Array): void {
  // One character outside Latin-1 doubles the size of the decoded text.
  if (text.length > MAX_JSON_BYTES || (text.length > MAX_JSON_BYTES / 2 && !isAscii(text)))
    throw tooLarge('its JSON, with any embedded files, takes more than 256 MiB, or 128 if it is not all ASCII');
  if (text.length <= MAX_JSON_VALUES) return;
  let valueCount = 0;
  for (const mark of new TextEncoder().encode(',[{')) {
    for (let at = text.indexOf(mark); at >= 0; at = text.indexOf(mark, at + 1))
      if (++valueCount > MAX_JSON_VALUES) throw tooLarge(`its JSON has more than ${MAX_JSON_VALUES} values`);
  }
}

function isAscii(text: Uint8Array): boolean {
  for (let at = 0; at < text.length; at++) if (text[at] > 127) return false;
  return true;
}

function cutShort(): VoxelightError {
  return new VoxelightError('truncated-file', 'The .glb file is cut short. Download or export it again.');
}

function splitGlb(bytes: Uint8Array): [json: Uint8Array, binary?: Uint8Array] {
  const header = new ByteReader(bytes, cutShort);
  const [, version, byteLength] = [header.int32(), header.int32(), header.int32()];
  if (version !== 2) {
    throw new VoxelightError('unknown-format', `This .glb file is version ${version}. Export it as glTF 2.0.`);
  }
  const chunks = new ByteReader(header.bytes(byteLength - 12), cutShort);
  const nextChunk = (): Uint8Array => {
    const [contentBytes] = [chunks.int32(), chunks.int32()];
    return chunks.bytes(contentBytes);
  };
  return [nextChunk(), chunks.remaining >= 8 ? nextChunk() : undefined];
}
