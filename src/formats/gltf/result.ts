import type { MeshMaterial, Triangles } from '../../world/mesh.js';

export const MAX_TRIANGLES = 4_000_000;

/** What `readGltf` gives, and `openFile` for any file of triangles. */
export interface GltfTriangles extends Triangles {
  positions: Float32Array;
  indices: Uint32Array;
  /** Four bytes a vertex. */
  colors: Uint8ClampedArray;
  uvs: Float32Array;
  materials: MeshMaterial[];
  materialIndices: Uint32Array;
}
