import { checkFileBytes } from '../base/byte-reader.js';
import type { Model } from '../world/model.js';
import { type GltfOptions, readGltf } from './gltf/read.js';
import type { GltfTriangles } from './gltf/result.js';
import { readGox } from './gox/read.js';
import { kindOfFile } from './identify.js';
import { readWorld, type SavedWorld } from './saved/world-file.js';
import { readSlices, type SlicesOptions } from './slices.js';
import { readVox, type VoxScene } from './vox/scene.js';

/** What `openFile` finds. The last three kinds are for `voxelight/scene` and `voxelight/minecraft` to read. */
export type OpenedFile =
  | { kind: 'voxels'; voxels: VoxScene }
  | { kind: 'triangles'; triangles: GltfTriangles }
  | { kind: 'world'; world: SavedWorld }
  | { kind: 'scene' | 'schematic' | 'region' };

/** Reads a file with the reader that its content calls for. Each reader takes its own options from `options`. */
export async function openFile(
  input: Uint8Array | ArrayBuffer,
  options: GltfOptions & SlicesOptions = {},
): Promise<OpenedFile> {
  const bytes = checkFileBytes(input);
  const kind = kindOfFile(bytes);
  switch (kind) {
    case 'vox':
      return { kind: 'voxels', voxels: readVox(bytes) };
    case 'gox':
      return { kind: 'voxels', voxels: asOneFrame(await readGox(bytes)) };
    case 'slices':
      return { kind: 'voxels', voxels: asOneFrame(await readSlices(bytes, options)) };
    case 'gltf':
      return { kind: 'triangles', triangles: await readGltf(bytes, options) };
    case 'obj':
      return { kind: 'triangles', triangles: await (await import('./meshes/obj.js')).readObj(bytes, options) };
    case 'stl':
      return { kind: 'triangles', triangles: (await import('./meshes/stl.js')).readStl(bytes) };
    case 'world':
      return { kind, world: readWorld(bytes) };
    default:
      return { kind };
  }
}

/** A model without animation looks the same in every frame. */
function asOneFrame(model: Model): VoxScene {
  return { frameCount: 1, camera: null, flatten: () => model, frames: () => [model] };
}
