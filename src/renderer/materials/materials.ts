import { show, VoxelightError } from '../../errors.js';
import type { GpuContext } from '../../gpu/context.js';
import { Material, ShapeFace, Traits } from '../../gpu/layouts.js';
import type { StorageBuffer } from '../../gpu/storage-buffer.js';
import type { ValuesOf } from '../../gpu/struct.js';
import type { Block } from '../../world/block-definition.js';
import { DIRECTIONS, vec3 } from '../../world/space.js';
import { type Rgba, toLinear, type Voxel } from '../../world/voxel.js';
import type { World } from '../../world.js';
import { type Face, facesOf, joinSidesOf } from './shapes.js';
import { TextureArray } from './texture-array.js';

/** A world's block types, shapes and textures as the shaders read them. */
export class Materials {
  readonly table: StorageBuffer;
  readonly shapeFaces: StorageBuffer;
  readonly textures: TextureArray;
  private blockCount = -1;

  constructor(
    private readonly gpu: GpuContext,
    private readonly world: World,
  ) {
    this.table = gpu.storage('textures', 'materials');
    this.shapeFaces = gpu.storage('textures', 'shape faces');
    this.textures = new TextureArray(gpu, world.textures);
  }

  get hasWork(): boolean {
    return this.textures.hasWork || this.blockCount !== this.world.blocks.all.length;
  }

  update(): void {
    const { all } = this.world.blocks;
    if (!this.textures.update() && this.blockCount === all.length) return;
    for (const block of all.slice(Math.max(0, this.blockCount))) this.checkTextures(block);
    this.blockCount = all.length;

    const faces: Face[] = [];
    const entries = all.map((block, index) => this.describe(block, (index + 1) as Voxel, faces));
    this.table.upload(Material.encode([{}, ...entries]));
    this.shapeFaces.upload(ShapeFace.encode(faces));
  }

  /** The linear colour and the alpha, 0 to 1, of a block's top as seen from afar. */
  averageColor({ color, texture }: Block): Rgba {
    const average = this.textures.averages[this.layerOf(texture?.[DIRECTIONS.indexOf('+y')])];
    const coverage = Math.max(average[3], 1) / 255;
    const channels = vec3((channel) => (toLinear(color[channel]) * toLinear(average[channel])) / coverage);
    return [...channels, (color[3] / 255) * coverage];
  }

  private layerOf(texture: string | undefined): number {
    return (texture && this.textures.tiles.get(texture)?.layer) || 0;
  }

  private describe(block: Block, voxel: Voxel, faces: Face[]): ValuesOf<typeof Material> {
    const firstFaces = [faces.length, ...DIRECTIONS.map((_, direction) => faces.push(...facesOf(block, direction)))];
    return {
      color: packBytes(block.color),
      traits: Traits.pack({
        kind: this.world.blocks.kindOf(voxel),
        liquid: Number(block.liquid),
        cutout: Number(block.surface === 'cutout'),
        joinSides: joinSidesOf(block),
      }),
      light: packBytes(block.light),
      absorb: packBytes(block.absorb),
      layers: block.texture?.map((name) => this.layerOf(name)) ?? [],
      firstFaces,
    };
  }

  private checkTextures({ name, texture }: Block): void {
    const missing = texture?.find((textureName) => !this.world.textures.names.has(textureName));
    if (missing === undefined) return;
    const message = `Block ${show(name)} uses texture ${show(missing)}, which is not defined, so it shows its plain colour. Call world.defineTexture or defineAtlas.`;
    this.gpu.report(new VoxelightError('invalid-texture', message));
  }
}

function packBytes(bytes: readonly number[]): number {
  return bytes.reduce((word, byte, index) => word + byte * 256 ** index, 0);
}
