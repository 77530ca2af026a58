import { TimeSlicer } from '../../base/time-slicer.js';
import type { GpuContext } from '../../gpu/context.js';
import { type Rgba, toLinear } from '../../voxels/voxel.js';
import type { Pixels, Textures, TextureSheet } from '../../world/textures.js';
import { type Cutting, cuttingsOf, type DecodedImage, decodeSheet } from './images.js';
import { ENDLESS_GUTTER, MAX_TEXTURE_INDICES, TILE_TABLE_WIDTH, TileMean, TilePlace, TileSize } from './layouts.js';
import { gutterOf, makeMips } from './mipmaps.js';
import { type Cell, createTextureSampler, TextureArray } from './texture-array.js';

/** One frame of a texture, in the texture array. */
interface Tile {
  cell: Cell;
  side: number;
  average: Rgba;
}

interface LoadedTexture {
  sheet: TextureSheet;
  /** One tile for each frame of the texture. */
  tiles: Tile[];
  /** `pixels` and the next field describe the first frame. */
  pixels: Pixels;
  average: Rgba;
}

const WHITE: Rgba = [255, 255, 255, 255];
const ENTRY_WORDS = 4;
const DEFAULT_SECONDS_PER_FRAME = 0.125;
const SLICE_MILLISECONDS = 8;
const IMAGES_AT_ONCE = 16;

/**
 * A world's textures on the GPU. Materials name a texture by an index into the tile table, which says where it is in
 * the texture array. So loading, replacing and animating a texture each change one entry of that table, and nothing else.
 */
export class TextureSet {
  private readonly array: TextureArray;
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
    anisotropy: number,
  ) {
    this.array = new TextureArray(gpu);
    this.white = { cell: this.array.add([Uint8Array.from(WHITE)]), side: 1, average: WHITE };
    this.sampler = createTextureSampler(gpu.device, anisotropy);
  }

  get resources() {
    return { blockTextures: this.array.view, tileTable: this.table!.view, textureSampler: this.sampler };
  }

  /** The textures behind `resources`. */
  get textures() {
    return { blockTextures: this.array.texture, tileTable: this.table!.texture };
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
    const frames: { tile: Tile; pixels: Pixels }[] = [];
    for (const [left, top] of corners) {
      const pixels = await this.slicer.run(() => image.read(left, top, side));
      const { mips, average } = await this.slicer.runSteps(makeMips(pixels));
      if (this.gpu.memory.isDestroyed) return;
      frames.push({ tile: { cell: this.array.add(mips), side, average }, pixels });
      // The array may have grown, which moves every tile.
      this.isTableStale = true;
    }
    const old = this.loaded.get(name);
    const tiles = frames.map(({ tile }) => tile);
    const texture = { sheet, tiles, pixels: frames[0].pixels, average: tiles[0].average };
    // Images load in any order, and a late image must not overwrite the one that has replaced it.
    const isOvertaken = old?.sheet === this.source.sheetOf.get(name);
    for (const tile of (isOvertaken ? texture : old)?.tiles ?? []) this.array.free(tile.cell);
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
        format: 'rgba32uint',
        usage,
      });
      this.table = {
        texture,
        view: texture.createView({ label: texture.label }),
        words: new Uint32Array(TILE_TABLE_WIDTH * height * ENTRY_WORDS),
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

  private setEntry(index: number, { cell, side, average }: Tile): void {
    const [x, y, layer] = this.array.originOf(cell.address);
    const gutter = gutterOf(side);
    const place = TilePlace.pack({ x: x + gutter, y: y + gutter });
    const size = TileSize.pack({ side, gutter: side === this.array.texture.width ? ENDLESS_GUTTER : gutter, layer });
    this.table!.words.set([place, size, packMean(average)], index * ENTRY_WORDS);
  }

  private uploadTable(): void {
    const { texture, words } = this.table!;
    this.gpu.device.queue.writeTexture({ texture }, words, { bytesPerRow: TILE_TABLE_WIDTH * ENTRY_WORDS * 4 }, [
      texture.width,
      texture.height,
    ]);
  }
}

function packMean([red, green, blue, alpha]: Rgba): number {
  const root = (channel: number): number =>
    Math.round(255 * Math.min(1, Math.sqrt((toLinear(channel) * 255) / Math.max(alpha, 1))));
  return TileMean.pack({ red: root(red), green: root(green), blue: root(blue), alpha });
}

function frameAt({ sheet: { animation }, tiles }: LoadedTexture, seconds: number): number {
  const step = Math.floor(Math.max(0, seconds) / (animation?.secondsPerFrame ?? DEFAULT_SECONDS_PER_FRAME)) || 0;
  return animation?.frames ? animation.frames[step % animation.frames.length] : step % tiles.length;
}
