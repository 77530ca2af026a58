import type { Triangles } from '../world/mesh.js';
import type { Model } from '../world/model.js';

export interface VoxelizeOptions {
  /** Cells along the longest side, from 1 to 512. Default: 64. */
  resolution?: number;
  /** Default: 'surface'. */
  fill?: 'surface' | 'solid';
  /** Gets the fraction that is done, from 0 to 1. */
  onProgress?: (share: number) => void;
  signal?: AbortSignal;
  /** Receives a message if the model comes out empty. Default: `console.warn`. */
  onWarning?: (message: string) => void;
}

export const MAX_RESOLUTION = 512;

/** Turns triangles into a model of free colours, on the GPU. Its longest side is `resolution`. */
export async function voxelize(device: GPUDevice, triangles: Triangles, options: VoxelizeOptions = {}): Promise<Model> {
  return (await import('./run.js')).run(device, triangles, options);
}
