import { VoxelightError } from '../../base/errors.js';
import { getOrMake } from '../../base/get-or-make.js';
import type { GpuContext } from '../../gpu/context.js';
import { MAX_TEXTURE_SIZE } from '../../world/textures.js';
import { MAX_TEXTURE_LAYERS } from './layouts.js';

/** A square of the array that holds one texture. Its side is a power of two. */
export interface Cell {
  /** The cell's first texel, counted along a Z-order curve through each layer in turn. */
  address: number;
  side: number;
}

const LAYER_GROWTH = 1.5;

/**
 * All block textures in one mipmapped texture array. Textures of one size get a layer each, for as long as the device
 * has layers. After that, or for a larger texture, the layers double in width and are shared. Cells are aligned to their
 * size, so no mip mixes two of them, and their Z-order addresses stay the same as the layers grow.
 */
export class TextureArray {
  view!: GPUTextureView;
  texture!: GPUTexture;
  /** The addresses of the free cells of each side. The last is used first. */
  private readonly freeCells = new Map<number, number[]>();
  private nextLargestCell = 0;
  private endOfCells = 0;

  constructor(private readonly gpu: GpuContext) {}

  /** `mips` are a cell's texels, from its full size down to one texel. */
  add(mips: Uint8Array<ArrayBuffer>[]): Cell {
    const side = 2 ** (mips.length - 1);
    const cell = { address: this.allocate(side), side };
    this.growFor(cell);
    mips.forEach((texels, mipLevel) => {
      const width = side >> mipLevel;
      const target = { texture: this.texture, mipLevel, origin: this.originOf(cell.address, mipLevel) };
      this.gpu.device.queue.writeTexture(target, texels, { bytesPerRow: width * 4 }, [width, width]);
    });
    return cell;
  }

  free({ address, side }: Cell): void {
    this.freeCells.get(side)!.push(address);
  }

  /** The x, y and layer of an address. They change when the array grows. */
  originOf(address: number, mipLevel = 0): [number, number, number] {
    const layerTexels = this.texture.width ** 2;
    const inLayer = address % layerTexels;
    return [evenBitsOf(inLayer) >> mipLevel, evenBitsOf(inLayer >> 1) >> mipLevel, Math.floor(address / layerTexels)];
  }

  /** Takes a free cell, or else a quarter of a larger one. */
  private allocate(side: number): number {
    const free = getOrMake(this.freeCells, side, (): number[] => []);
    if (free.length > 0) return free.pop()!;
    if (side === MAX_TEXTURE_SIZE) return this.nextLargestCell++ * side ** 2;
    const address = this.allocate(side * 2);
    free.push(...[3, 2, 1].map((quarter) => address + quarter * side ** 2));
    return address;
  }

  private growFor({ address, side }: Cell): void {
    const { maxTextureArrayLayers, maxTextureDimension2D } = this.gpu.device.limits;
    const maxLayers = Math.min(maxTextureArrayLayers, MAX_TEXTURE_LAYERS);
    const old = this.texture as GPUTexture | undefined;
    const end = Math.max(this.endOfCells, address + side ** 2);
    let width = Math.max(old?.width ?? 0, side);
    while (end > maxLayers * width ** 2) width *= 2;
    if (width > maxTextureDimension2D)
      throw new VoxelightError('limit-exceeded', 'The textures do not fit on this device. Use fewer, or smaller ones.');
    this.endOfCells = end;

    const layerCount = Math.ceil(end / width ** 2);
    if (width !== old?.width) this.resize(width, layerCount);
    else if (layerCount > old.depthOrArrayLayers)
      this.resize(width, Math.min(maxLayers, Math.max(layerCount, Math.floor(old.depthOrArrayLayers * LAYER_GROWTH))));
  }

  private resize(width: number, layerCount: number): void {
    const { device, memory } = this.gpu;
    const old = this.texture as GPUTexture | undefined;
    const oldLayerCount = old ? Math.min(old.depthOrArrayLayers, layerCount * (width / old.width) ** 2) : 0;
    this.texture = memory.texture('textures', {
      label: 'block textures',
      size: [width, width, layerCount],
      mipLevelCount: Math.log2(width) + 1,
      format: 'rgba8unorm-srgb',
      usage: GPUTextureUsage.TEXTURE_BINDING | GPUTextureUsage.COPY_DST | GPUTextureUsage.COPY_SRC,
    });
    this.view = this.texture.createView({ label: 'block textures', dimension: '2d-array' });
    if (!old) return;

    const encoder = device.createCommandEncoder({ label: 'grow the texture array' });
    const layersPerCopy = width === old.width ? oldLayerCount : 1;
    for (let mipLevel = 0; mipLevel < old.mipLevelCount; mipLevel++) {
      for (let layer = 0; layer < oldLayerCount; layer += layersPerCopy) {
        encoder.copyTextureToTexture(
          { texture: old, mipLevel, origin: [0, 0, layer] },
          { texture: this.texture, mipLevel, origin: this.originOf(layer * old.width ** 2, mipLevel) },
          [old.width >> mipLevel, old.width >> mipLevel, layersPerCopy],
        );
      }
    }
    memory.queue.submit(encoder.finish());
    memory.queue.flush();
    memory.free(old);
  }
}

/** Bits 0, 2, 4 and so on, moved together. */
function evenBitsOf(word: number): number {
  let result = 0;
  for (let bit = 0; word >> (2 * bit) !== 0; bit++) result |= ((word >> (2 * bit)) & 1) << bit;
  return result;
}

export function createTextureSampler(device: GPUDevice, maxAnisotropy = 1): GPUSampler {
  return device.createSampler({
    label: 'block textures',
    addressModeU: 'repeat',
    addressModeV: 'repeat',
    magFilter: 'linear',
    minFilter: 'linear',
    mipmapFilter: 'linear',
    maxAnisotropy,
  });
}
