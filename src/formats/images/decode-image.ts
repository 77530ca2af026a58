import type { Pixels } from '../../world/textures.js';
import { MAX_IMAGE_PIXELS, readPng } from './png.js';

/**
 * Decodes a PNG, a JPEG or a WebP without a browser's help, and returns undefined for any other bytes. It detects the
 * format from the content, as browsers do: names and MIME types are often wrong.
 */
export async function decodeImage(bytes: Uint8Array): Promise<Pixels | undefined> {
  const start = String.fromCharCode(...bytes.subarray(0, 12));
  if (start.startsWith('\x89PNG')) return readPng(bytes);
  if (start.endsWith('WEBP')) return (await import('./webp.js')).decodeWebp(bytes);
  if (!start.startsWith('\xff\xd8')) return undefined;
  const { default: jpeg } = await import('jpeg-js');
  return jpeg.decode(bytes, { useTArray: true, maxResolutionInMP: MAX_IMAGE_PIXELS / 1e6, maxMemoryUsageInMB: 2048 });
}
