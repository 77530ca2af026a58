import { encodingOf } from '../../base/text.js';

export const [STL_HEADER_BYTES, STL_FACET_BYTES] = [84, 50];

/** Binary STL has no signature, and may even start as the text form does. Some writers leave a few bytes after it. */
export function hasStlSize(bytes: Uint8Array): boolean {
  if (bytes.length < STL_HEADER_BYTES + STL_FACET_BYTES) return false;
  const count = new DataView(bytes.buffer, bytes.byteOffset).getUint32(STL_HEADER_BYTES - 4, true);
  const extra = bytes.length - STL_HEADER_BYTES - count * STL_FACET_BYTES;
  return extra >= 0 && extra < STL_FACET_BYTES;
}

/** Undefined for any other file. */
export function identifyMesh(bytes: Uint8Array): 'obj' | 'stl' | undefined {
  if (hasStlSize(bytes)) return 'stl';
  const start = new TextDecoder(encodingOf(bytes)).decode(bytes.subarray(0, 2 ** 16));
  if (/^\s*solid\b/i.test(start) && /facet\s/i.test(start)) return 'stl';
  return /^[ \t]*v[ \t]+[-+.\d]/m.test(start) ? 'obj' : undefined;
}
