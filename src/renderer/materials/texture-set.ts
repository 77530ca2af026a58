import { TimeSlicer } from '../../base/time-slicer.js';
import type { GpuContext } from '../../gpu/context.js';
import type { Rgba } from '../../voxels/voxel.js';
import type { Pixels, Textures, TextureSheet } from '../../world/textures.js';
import { Atlas, createTextureSampler, type Tile } from './atlas.js';
import { type Cutting, cuttingsOf, type DecodedImage, decodeSheet } from './images.js';
import { MAX_TEXTURE_INDICES, TILE_TABLE_WIDTH, TilePlace, TileSize } from './layouts.js';
import { type PackedTile, packTile } from './mipmaps.js';

interface LoadedTexture {
  sheet: TextureSheet;
  /** One tile for each frame of the texture. */
  tiles: Tile[];
  /** `pixels` and the next field describe the first frame. */
  pixels: Pixels;
  average: Rgba;
}

/** One texel and its border. */
const WHITE: PackedTile = { width: 3, height: 3, data: new Uint8Array(36).fill(255), average: [255, 255, 255, 255] };
const DEFAULT_SECONDS_PER_FRAME = 0.125;
const SLICE_MILLISECONDS = 8;
const IMAGES_AT_ONCE = 16;

/**
 * A world's textures on the GPU. Materials name a texture by an index into the tile table, which says where it is in
 * the atlas. So loading, replacing and animating a texture each change one entry of that table, and nothing else.
 */
export class TextureSet {
  private readonly atlas: Atlas;
  private readonly white: Tile;
  private readonly sampler: GPUSampler;
  private readonly loaded = new Map<string, LoadedTexture>();
  /** The names that blocks use, by index. Index 0 is for no texture. */
  private readonly indices = new Map<string | undefined, number>([[undefined, 0]]);
  private animated: [index: number, texture: LoadedTexture][] = [];
  private table: { texture: GPUTexture; view: GPUTextureView; words: Uint32Array<ArrayBuffer> } | undefined;
  private isTableStale = true;
  private shownFrames = '';
  private readonly started = new WeakSet<TextureSheet>();
  private readonly queue: TextureSheet[] = [];
  private loaderCount = 0;
  private sourceVersion = 0;
  private readonly slicer = new TimeSlicer(SLICE_MILLISECONDS);

  constructor(
    private readonly gpu: GpuContext,
    private readonly source: Textures,
  ) {
    this.atlas = new Atlas(gpu);
    this.white = this.atlas.add(1, WHITE);
    this.sampler = createTextureSampler(gpu.device);
  }

  get resources() {
    return { atlas: this.atlas.view, tileTable: this.table!.view, textureSampler: this.sampler };
  }

  /** The textures behind `resources`. */
  get textures() {
    return { atlas: this.atlas.texture!, tileTable: this.table!.texture };
  }

  get hasWork(): boolean {
    return this.isTableStale || this.sourceVersion !== this.source.version;
  }

  get(name: string | undefined): Pick<LoadedTexture, 'pixels' | 'average'> | undefined {
    return name === undefined ? undefined : this.loaded.get(name);
  }

  /** A texture that has not loaded, or is not defined, is white. */
  indexOf(name: string | undefined): number {
    if (!this.indices.has(name) && this.indices.size < MAX_TEXTURE_INDICES) {
      this.indices.set(name, this.indices.size);
      this.isTableStale = true;
    }
    return this.indices.get(name) ?? 0;
  }

  /** Starts loading new images, and uploads the images that have arrived. */
  update(): void {
    if (this.sourceVersion !== this.source.version) this.startLoading();
    if (this.isTableStale) this.rebuildTable();
  }

  /** A key for the frames that the animations show at a time. The key changes only when the picture does. */
  framesAt(seconds: number): string {
    return this.animated.map(([, texture]) => frameAt(texture, seconds)).join();
  }

  showFramesAt(seconds: number): void {
    const frames = this.framesAt(seconds);
    if (frames === this.shownFrames) return;
    this.shownFrames = frames;
    for (const [index, texture] of this.animated) this.setEntry(index, texture.tiles[frameAt(texture, seconds)]);
    this.uploadTable();
  }

  private startLoading(): void {
    this.sourceVersion = this.source.version;
    for (const sheet of this.source.sheetOf.values()) {
      if (!this.started.has(sheet)) this.queue.push(sheet);
      this.started.add(sheet);
    }
    for (let count = this.queue.length; count > 0 && this.loaderCount < IMAGES_AT_ONCE; count--) {
      this.gpu.later(this.loadQueued(), () => {});
    }
  }

  private async loadQueued(): Promise<void> {
    this.loaderCount++;
    while (this.queue.length > 0 && !this.gpu.memory.isDestroyed)
      await this.load(this.queue.shift()!).catch(this.gpu.report);
    this.loaderCount--;
  }

  private async load(sheet: TextureSheet): Promise<void> {
    const image = await decodeSheet(sheet);
    try {
      for (const cutting of cuttingsOf(sheet, image)) await this.loadTexture(sheet, image, cutting);
    } finally {
      image.close();
    }
  }

  private async loadTexture(sheet: TextureSheet, image: DecodedImage, { name, side, corners }: Cutting): Promise<void> {
    const frames: { tile: Tile; pixels: Pixels; average: Rgba }[] = [];
    for (const [left, top] of corners) {
      const pixels = await this.slicer.run(() => image.read(left, top, side));
      const packed = await this.slicer.runSteps(packTile(pixels));
      if (this.gpu.memory.isDestroyed) return;
      frames.push({ tile: this.atlas.add(side, packed), pixels, average: packed.average });
    }
    const old = this.loaded.get(name);
    const texture = { ...frames[0], sheet, tiles: frames.map(({ tile }) => tile) };
    // Images load in any order, and a late image must not overwrite the one that has replaced it.
    const isOvertaken = old?.sheet === this.source.sheetOf.get(name);
    for (const tile of (isOvertaken ? texture : old)?.tiles ?? []) this.atlas.free(tile);
    if (!isOvertaken) this.loaded.set(name, texture);
    this.isTableStale = true;
  }

  private rebuildTable(): void {
    const height = Math.ceil(this.indices.size / TILE_TABLE_WIDTH);
    if (this.table?.texture.height !== height) {
      const { memory } = this.gpu;
      memory.free(this.table?.texture);
      const usage = GPUTextureUsage.TEXTURE_BINDING | GPUTextureUsage.COPY_DST | GPUTextureUsage.COPY_SRC;
      const texture = memory.texture('textures', {
        label: 'tile table',
        size: [TILE_TABLE_WIDTH, height],
        format: 'rg32uint',
        usage,
      });
      this.table = {
        texture,
        view: texture.createView({ label: texture.label }),
        words: new Uint32Array(TILE_TABLE_WIDTH * height * 2),
      };
    }
    this.animated = [];
    for (const [name, index] of this.indices) {
      const texture = name === undefined ? undefined : this.loaded.get(name);
      this.setEntry(index, texture?.tiles[0] ?? this.white);
      if (texture && texture.tiles.length > 1) this.animated.push([index, texture]);
    }
    this.isTableStale = false;
    this.shownFrames = '';
    this.uploadTable();
  }

  private setEntry(index: number, { x, y, layer, side }: Tile): void {
    this.table!.words.set([TilePlace.pack({ x, y }), TileSize.pack({ side, layer })], index * 2);
  }

  private uploadTable(): void {
    const { texture, words } = this.table!;
    this.gpu.device.queue.writeTexture({ texture }, words, { bytesPerRow: TILE_TABLE_WIDTH * 8 }, [
      texture.width,
      texture.height,
    ]);
  }
}

function frameAt({ sheet: { animation }, tiles }: LoadedTexture, seconds: number): number {
  const step = Math.floor(Math.max(0, seconds) / (animation?.secondsPerFrame ?? DEFAULT_SECONDS_PER_FRAME)) || 0;
  return animation?.frames ? animation.frames[step % animation.frames.length] : step % tiles.length;
}
