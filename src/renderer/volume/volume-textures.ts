import { VoxelightError } from '../../base/errors.js';
import type { GpuContext } from '../../gpu/context.js';
import type { StorageBuffer } from '../../gpu/storage-buffer.js';
import type { ValuesOf } from '../../gpu/struct.js';
import {
  type Bounds,
  CHUNK_ROWS,
  CHUNK_SIZE,
  type ChunkPlace,
  forEachIn,
  type Vec3,
  vec3,
} from '../../voxels/space.js';
import { GpuWorld } from '../gpu-world/gpu-world.js';
import type { Materials } from '../materials/materials.js';
import type { VolumeTexture } from './flat-layouts.js';
import { VolumeJob, VolumeUniform } from './layouts.js';
import type { VolumeStages } from './stages.js';

export function wrapInto(value: number, size: number): number {
  return ((value % size) + size) % size;
}

function checkExtent(extent: number[], maxSide: number): void {
  if (Math.max(...extent) <= maxSide) return;
  const message = `A volume's texture of ${extent.join('×')} is above this device's limit of ${maxSide} a side. Use a smaller one.`;
  throw new VoxelightError('limit-exceeded', message);
}

/** A volume's GPU objects on one device. Only the chunks that changed or entered the volume are written again. */
export class VolumeTextures {
  readonly texture: GPUTexture;
  readonly bindGroupLayout: GPUBindGroupLayout;
  readonly bindGroup: GPUBindGroup;
  private readonly view: GPUTextureView;
  private readonly uniform: GPUBuffer;
  private readonly jobs: StorageBuffer;
  /** The state that each of the texture's chunks was last written from. */
  private readonly written = new Map<number, unknown[]>();
  private retained: ChunkPlace[] = [];
  private range: Bounds | undefined;
  private version = -1;

  constructor(
    private readonly gpu: GpuContext,
    private readonly stages: VolumeStages,
    private readonly materials: Materials,
    private readonly gpuWorld: GpuWorld,
    private readonly size: Readonly<Vec3>,
    private readonly flat: VolumeTexture | undefined,
  ) {
    const [label, dimension] = ['voxel volume', flat ? '2d' : '3d'] as const;
    const usage = GPUTextureUsage.STORAGE_BINDING | GPUTextureUsage.TEXTURE_BINDING | GPUTextureUsage.COPY_SRC;
    const extent = flat ? [flat.width, flat.height] : [...size];
    checkExtent(extent, gpu.device.limits[flat ? 'maxTextureDimension2D' : 'maxTextureDimension3D']);
    this.texture = gpu.memory.texture('targets', { label, dimension, size: extent, format: 'rg32uint', usage });
    this.view = this.texture.createView({ label });
    this.uniform = gpu.uniform(label, VolumeUniform.byteSize);
    this.jobs = gpu.storage('scratch', 'volume jobs');
    const visibility = GPUShaderStage.COMPUTE | GPUShaderStage.VERTEX | GPUShaderStage.FRAGMENT;
    this.bindGroupLayout = gpu.device.createBindGroupLayout({
      label,
      entries: [
        { binding: 0, visibility, buffer: {} },
        { binding: 1, visibility, texture: { sampleType: 'uint', viewDimension: dimension } },
      ],
    });
    const entries = [{ buffer: this.uniform }, this.view].map((resource, binding) => ({ binding, resource }));
    this.bindGroup = gpu.device.createBindGroup({ label, layout: this.bindGroupLayout, entries });
  }

  /** Call before `GpuWorld.update`, so that it lights the chunks that come in. `origin` is a chunk's corner. */
  moveTo(origin: Vec3): void {
    const min = vec3((axis) => origin[axis] / CHUNK_SIZE);
    if (this.range?.min.every((value, axis) => value === min[axis])) return;
    this.range = { min, max: vec3((axis) => min[axis] + this.size[axis] / CHUNK_SIZE) };
    const before = this.retained;
    this.retained = [];
    forEachIn(this.range, (x, y, z) => this.retained.push({ lod: 0, x, y, z }));
    for (const place of this.retained) this.gpuWorld.lighting.retain(place);
    for (const place of before) this.gpuWorld.lighting.release(place);
    const wrap = vec3((axis) => wrapInto(origin[axis], this.size[axis]));
    this.gpu.device.queue.writeBuffer(this.uniform, 0, VolumeUniform.encode([{ origin, size: this.size, wrap }]));
    this.version = -1;
  }

  /** Call after `GpuWorld.update`. */
  fill(): void {
    const { gpu, stages, materials, gpuWorld, size, flat } = this;
    if (this.version === gpuWorld.version + gpuWorld.lighting.version) return;
    this.version = gpuWorld.version + gpuWorld.lighting.version;
    const jobs: ValuesOf<typeof VolumeJob>[] = [];
    for (const place of this.retained) {
      const { x, y, z } = place;
      const corner = vec3((axis) => wrapInto([x, y, z][axis] * CHUNK_SIZE, size[axis]));
      const key = (corner[1] * size[2] + corner[2]) * size[0] + corner[0];
      const [stored, lit, [, slabs]] = [
        gpuWorld.store.get(0, x, y, z),
        gpuWorld.lighting.get(x, y, z),
        gpuWorld.lookupAt(place),
      ];
      const sources = [stored, lit, lit?.run, slabs];
      if (this.written.get(key)?.every((source, index) => source === sources[index])) continue;
      this.written.set(key, sources);
      jobs.push({
        chunk: gpuWorld.store.refOf(stored),
        slabs,
        corner,
        size,
        isTiled: Number(flat?.layout === 'tiles'),
      });
    }
    if (jobs.length === 0) return;
    this.jobs.upload(VolumeJob.encode(jobs));
    const resources = {
      jobs: this.jobs,
      volume: this.view,
      materials: materials.table,
      voxels: gpuWorld.store.voxels,
      light: gpuWorld.lighting.slabs.storage,
    };
    const stage = flat ? stages.flattenVolume : stages.fillVolume;
    gpu.submit('volume', (commands) =>
      stage.run(commands, resources, { entry: 'main', workgroups: [CHUNK_ROWS / 64, jobs.length] }),
    );
  }

  destroy(): void {
    for (const place of this.retained.splice(0)) this.gpuWorld.lighting.release(place);
    for (const resource of [this.texture, this.uniform, this.jobs.buffer]) this.gpu.memory.free(resource);
  }
}
