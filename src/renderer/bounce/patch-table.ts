import type { Commands } from '../../gpu/commands.js';
import type { GpuContext } from '../../gpu/context.js';
import type { Size } from '../../gpu/draw-stage.js';
import type { ResourcesOf } from '../../gpu/shader.js';
import {
  BOUNCE_WORKGROUP_SIZE,
  BounceRound,
  BounceSample,
  BUCKET_SLOTS,
  BucketRequests,
  BUCKETS_PER_ROW,
  CORNER_TEXELS,
  Patch,
  PatchCounts,
} from './layouts.js';
import type { BounceStages } from './stages.js';

type BufferName = 'patches' | 'requests' | 'patchList' | 'patchCounts' | 'bounceRound' | 'bounceSamples';
type TextureName = 'patchKeys' | 'patchCorners';
type TableName = BufferName | TextureName | 'writtenKeys' | 'writtenCorners';
export type RoundResources = Omit<ResourcesOf<BounceStages>, TableName> & {
  /** The traced chunks' own planes, which only the rays read as `voxels`. */
  tracedVoxels: GPUBufferBinding;
};

/** An even number, so that the result is where the filter began. */
const FILTER_PASSES = 4;
const REQUEST_WORKGROUP_SIDE = 8;

/** The hash table of patches, and the passes that work on it. `wgsl/bounce/patches.wgsl` explains it. */
export class PatchTable {
  readonly resources: Record<BufferName, GPUBuffer> & Record<TextureName, GPUTextureView>;
  private readonly textures: GPUTexture[] = [];
  /** Stands in for the keys while they are being written. */
  private readonly noKeys: GPUTextureView;

  /** With no buckets, the table only gives shading something to bind. */
  constructor(
    private readonly gpu: GpuContext,
    private readonly stages: BounceStages,
    readonly bucketCount: number,
    readonly maxSamples: number,
  ) {
    const { STORAGE, UNIFORM, INDIRECT, COPY_SRC, COPY_DST } = GPUBufferUsage;
    const buffer = (label: string, byteSize: number, usage = 0): GPUBuffer =>
      gpu.memory.buffer('scratch', label, byteSize, STORAGE | COPY_SRC | COPY_DST | usage);
    const texture = (label: string, texelsPerBucket: number): GPUTextureView => {
      const isUsed = bucketCount > 0 && texelsPerBucket > 0;
      const size = isUsed ? [BUCKETS_PER_ROW * texelsPerBucket, bucketCount / BUCKETS_PER_ROW] : [1, 1];
      const usage = GPUTextureUsage.STORAGE_BINDING | GPUTextureUsage.TEXTURE_BINDING;
      this.textures.push(gpu.memory.texture('scratch', { label, size, format: 'rgba32uint', usage }));
      return this.textures.at(-1)!.createView({ label });
    };
    this.noKeys = texture('no patch keys', 0);
    this.resources = {
      patches: buffer('patches', this.slotCount * Patch.byteSize),
      requests: buffer('patch requests', bucketCount * BucketRequests.byteSize),
      patchList: buffer('patch list', this.slotCount * 4),
      patchCounts: buffer('patch counts', PatchCounts.byteSize),
      bounceRound: buffer('bounce round', BounceRound.byteSize, UNIFORM | INDIRECT),
      bounceSamples: buffer('bounce samples', maxSamples * BounceSample.byteSize),
      patchKeys: texture('patch keys', 1),
      patchCorners: texture('patch corners', BUCKET_SLOTS * CORNER_TEXELS),
    };
  }

  clear(commands: Commands, resources: RoundResources): void {
    const { patches, requests, bounceRound } = this.resources;
    for (const buffer of [patches, requests, bounceRound]) commands.encoder.clearBuffer(buffer);
    this.admit(commands, resources);
  }

  /** Asks for the patches of one pixel in each square of `stride`. */
  request(commands: Commands, resources: RoundResources, { width, height }: Size, stride: number): void {
    const [x, y] = [width, height].map((side) => Math.ceil(side / stride / REQUEST_WORKGROUP_SIDE));
    const call = { entry: 'main', workgroups: [x, y], step: stride } as const;
    this.stages.requestPatches.run(commands, { ...resources, ...this.resources }, call);
  }

  /** Gives slots to new patches, and shows each patch's confidence to shading. */
  admit(commands: Commands, resources: RoundResources): void {
    const all = { ...resources, ...this.resources, writtenKeys: this.resources.patchKeys, patchKeys: this.noKeys };
    this.stages.admitPatches.run(commands, all, {
      entry: 'main',
      workgroups: [this.bucketCount / BOUNCE_WORKGROUP_SIZE],
    });
  }

  /** Takes one round of samples. */
  trace(commands: Commands, resources: RoundResources): void {
    const { updatePatches, traceBounce, gatherPatches } = this.stages;
    const all = { ...resources, ...this.resources, voxels: resources.tracedVoxels };
    const workgroups = this.forEachSlot;
    updatePatches.run(commands, all, { entry: 'update', workgroups }, { entry: 'plan', workgroups: [1] });
    traceBounce.run(commands, all, { entry: 'main', workgroups: this.resources.bounceRound });
    gatherPatches.run(commands, all, { entry: 'main', workgroups });
  }

  /** Filters the patches' light, and writes it for shading. */
  publish(commands: Commands, resources: RoundResources): void {
    const { filterPatches, publishPatches } = this.stages;
    const all = { ...resources, ...this.resources, writtenCorners: this.resources.patchCorners };
    const workgroups = this.forEachSlot;
    const passes = Array.from({ length: FILTER_PASSES }, (_, step) => ({ entry: 'spread', workgroups, step }) as const);
    filterPatches.run(commands, all, { entry: 'start', workgroups }, ...passes);
    publishPatches.run(commands, all, { entry: 'main', workgroups });
    this.admit(commands, resources);
  }

  destroy(): void {
    const buffers = Object.values(this.resources).filter((resource) => resource instanceof GPUBuffer);
    for (const resource of [...buffers, ...this.textures]) this.gpu.memory.free(resource);
  }

  private get slotCount(): number {
    return this.bucketCount * BUCKET_SLOTS;
  }

  private get forEachSlot(): [number] {
    return [this.slotCount / BOUNCE_WORKGROUP_SIZE];
  }
}
