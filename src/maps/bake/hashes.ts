import { createHash, type Hash } from 'node:crypto';
import { readFile } from 'node:fs/promises';
import type { Chunk } from '../../voxels/chunk.js';
import { HASH_LENGTH } from '../format/address.js';

export function startHash(): Hash {
  return createHash('sha256');
}

export function finishHash(hash: Hash): string {
  return hash.digest('hex').slice(0, HASH_LENGTH);
}

export function addChunk(hash: Hash, x: number, y: number, z: number, { uniform, bits, data }: Chunk): void {
  hash.update(`${x} ${y} ${z} ${uniform} ${bits}`).update(data);
}

export function hashOf(content: Uint8Array | string): string {
  return finishHash(startHash().update(content));
}

/** A file's bytes, if the file exists and has the given hash. */
export async function readIfIntact(path: string, hash: string): Promise<Uint8Array | undefined> {
  const bytes = await readFile(path).catch(() => undefined);
  return bytes && hashOf(bytes) === hash ? bytes : undefined;
}
