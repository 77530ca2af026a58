import type { Pixels } from './textures.js';

export type Wrap = 'repeat' | 'clamp' | 'mirror';

export interface MeshMaterial {
  name?: string;
  /** sRGB with an optional alpha, 0 to 255. It multiplies the texture and the vertices' colours. */
  color?: ArrayLike<number>;
  texture?: Pixels;
  /** Along u and v. Default: 'repeat'. */
  wrap?: readonly [Wrap, Wrap];
  /** Default: 'opaque'. */
  surface?: 'opaque' | 'cutout' | 'translucent';
  /** Points with less alpha than this, from 0 to 1, are left out. Default: 0.5 if cutout, and 0.1 if translucent. */
  alphaCutoff?: number;
  /** sRGB that is added to the colour, times `emissiveTexture`. It may be above 255. */
  emissive?: ArrayLike<number>;
  emissiveTexture?: Pixels;
}

/** Triangles that are counter-clockwise from outside. */
export interface Triangles {
  /** Three numbers a vertex. */
  positions: ArrayLike<number>;
  /** Three for each triangle. Without indices, every three vertices make one triangle. */
  indices?: ArrayLike<number>;
  /** sRGB from 0 to 255, three or four numbers a vertex. */
  colors?: ArrayLike<number>;
  /** Two numbers a vertex. A texture repeats once per unit, with v running down the image. */
  uvs?: ArrayLike<number>;
  materials?: readonly MeshMaterial[];
  /** One for each triangle. Without them, all triangles take the first material. */
  materialIndices?: ArrayLike<number>;
}

/** Quads as triangles. Each quad has four vertices of its own and six indices. */
export interface Mesh extends Triangles {
  positions: Float32Array;
  /** Three floats a vertex. */
  normals: Float32Array;
  /** Four bytes a vertex. */
  colors: Uint8Array;
  uvs: Float32Array;
  indices: Uint32Array;
  materials: MeshMaterial[];
  materialIndices: Uint16Array;
  /** One `Voxel` a quad. */
  voxels: Uint32Array;
}
