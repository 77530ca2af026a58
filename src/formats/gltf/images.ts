import type { GLTF } from '@gltf-transform/core';
import type { Pixels } from '../../world/textures.js';
import { MAX_IMAGE_PIXELS, readPng } from '../png/png.js';
import type { GltfData } from './data.js';
import { damaged, entryOf, tooLarge, unsupported } from './errors.js';
import { extensionOf, UNREAD_IMAGE_FORMATS } from './extensions.js';

const MAX_TOTAL_PIXELS = 2 ** 28;

/** A file's images. Each is decoded once, and only when a material that shows needs it. */
export class Images {
  private pixelCount = 0;

  constructor(private readonly data: GltfData) {}

  /** Undefined for a texture that names no image. */
  async of(texture: GLTF.ITexture): Promise<Pixels | undefined> {
    // Where a PNG or a JPEG stands beside a WebP, it spares loading that decoder.
    const index = texture.source ?? extensionOf<GLTF.ITexture>(texture, 'EXT_texture_webp')?.source;
    if (index !== undefined) return this.data.once(`image ${index}`, () => this.read(index));
    const unread = Object.keys(UNREAD_IMAGE_FORMATS).find((name) => extensionOf(texture, name));
    if (unread) throw unsupported(`is compressed with ${UNREAD_IMAGE_FORMATS[unread]}`);
    return undefined;
  }

  private async read(index: number): Promise<Pixels> {
    const { data } = this;
    const { uri, bufferView } = entryOf(data.json.images, index, 'image');
    const image = await decode(await (uri ? data.uri(uri) : data.view(bufferView)));
    this.pixelCount += image.width * image.height;
    if (this.pixelCount > MAX_TOTAL_PIXELS) throw tooLarge(`its textures have over ${MAX_TOTAL_PIXELS} pixels`);
    return image;
  }
}

/** Detects the format from the content, as browsers do: names and MIME types are often wrong. */
async function decode(bytes: Uint8Array): Promise<Pixels> {
  const start = String.fromCharCode(...bytes.subarray(0, 12));
  if (start.startsWith('\x89PNG')) return readPng(bytes);
  if (start.endsWith('WEBP')) return (await import('./webp.js')).decodeWebp(bytes);
  if (start.startsWith('\xabKTX')) throw unsupported(`is compressed with ${UNREAD_IMAGE_FORMATS.KHR_texture_basisu}`);
  if (!start.startsWith('\xff\xd8')) throw damaged('a texture is no PNG, JPEG or WebP');
  const { default: jpeg } = await import('jpeg-js');
  return jpeg.decode(bytes, { useTArray: true, maxResolutionInMP: MAX_IMAGE_PIXELS / 1e6, maxMemoryUsageInMB: 2048 });
}
