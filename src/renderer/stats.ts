import type { GpuBytes } from '../gpu/memory.js';

export interface Stats {
  /** The chunks on the GPU. The next field counts those that have a mesh. */
  chunks: number;
  chunksWithMesh: number;
  /** The quads in all meshes. The next field counts those that passed the last frame's culling. */
  quads: number;
  quadsDrawn: number;
  /** Pages of up to 32 quads in the last frame: drawn, or culled by the first test that they failed. */
  pages: { drawn: number; outside: number; facingAway: number; occluded: number };
  props: number;
  propsDrawn: number;
  /** The draw calls of the last frame. */
  drawCalls: number;
  /** Counted from the renderer's start. */
  framesDrawn: number;
  chunksMeshed: number;
  chunksLit: number;
  /** The allocated bytes, in use or not. */
  gpuBytes: GpuBytes;
  /** The bytes in use in the three pools that grow. */
  usedBytes: { voxels: number; quads: number; light: number };
}
