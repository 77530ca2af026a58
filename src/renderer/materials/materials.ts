import { show, VoxelightError } from '../../errors.js';
import type { GpuContext } from '../../gpu/context.js';
import type { StorageBuffer } from '../../gpu/storage-buffer.js';
import type { ValuesOf } from '../../gpu/struct.js';
import type { Block } from '../../world/block-definition.js';
import type { Blocks } from '../../world/blocks.js';
import { DIRECTIONS, vec3 } from '../../world/space.js';
import { colorOf, type Rgba, toLinear, toSrgb, type Voxel } from '../../world/voxel.js';
import type { World } from '../../world/world.js';
import { Material, ShapeFace, Traits } from './layouts.js';
import { type Face, facesOf, joinSidesOf } from './shapes.js';
import { TextureArray } from './texture-array.js';

/** A world's block types, shapes and textures as the shaders read them. */
export class Materials {
  readonly table: StorageBuffer;
  readonly shapeFaces: StorageBuffer;
  readonly textures: TextureArray;
  private version = -1;
  private readonly checked = new WeakSet<Block>();

  constructor(
    private readonly gpu: GpuContext,
    private readonly world: World,
  ) {
    this.table = gpu.storage('textures', 'materials');
    this.shapeFaces = gpu.storage('textures', 'shape faces');
    this.textures = new TextureArray(gpu, world.textures);
  }

  get blocks(): Blocks {
    return this.world.blocks;
  }

  get hasWork(): boolean {
    return this.textures.hasWork || this.version !== this.world.blocks.version;
  }

  update(): void {
    const { all, version } = this.world.blocks;
    if (!this.textures.update() && this.version === version) return;
    for (const block of all) if (!this.checked.has(block)) this.checkTextures(block);
    this.version = version;

    const faces: Face[] = [];
    const entries = all.map((block, index) => this.describe(block, (index + 1) as Voxel, faces));
    this.table.upload(Material.encode([{}, ...entries]));
    this.shapeFaces.upload(ShapeFace.encode(faces));
  }

  get resources() {
    return { materials: this.table, shapeFaces: this.shapeFaces, textures: this.textures.view };
  }

  averageColorOf(voxel: Voxel): Rgba | null {
    const block = this.world.blocks.get(voxel);
    if (!block) return colorOf(voxel);
    const linear = this.linearColorOf(block);
    const alpha = block.surface === 'translucent' ? Math.round(linear[3] * 255) : 255;
    return [...vec3((channel) => Math.min(255, toSrgb(linear[channel]))), alpha];
  }

  /** The linear colour and the alpha, 0 to 1, of a block's top as seen from afar. */
  linearColorOf({ color, texture }: Block): Rgba {
    const average = this.textures.averages[this.layerOf(texture?.[DIRECTIONS.indexOf('+y')])] ?? [255, 255, 255, 255];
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
        solid: Number(block.solid),
        joinSides: joinSidesOf(block),
      }),
      light: packBytes(block.light),
      absorb: packBytes(block.absorb),
      layers: block.texture?.map((name) => this.layerOf(name)) ?? [],
      firstFaces,
    };
  }

  private checkTextures(block: Block): void {
    const { name, texture } = block;
    this.checked.add(block);
    const missing = texture?.find((textureName) => !this.world.textures.names.has(textureName));
    if (missing === undefined) return;
    const message = `Block ${show(name)} uses texture ${show(missing)}, which is not defined, so it shows its plain colour. Call world.defineTexture or defineAtlas.`;
    this.gpu.report(new VoxelightError('invalid-texture', message));
  }
}

function packBytes(bytes: readonly number[]): number {
  return bytes.reduce((word, byte, index) => word + byte * 256 ** index, 0);
}
