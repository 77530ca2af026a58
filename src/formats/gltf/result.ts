import type { MeshMaterial, Triangles } from '../../world/mesh.js';

/** What `readGltf` gives. */
export interface GltfTriangles extends Triangles {
  positions: Float32Array;
  indices: Uint32Array;
  /** Four bytes a vertex. */
  colors: Uint8ClampedArray;
  uvs: Float32Array;
  materials: MeshMaterial[];
  materialIndices: Uint32Array;
}
