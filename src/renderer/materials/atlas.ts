import { VoxelightError } from '../../base/errors.js';
import type { GpuContext } from '../../gpu/context.js';
import type { PackedTile } from './mipmaps.js';

/** Where a texture and its mips are in the atlas. */
export interface Tile {
  x: number;
  y: number;
  layer: number;
  side: number;
}

/** A row of tiles, filled from the left. */
interface Shelf {
  layer: number;
  y: number;
  height: number;
  end: number;
}

const FIRST_WIDTH = 256;
const MAX_SIDE = 4096;
const GROWTH = 1.25;
/** A tile may go on a shelf that is up to this much higher than itself. */
const SHELF_SLACK = 1.25;

/**
 * All block textures in one texture array, packed on shelves. An array with a layer for each would hold only 256 at
 * WebGPU's default limits, and all of one size. The atlas grows wider and higher as it fills, and then gains layers.
 */
export class Atlas {
  view!: GPUTextureView;
  texture: GPUTexture | undefined;
  private width = FIRST_WIDTH;
  private readonly shelves: Shelf[] = [];
  private readonly freed: Tile[] = [];

  constructor(private readonly gpu: GpuContext) {}

  add(side: number, { width, height, data }: PackedTile): Tile {
    const reused = this.freed.findIndex((tile) => tile.side === side);
    const tile = reused >= 0 ? this.freed.splice(reused, 1)[0] : { ...this.allocate(width, height), side };
    const target = { texture: this.texture!, origin: [tile.x, tile.y, tile.layer] };
    this.gpu.device.queue.writeTexture(target, data, { bytesPerRow: width * 4 }, [width, height]);
    return tile;
  }

  free(tile: Tile): void {
    this.freed.push(tile);
  }

  private allocate(width: number, height: number): Omit<Tile, 'side'> {
    const last = this.shelves.at(-1) ?? { layer: 0, y: 0, height: 0 };
    const bottom = last.y + last.height;
    // The atlas stays about square.
    while (this.width < MAX_SIDE && (this.width < width || bottom > this.width)) this.width *= 2;
    const fits = (shelf: Shelf): boolean =>
      shelf.end + width <= this.width && height <= shelf.height && shelf.height <= height * SHELF_SLACK;
    let shelf = this.shelves.find(fits);
    if (!shelf) {
      shelf =
        bottom + height <= MAX_SIDE
          ? { layer: last.layer, y: bottom, height, end: 0 }
          : { layer: last.layer + 1, y: 0, height, end: 0 };
      if (shelf.layer >= this.gpu.device.limits.maxTextureArrayLayers) {
        throw new VoxelightError(
          'limit-exceeded',
          'The textures do not fit on this device. Use fewer, or smaller ones.',
        );
      }
      this.shelves.push(shelf);
    }
    this.grow(shelf.y + shelf.height, shelf.layer + 1);
    shelf.end += width;
    return { x: shelf.end - width, y: shelf.y, layer: shelf.layer };
  }

  private grow(neededHeight: number, neededLayers: number): void {
    const { device, memory } = this.gpu;
    const old = this.texture;
    const [oldHeight, oldLayers] = [old?.height ?? 0, old?.depthOrArrayLayers ?? 0];
    if (old?.width === this.width && neededHeight <= oldHeight && neededLayers <= oldLayers) return;
    const height =
      neededHeight <= oldHeight ? oldHeight : Math.min(MAX_SIDE, Math.max(neededHeight, Math.ceil(oldHeight * GROWTH)));
    this.texture = memory.texture('textures', {
      label: 'block textures',
      size: [this.width, height, Math.max(neededLayers, oldLayers)],
      format: 'rgba8unorm-srgb',
      usage: GPUTextureUsage.TEXTURE_BINDING | GPUTextureUsage.COPY_DST | GPUTextureUsage.COPY_SRC,
    });
    this.view = this.texture.createView({ label: 'block textures', dimension: '2d-array' });
    if (!old) return;
    const encoder = device.createCommandEncoder({ label: 'grow the atlas' });
    encoder.copyTextureToTexture({ texture: old }, { texture: this.texture }, [old.width, oldHeight, oldLayers]);
    memory.queue.submit(encoder.finish());
    memory.queue.flush();
    memory.free(old);
  }
}

export function createTextureSampler(device: GPUDevice): GPUSampler {
  return device.createSampler({ label: 'block textures', magFilter: 'linear', minFilter: 'linear' });
}
