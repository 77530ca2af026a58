import { checkFileBytes } from '../../base/byte-reader.js';
import { messageOf, VoxelightError, warnOnConsole } from '../../base/errors.js';
import { openContainer } from './container.js';
import { GltfData } from './data.js';
import { damaged } from './errors.js';
import type { GltfTriangles } from './result.js';
import type { SideFiles } from './uris.js';

export interface GltfOptions extends SideFiles {
  /** Receives a message for each part of the file that is left out. Default: `console.warn`. */
  onWarning?: (message: string) => void;
}

/**
 * Reads the triangles of a .glb or a .gltf as a viewer shows them: its default scene, at rest, in the scene's own
 * space.
 */
export async function readGltf(bytes: Uint8Array | ArrayBuffer, options: GltfOptions = {}): Promise<GltfTriangles> {
  try {
    const data = new GltfData(openContainer(checkFileBytes(bytes)), options);
    // wgpu-matrix does not tree-shake, so a worker that reads other files is spared this module.
    const { readTriangles } = await import('./triangles.js');
    return await readTriangles(data, options.onWarning ?? warnOnConsole);
  } catch (cause) {
    throw cause instanceof VoxelightError ? cause : Object.assign(damaged(messageOf(cause)), { cause });
  }
}
