import { checkFileBytes } from '../base/byte-reader.js';
import { kindOfFile } from '../formats/identify.js';
import { readWorld } from '../formats/index.js';
import { readScene, type Scene, sceneOfWorld } from './schema.js';

const ZIP_SIGNATURE = 'PK';

/**
 * The scene that shows one file of any kind, and refers to that file as `path`. A zip is taken for a Minecraft save.
 * `model` has further fields for a model's entry, such as `resolution`.
 */
export function sceneOfFile(bytes: Uint8Array, path: string, model: Partial<Scene['models'][number]> = {}): Scene {
  const isZip = String.fromCharCode(...bytes.subarray(0, 2)) === ZIP_SIGNATURE;
  switch (isZip ? 'region' : kindOfFile(checkFileBytes(bytes))) {
    case 'scene':
      return readScene(bytes);
    case 'region':
      return readScene({ save: { path } });
    case 'world':
      return { ...sceneOfWorld(readWorld(bytes).metadata), world: path };
    default:
      return readScene({ models: [{ ...model, file: path }] });
  }
}
