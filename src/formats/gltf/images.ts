import type { GLTF } from '@gltf-transform/core';
import type { Pixels } from '../../world/textures.js';
import { decodeImage } from '../images/decode-image.js';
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

async function decode(bytes: Uint8Array): Promise<Pixels> {
  if (String.fromCharCode(...bytes.subarray(0, 4)) === '\xabKTX')
    throw unsupported(`is compressed with ${UNREAD_IMAGE_FORMATS.KHR_texture_basisu}`);
  const image = await decodeImage(bytes);
  if (!image) throw damaged('a texture is no PNG, JPEG or WebP');
  return image;
}
