import type { GLTF } from '@gltf-transform/core';
import { show, VoxelightError } from '../../errors.js';
import { ByteReader } from '../byte-reader.js';
import { parseJson } from '../text.js';

export interface Container {
  json: GLTF.IGLTF;
  /** A .glb's own buffer. */
  binary: Uint8Array | undefined;
}

/** Opens a .glb or a .gltf of version 2. */
export function openContainer(bytes: Uint8Array): Container {
  const isBinary = 'glTF'.startsWith(String.fromCharCode(...bytes.subarray(0, 4)));
  const [text, binary] = isBinary ? splitGlb(bytes) : [bytes];
  const json = parseJson(text, 'The glTF file') as GLTF.IGLTF;
  if (!/^2(\.|$)/.test(String(json?.asset?.version))) {
    const message = `This is not glTF 2: its version is ${show(json?.asset?.version)}. Export it as glTF 2.0.`;
    throw new VoxelightError('unknown-format', message);
  }
  return { json, binary };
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
