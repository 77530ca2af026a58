import type { GLTF } from '@gltf-transform/core';
import { show } from '../../base/errors.js';
import { toSrgb } from '../../voxels/voxel.js';
import type { MeshMaterial, Wrap } from '../../world/mesh.js';
import type { GltfData } from './data.js';
import { entryOf } from './errors.js';
import { extensionOf } from './extensions.js';
import { Images } from './images.js';

export const ALPHA_MODES = { opaque: 'OPAQUE', cutout: 'MASK', translucent: 'BLEND' } as const;
const WRAP_MODES = { repeat: 10497, clamp: 33071, mirror: 33648 } as const;
/** The clearest glass keeps this much alpha, as it would otherwise not be seen at all. */
const MIN_GLASS_ALPHA = 0.2;

/** The texture coordinate set that a material uses, and its transform. */
export interface UvMapping {
  texCoord: number;
  offset: number[];
  rotation: number;
  scale: number[];
}

export interface ReadMaterial {
  material: MeshMaterial;
  uvMapping: UvMapping | undefined;
  isDoubleSided: boolean;
}

interface SpecularGlossiness {
  diffuseFactor?: number[];
  diffuseTexture?: GLTF.ITextureInfo;
}

function keyOf<Key extends string>(table: Record<Key, unknown>, value: unknown): Key | undefined {
  return (Object.keys(table) as Key[]).find((key) => table[key] === value);
}

/** Every material, in the file's order. Only those in `used` get their textures. */
export async function readMaterials(
  data: GltfData,
  used: ReadonlySet<number | undefined>,
  warn: (message: string) => void,
): Promise<ReadMaterial[]> {
  const images = new Images(data);
  const read: ReadMaterial[] = [];
  for (const [index, source] of (data.json.materials ?? []).entries()) {
    const leaveOut = (part: string): void => {
      if (used.has(index)) warn(`The glTF material ${show(source.name ?? index)} has ${part}, which is not applied.`);
    };
    const { material, baseInfo, emissiveInfo } = describe(source, leaveOut);
    const info = baseInfo ?? emissiveInfo;
    if (info && used.has(index)) {
      const textureOf = ({ index: at }: GLTF.ITextureInfo): GLTF.ITexture => entryOf(data.json.textures, at, 'texture');
      const { wrapS, wrapT } = data.json.samplers?.[textureOf(info).sampler ?? -1] ?? {};
      const wrapOf = (mode: unknown): Wrap => keyOf(WRAP_MODES, mode) ?? 'repeat';
      material.wrap = [wrapOf(wrapS), wrapOf(wrapT)];
      material.texture = baseInfo && (await images.of(textureOf(baseInfo)));
      material.emissiveTexture = emissiveInfo && (await images.of(textureOf(emissiveInfo)));
    }
    read.push({ material, uvMapping: info && uvMappingOf(info), isDoubleSided: source.doubleSided === true });
  }
  return read;
}

/** A material's properties, and references to the images that it needs. */
function describe(source: GLTF.IMaterial, leaveOut: (part: string) => void) {
  const diffuse = extensionOf<SpecularGlossiness>(source, 'KHR_materials_pbrSpecularGlossiness');
  const { baseColorFactor, baseColorTexture } = source.pbrMetallicRoughness ?? {};
  const [red, green, blue, alpha = 1] = (diffuse ? diffuse.diffuseFactor : baseColorFactor) ?? [1, 1, 1];
  const baseInfo = diffuse ? diffuse.diffuseTexture : baseColorTexture;
  const surface = keyOf(ALPHA_MODES, source.alphaMode) ?? 'opaque';
  const transmission = transmissionOf(source, leaveOut);
  const glassAlpha = (surface === 'opaque' ? 1 : alpha) * Math.max(MIN_GLASS_ALPHA, 1 - transmission);
  const { emissive, emissiveInfo } = emissionOf(source, baseInfo, leaveOut);
  const material: MeshMaterial = {
    name: source.name ?? '',
    color: [toSrgb(red), toSrgb(green), toSrgb(blue), (transmission > 0 ? glassAlpha : alpha) * 255],
    wrap: ['repeat', 'repeat'],
    surface: transmission > 0 ? 'translucent' : surface,
    alphaCutoff: surface === 'cutout' && transmission === 0 ? source.alphaCutoff : undefined,
    emissive,
  };
  return { material, baseInfo, emissiveInfo };
}

/** The fraction of light that passes through. Metal transmits none. */
function transmissionOf(source: GLTF.IMaterial, leaveOut: (part: string) => void): number {
  type Transmission = { transmissionFactor?: number; transmissionTexture?: unknown };
  const { transmissionFactor = 0, transmissionTexture } =
    extensionOf<Transmission>(source, 'KHR_materials_transmission') ?? {};
  const { metallicFactor = 1, metallicRoughnessTexture } = source.pbrMetallicRoughness ?? {};
  if (!transmissionTexture) return transmissionFactor * (metallicRoughnessTexture ? 1 : 1 - metallicFactor);
  if (transmissionFactor > 0) leaveOut('a transmission texture');
  return 0;
}

function emissionOf(
  source: GLTF.IMaterial,
  baseInfo: GLTF.ITextureInfo | undefined,
  leaveOut: (part: string) => void,
): { emissive?: number[]; emissiveInfo?: GLTF.ITextureInfo } {
  const { emissiveFactor = [], emissiveTexture: emissiveInfo } = source;
  if (!emissiveFactor.some((channel) => channel > 0) || extensionOf(source, 'KHR_materials_unlit')) return {};
  // Triangles have one set of texture coordinates.
  if (baseInfo && emissiveInfo && JSON.stringify(uvMappingOf(baseInfo)) !== JSON.stringify(uvMappingOf(emissiveInfo))) {
    leaveOut('an emissive texture with coordinates of its own');
    return {};
  }
  const { emissiveStrength = 1 } =
    extensionOf<{ emissiveStrength?: number }>(source, 'KHR_materials_emissive_strength') ?? {};
  return { emissive: emissiveFactor.map((channel) => toSrgb(channel * emissiveStrength)), emissiveInfo };
}

function uvMappingOf(info: GLTF.ITextureInfo): UvMapping {
  const transform = extensionOf<Partial<UvMapping>>(info, 'KHR_texture_transform') ?? {};
  const { texCoord = info.texCoord ?? 0, offset = [0, 0], rotation = 0, scale = [1, 1] } = transform;
  return { texCoord, offset, rotation, scale };
}
