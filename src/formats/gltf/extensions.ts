import type { GLTF } from '@gltf-transform/core';
import { show } from '../../base/errors.js';
import { unsupported } from './errors.js';

const APPLIED = [
  'KHR_draco_mesh_compression',
  'EXT_meshopt_compression',
  'KHR_meshopt_compression',
  'KHR_mesh_quantization',
  'EXT_mesh_gpu_instancing',
  'KHR_node_visibility',
  'EXT_texture_webp',
  'KHR_texture_transform',
  'KHR_materials_pbrSpecularGlossiness',
  'KHR_materials_emissive_strength',
  'KHR_materials_transmission',
  'KHR_materials_unlit',
];
/** Lights, behaviour, metadata, and alternatives that do not show at rest. */
const NO_PART_OF_THE_MODEL =
  /_(lights_\w+|xmp\w*|animation_pointer|materials_variants|interactivity|audio\w*|lod|node_(hover|select)ability|physics\w*|implicit_shapes|mesh_features|structural_metadata)$/;
/** Texture formats that we cannot decode. A file that only offers them beside a PNG or a JPEG opens. */
export const UNREAD_IMAGE_FORMATS: Record<string, string> = {
  KHR_texture_basisu: 'Basis Universal',
  EXT_texture_avif: 'AVIF',
  MSFT_texture_dds: 'DDS',
};
/** Extensions that change only how a surface is shaded, so the model is recognisable without them. */
const SHADING = /^\w+?_(materials_\w+|techniques?_webgl|blend)$/;

/** Refuses a file that requires what we cannot read, and warns of all else that will not show. */
export function checkExtensions(json: GLTF.IGLTF, warn: (message: string) => void): void {
  const { extensionsUsed = [], extensionsRequired = [] } = json;
  const isLeftOut = (name: string): boolean => !APPLIED.includes(name) && !NO_PART_OF_THE_MODEL.test(name);
  const needed = extensionsRequired.find((name) => isLeftOut(name) && !SHADING.test(name));
  if (needed) {
    const format = UNREAD_IMAGE_FORMATS[needed];
    throw unsupported(format ? `is compressed with ${format}` : `needs the extension ${show(needed)}`);
  }
  const leftOut = [...new Set([...extensionsUsed, ...extensionsRequired])].filter(
    (name) => isLeftOut(name) && !UNREAD_IMAGE_FORMATS[name],
  );
  if (leftOut.length > 0) warn(`These glTF extensions are not applied: ${leftOut.join(', ')}.`);
}

export function extensionOf<Extension>(owner: { extensions?: Record<string, unknown> } | undefined, name: string) {
  return owner?.extensions?.[name] as Extension | undefined;
}
