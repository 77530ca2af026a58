/** Quads as triangles. Each quad has four vertices of its own, counter-clockwise from outside, and six indices. */
export interface Mesh {
  /** Three floats a vertex. */
  positions: Float32Array;
  /** Three floats a vertex. */
  normals: Float32Array;
  /** sRGB and alpha, four bytes a vertex. */
  colors: Uint8Array;
  /** Two floats a vertex. A texture repeats once per unit, with v running down the image. */
  uvs: Float32Array;
  indices: Uint32Array;
  /** One `Voxel` a quad. */
  voxels: Uint32Array;
}
