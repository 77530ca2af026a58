import type { GpuBytes } from '../gpu/memory.js';

export interface Stats {
  /** Chunks on the GPU, and those of them that have a mesh. */
  chunks: number;
  chunksWithMesh: number;
  /** Quads in all meshes, and those that passed the last frame's culling. */
  quads: number;
  quadsDrawn: number;
  /** Pages of up to 32 quads in the last frame: drawn, or culled by the first test that they failed. */
  pages: { drawn: number; outside: number; facingAway: number; occluded: number };
  props: number;
  propsDrawn: number;
  /** In the last frame. */
  drawCalls: number;
  /** Counted from the renderer's start. */
  framesDrawn: number;
  chunksMeshed: number;
  chunksLit: number;
  /** All that is allocated, in use or not. */
  gpuBytes: GpuBytes;
  /** The parts of the three growing pools that hold something. */
  usedBytes: { voxels: number; quads: number; light: number };
}
