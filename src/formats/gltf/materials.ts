import type { GLTF, Material, Texture } from '@gltf-transform/core';
import type { MeshMaterial, Wrap } from '../../world/mesh.js';
import type { Pixels } from '../../world/textures.js';
import { toSrgb } from '../../world/voxel.js';
import { readPng, MAX_IMAGE_PIXELS } from '../png.js';
import { damaged, tooLarge } from './container.js';

export const ALPHA_MODES = { opaque: 'OPAQUE', cutout: 'MASK', translucent: 'BLEND' } as const;
export const WRAP_MODES = { repeat: 10497, clamp: 33071, mirror: 33648 } as const;
const MAX_TOTAL_PIXELS = 2 ** 28;

interface TextureTransform {
  offset?: number[];
  rotation?: number;
  scale?: number[];
  texCoord?: number;
}

/** A material, and how a primitive's texture coordinates apply to it. */
export interface ReadMaterial {
  material: MeshMaterial;
  uvSet: number;
  mapUv(u: number, v: number): [u: number, v: number];
}

function keyOf<Key extends string>(table: Record<Key, unknown>, value: unknown): Key | undefined {
  return (Object.keys(table) as Key[]).find((key) => table[key] === value);
}

/** Reads base colours. `definitions` are the same materials as JSON, where their extensions are. */
export async function readMaterials(
  materials: Material[],
  definitions: GLTF.IMaterial[] = [],
): Promise<Map<Material, ReadMaterial>> {
  const images = new Map<Texture | null, Pixels>();
  const read = new Map<Material, ReadMaterial>();
  let pixelCount = 0;
  for (const [index, source] of materials.entries()) {
    const [texture, info] = [source.getBaseColorTexture(), source.getBaseColorTextureInfo()];
    if (texture && !images.has(texture)) {
      const image = await decodeImage(texture.getImage());
      if ((pixelCount += image.width * image.height) > MAX_TOTAL_PIXELS)
        throw tooLarge(`its textures have over ${MAX_TOTAL_PIXELS} pixels`);
      images.set(texture, image);
    }
    const [red, green, blue, alpha] = source.getBaseColorFactor();
    const wrapOf = (mode: unknown): Wrap => keyOf(WRAP_MODES, mode) ?? 'repeat';
    const extensions = definitions[index]?.pbrMetallicRoughness?.baseColorTexture?.extensions;
    const {
      offset = [0, 0],
      rotation = 0,
      scale = [1, 1],
      texCoord,
    } = (extensions?.KHR_texture_transform ?? {}) as TextureTransform;
    const [cos, sin] = [Math.cos(rotation), Math.sin(rotation)];
    read.set(source, {
      material: {
        name: source.getName(),
        color: [toSrgb(red), toSrgb(green), toSrgb(blue), alpha * 255],
        texture: images.get(texture),
        wrap: [wrapOf(info?.getWrapS()), wrapOf(info?.getWrapT())],
        surface: keyOf(ALPHA_MODES, source.getAlphaMode()),
      },
      uvSet: texCoord ?? info?.getTexCoord() ?? 0,
      mapUv: (u, v) => [
        offset[0] + cos * u * scale[0] + sin * v * scale[1],
        offset[1] - sin * u * scale[0] + cos * v * scale[1],
      ],
    });
  }
  return read;
}

async function decodeImage(bytes: Uint8Array | null): Promise<Pixels> {
  if (bytes?.[0] === 0x89) return readPng(bytes);
  if (bytes?.[0] !== 0xff) throw damaged('a texture is neither a PNG nor a JPEG');
  const { default: jpeg } = await import('jpeg-js');
  return jpeg.decode(bytes, { useTArray: true, maxResolutionInMP: MAX_IMAGE_PIXELS / 1e6, maxMemoryUsageInMB: 2048 });
}
