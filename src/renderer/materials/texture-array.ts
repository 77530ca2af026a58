import { VoxelightError } from '../../errors.js';
import type { GpuContext } from '../../gpu/context.js';
import type { Pixels, Textures } from '../../world/textures.js';
import { loadTiles } from './images.js';
import { buildMipmaps } from './mipmaps.js';

const WHITE: Pixels = { width: 1, height: 1, data: Uint8Array.of(255, 255, 255, 255) };

/** A world's textures as one mipmapped array. Layer 0 is white, for whatever has no texture. */
export class TextureArray {
  view!: GPUTextureView;
  readonly tiles = new Map<string, { layer: number; pixels: Pixels }>();
  /** Each layer's last mip: its average colour. */
  averages: Uint8Array[] = [];
  private texture: GPUTexture | undefined;
  private sheetsSeen = 0;
  private sheetsLoading = 0;
  private isStale = true;

  constructor(
    private readonly gpu: GpuContext,
    private readonly source: Textures,
  ) {}

  get isLoading(): boolean {
    return this.sheetsLoading > 0;
  }

  get hasWork(): boolean {
    return this.isStale || this.sheetsSeen < this.source.sheets.length;
  }

  /** Starts loading new images, and takes in those that have arrived. Returns whether the array changed. */
  update(): boolean {
    for (const sheet of this.source.sheets.slice(this.sheetsSeen)) {
      this.sheetsSeen++;
      this.sheetsLoading++;
      const loading = loadTiles(sheet)
        .then((tiles) => this.add(tiles))
        .catch(this.gpu.report);
      this.gpu.later(loading, () => {
        if (--this.sheetsLoading === 0) this.isStale = true;
      });
    }
    if (!this.isStale) return false;
    this.isStale = false;
    this.upload();
    return true;
  }

  private add(tiles: [string, Pixels][]): void {
    const limit = this.gpu.device.limits.maxTextureArrayLayers - 1;
    for (const [name, pixels] of tiles) {
      if (this.tiles.size === limit) {
        throw new VoxelightError('limit-exceeded', `This device holds ${limit} textures. Define fewer.`);
      }
      this.tiles.set(name, { layer: this.tiles.size + 1, pixels });
    }
  }

  /** Every layer has the size of the largest tile, rounded up to a power of two. */
  private upload(): void {
    const layers = [WHITE, ...Array.from(this.tiles.values(), (tile) => tile.pixels)];
    const lastMip = Math.ceil(Math.log2(Math.max(...layers.map(({ width }) => width))));
    const side = 2 ** lastMip;
    this.gpu.memory.free(this.texture);
    const texture = this.gpu.memory.texture('textures', {
      label: 'block textures',
      size: [side, side, layers.length],
      mipLevelCount: lastMip + 1,
      format: 'rgba8unorm-srgb',
      usage: GPUTextureUsage.TEXTURE_BINDING | GPUTextureUsage.COPY_DST,
    });
    this.averages = layers.map((pixels, layer) => {
      const mips = buildMipmaps(pixels, side);
      mips.forEach((bytes, mipLevel) => {
        const size = side >> mipLevel;
        const target = { texture, mipLevel, origin: [0, 0, layer] };
        this.gpu.device.queue.writeTexture(target, bytes, { bytesPerRow: size * 4 }, [size, size]);
      });
      return mips[lastMip];
    });
    this.texture = texture;
    this.view = texture.createView({ label: texture.label, dimension: '2d-array' });
  }
}
