import { Queue } from './queue.js';

export const POOLS = ['voxels', 'quads', 'light', 'props', 'textures', 'targets', 'scratch'] as const;
export type Pool = (typeof POOLS)[number];

/** Bytes allocated on the GPU, in all and by purpose. */
export type GpuBytes = Record<Pool | 'total', number>;

const TEXEL_BYTES: Partial<Record<GPUTextureFormat, number>> = {
  r8uint: 1,
  depth16unorm: 2,
  r16float: 2,
  rgba16float: 8,
  rg32uint: 8,
  rgba32uint: 16,
};

/** The bytes of one layer of a texture's first mip, which is what a render pass draws to. */
export function imageBytesOf({ width, height, sampleCount, format }: GPUTexture): number {
  return width * height * sampleCount * (TEXEL_BYTES[format] ?? 4);
}

export function byteSizeOf(texture: GPUTexture): number {
  let texels = 0;
  for (let level = 0; level < texture.mipLevelCount; level++) {
    texels += Math.max(1, texture.width >> level) * Math.max(1, texture.height >> level);
  }
  return texels * texture.depthOrArrayLayers * texture.sampleCount * (TEXEL_BYTES[texture.format] ?? 4);
}

/** Makes and frees every buffer and texture of one owner, so that all are counted and none outlives the owner. */
export class Memory {
  /** The largest storage buffer that can be bound whole. Word offsets must also fit an i32. */
  readonly maxBufferBytes: number;
  readonly queue: Queue;
  isDestroyed = false;
  private readonly owned = new Map<GPUBuffer | GPUTexture, { pool: Pool; byteSize: number }>();

  /** Pools of world data stop growing where the total would pass `budgetBytes`. */
  constructor(
    readonly device: GPUDevice,
    readonly budgetBytes = Infinity,
  ) {
    this.queue = new Queue(device);
    this.maxBufferBytes = Math.min(
      device.limits.maxStorageBufferBindingSize,
      device.limits.maxBufferSize,
      2 ** 30 - 2 ** 16,
    );
  }

  /** The bytes that remain of the budget. */
  get spareBytes(): number {
    return Math.max(0, this.budgetBytes - this.bytes().total);
  }

  buffer(pool: Pool, label: string, byteSize: number, usage: GPUBufferUsageFlags): GPUBuffer {
    const buffer = this.device.createBuffer({ label, size: byteSize, usage });
    this.owned.set(buffer, { pool, byteSize });
    return buffer;
  }

  texture(pool: Pool, descriptor: GPUTextureDescriptor & { label: string }): GPUTexture {
    const texture = this.device.createTexture(descriptor);
    this.owned.set(texture, { pool, byteSize: byteSizeOf(texture) });
    return texture;
  }

  /** Work already submitted may still use the resource. */
  free(resource: GPUBuffer | GPUTexture | undefined): void {
    if (resource && this.owned.delete(resource)) this.queue.whenSent(() => resource.destroy());
  }

  poolOf(resource: GPUBuffer | GPUTexture): Pool | undefined {
    return this.owned.get(resource)?.pool;
  }

  bytes(): GpuBytes {
    const bytes = Object.fromEntries(['total', ...POOLS].map((pool) => [pool, 0])) as GpuBytes;
    for (const { pool, byteSize } of this.owned.values()) {
      bytes[pool] += byteSize;
      bytes.total += byteSize;
    }
    return bytes;
  }

  destroy(): void {
    this.isDestroyed = true;
    for (const resource of this.owned.keys()) this.free(resource);
  }
}
