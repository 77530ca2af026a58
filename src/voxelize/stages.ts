import { Compiler } from '../gpu/compiler.js';
import { wgslOf } from '../gpu/declarations.js';
import { ShaderLibrary } from '../gpu/shader-library.js';
import { voxelizeDeclarations } from './layouts.js';

const FILES = import.meta.glob<string>('../../wgsl/voxelize/*.wgsl', { query: '?raw', import: 'default', eager: true });

/** The voxelizer has a library of its own, so that apps without it do not download its shaders. */
export function voxelizeShaders(): ShaderLibrary {
  return new ShaderLibrary(FILES, { 'voxelize/layouts': wgslOf(voxelizeDeclarations) });
}

export function defineVoxelizeStages(device: GPUDevice) {
  const compiler = new Compiler(device, voxelizeShaders());
  return {
    surface: compiler.compute({
      shader: 'voxelize/voxelize-surface',
      entries: ['main'],
      resources: ['grid', 'workItems', 'corners', 'paints', 'texels', 'band'],
    }),
    solid: compiler.compute({
      shader: 'voxelize/voxelize-solid',
      entries: ['mark', 'vote'],
      resources: ['grid', 'workItems', 'corners', 'crossings', 'oneVote', 'twoVotes'],
    }),
  };
}

export type VoxelizeStages = ReturnType<typeof defineVoxelizeStages>;
