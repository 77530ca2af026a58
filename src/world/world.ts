import { show, VoxelightError } from '../errors.js';
import type { Block, BlockDefinition } from './block-definition.js';
import { Blocks } from './blocks.js';
import { Grid } from './grid.js';
import { Model } from './model.js';
import { type Box, checkBox, checkCell, checkCellVector, type Vector, vec3 } from './space.js';
import { type AtlasDefinition, type ImageSource, Textures } from './textures.js';
import { checkVoxel, type Voxel } from './voxel.js';

/** Voxels without bounds, and the block types they use. It needs no GPU and no DOM. A call that throws changes nothing. */
export class World {
  /** @internal */
  readonly blocks = new Blocks();
  /** @internal */
  readonly textures = new Textures();
  /** @internal */
  readonly grid = new Grid();

  defineBlock(definition: BlockDefinition): Voxel {
    return this.blocks.define(definition);
  }

  /** The block type with this name, or null. */
  findBlock(name: string): Voxel | null {
    return this.blocks.find(name) ?? null;
  }

  /** A block type's definition with its defaults filled in; null for air and free colours. */
  blockOf(voxel: Voxel): Block | null {
    return this.blocks.get(voxel) ?? null;
  }

  /** Names a square image for blocks to use. Renderers load it, and report failure as an error event. */
  defineTexture(name: string, image: ImageSource): void {
    this.textures.add({ image, names: [name] });
  }

  /** Names the tiles of one image. */
  defineAtlas(atlas: AtlasDefinition): void {
    this.textures.addAtlas(atlas);
  }

  get(x: number, y: number, z: number): Voxel {
    checkCell(x, y, z);
    return this.grid.get(x, y, z);
  }

  set(x: number, y: number, z: number, voxel: Voxel): void {
    checkCell(x, y, z);
    this.checkVoxel(voxel);
    this.grid.set(x, y, z, voxel);
  }

  fill(box: Box, voxel: Voxel): void {
    const bounds = checkBox(box);
    this.checkVoxel(voxel);
    this.grid.fill(bounds, voxel);
  }

  /** Copies a model in, with its minimum corner at `corner`. The model's air leaves the world as it is. */
  paste(model: Model, corner: Vector): void {
    if (!(model instanceof Model)) {
      throw new VoxelightError('invalid-argument', `paste() takes a Model, not ${show(model)}.`);
    }
    const offset = checkCellVector('The corner', corner);
    checkCell(...vec3((axis) => offset[axis] + model.size[axis]), "The model's far corner");
    for (const chunk of model.grid.chunks.values()) {
      for (const voxel of chunk.voxels()) this.checkVoxel(voxel);
    }
    this.grid.paste(model.grid, offset);
  }

  private checkVoxel(voxel: Voxel): void {
    checkVoxel(voxel, this.blocks.all.length);
  }
}
