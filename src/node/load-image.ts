import { readFile } from 'node:fs/promises';
import { decodeImage } from '../formats/images/decode-image.js';
import type { ImageSource, Pixels } from '../world/textures.js';

/** A texture's pixels from its bytes, a path, or a `file:`, `data:` or web address. */
export async function loadImage(source: Exclude<ImageSource, Pixels>): Promise<Pixels> {
  const pixels = await decodeImage(await bytesOf(source));
  if (!pixels) throw new Error('it is no PNG, JPEG or WebP');
  return pixels;
}

async function bytesOf(source: Exclude<ImageSource, Pixels>): Promise<Uint8Array> {
  if (source instanceof Uint8Array) return source;
  if (source instanceof Blob) return new Uint8Array(await source.arrayBuffer());
  if (typeof source !== 'string' && !(source instanceof URL)) throw new Error('Node cannot read that kind of image');
  const address = source.toString();
  if (address.startsWith('file:')) return readFile(new URL(address));
  if (!/^(https?|data|blob):/i.test(address)) return readFile(address);
  const response = await fetch(address);
  if (!response.ok) throw new Error(`the server answered ${response.status}`);
  return new Uint8Array(await response.arrayBuffer());
}
