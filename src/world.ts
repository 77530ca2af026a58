import { show, VoxelightError } from './errors.js';
import { Emitter } from './events.js';
import { type Lease, TerrainCache } from './terrain/terrain-cache.js';
import type { Block, BlockDefinition } from './world/block-definition.js';
import { Blocks } from './world/blocks.js';
import { type Chunk, overlay } from './world/chunk.js';
import { ChunkMap } from './world/chunk-map.js';
import { Grid } from './world/grid.js';
import { Model } from './world/model.js';
import {
  type Bounds,
  type Box,
  checkBox,
  checkCell,
  checkCellVector,
  CHUNK_SHIFT,
  chunksOf,
  contains,
  forEachIn,
  type Vector,
  vec3,
  volumeOf,
} from './world/space.js';
import type { Terrain, TerrainOptions } from './world/terrain.js';
import { type AtlasDefinition, type ImageSource, Textures } from './world/textures.js';
import { AIR, CARVED, checkVoxel, type Voxel } from './world/voxel.js';

/** As many as in a box of 2,048 × 512 × 2,048 cells. */
const MAX_LOAD_CHUNKS = 2 ** 16;

export interface WorldEvents {
  /** The terrain's generator failed somewhere. Renderers pass this on. With no listener, it goes to the console. */
  error: VoxelightError;
}

/**
 * Voxels without bounds, and the block types they use: edits, over terrain if there is any.
 * It needs no GPU and no DOM. A call that throws changes nothing.
 */
export class World {
  /** @internal */
  readonly blocks = new Blocks();
  /** @internal */
  readonly textures = new Textures();
  /** @internal Air here means untouched. Air written over terrain is `CARVED`. */
  readonly edits = new Grid();
  /** @internal */
  terrain: TerrainCache | undefined;
  private loaded = new ChunkMap<Lease>();
  private readonly events = new Emitter<WorldEvents>(['error']);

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

  /** Returns a function that unsubscribes. */
  on<Name extends keyof WorldEvents>(name: Name, listener: (event: WorldEvents[Name]) => void): () => void {
    return this.events.on(name, listener);
  }

  /** Terrain that is not loaded reads as air. */
  get(x: number, y: number, z: number): Voxel {
    checkCell(x, y, z);
    return this.voxelAt(x, y, z);
  }

  set(x: number, y: number, z: number, voxel: Voxel): void {
    checkCell(x, y, z);
    this.edits.set(x, y, z, this.toEdit(voxel));
  }

  fill(box: Box, voxel: Voxel): void {
    this.edits.fill(checkBox(box), this.toEdit(voxel));
  }

  /** Copies a model in, with its minimum corner at `corner`. The model's air leaves the world as it is. */
  paste(model: Model, corner: Vector): void {
    const offset = checkCellVector('The corner', corner);
    this.checkModel(model);
    checkCell(...vec3((axis) => offset[axis] + model.size[axis]), "The model's far corner");
    this.edits.paste(model.grid, offset);
  }

  /**
   * Puts a landscape under the edits, or with null takes it away. Given a function, it calls that for each worker of a
   * pool; their module calls `serveTerrain`.
   */
  setTerrain(terrain: Terrain | (() => Worker) | null, options: TerrainOptions = {}): void {
    const report = (error: VoxelightError): void => {
      if (!this.events.emit('error', error)) console.error(error);
    };
    const cache = terrain === null ? undefined : new TerrainCache(terrain, options, this.blocks, report);
    this.terrain?.close();
    this.terrain = cache;
    this.loaded = new ChunkMap();
  }

  /** Generates the terrain in a box, and keeps it until `unload`. Rejects if the generator failed there. */
  async load(box: Box): Promise<void> {
    const { terrain, loaded } = this;
    const leases = this.lease(checkBox(box));
    for (const lease of leases) {
      if (loaded.get(lease.x, lease.y, lease.z)) terrain!.release(lease);
      else loaded.set(lease.x, lease.y, lease.z, lease);
    }
    await terrain?.whenReady(leases);
    if (terrain !== this.terrain) return this.load(box);
    const error = leases.find((lease) => lease.error)?.error;
    if (error) throw error;
  }

  /** Lets go of the chunks that `load` keeps in a box. Edits stay, and so does what a renderer has in range. */
  unload(box: Box): void {
    const range = chunksOf(checkBox(box));
    for (const [x, y, z, lease] of this.loaded) {
      if (!contains(range, x, y, z)) continue;
      this.loaded.delete(x, y, z);
      this.terrain!.release(lease);
    }
  }

  /** Whether `get` gives the terrain everywhere in a box. Always true without terrain. */
  isLoaded(box: Box): boolean {
    const range = chunksOf(checkBox(box));
    const leases = this.terrain?.detailed;
    if (!leases) return true;
    let isLoaded = volumeOf(range) <= leases.size;
    if (isLoaded) forEachIn(range, (x, y, z) => (isLoaded &&= leases.get(x, y, z)?.chunk !== undefined));
    return isLoaded;
  }

  /** @internal Asks for the terrain in a box ahead of all streaming. The caller releases the leases. */
  lease(box: Bounds): Lease[] {
    const { terrain } = this;
    const range = chunksOf(box);
    const leases: Lease[] = [];
    if (!terrain || volumeOf(box) === 0) return leases;
    if (volumeOf(range) > MAX_LOAD_CHUNKS) {
      const message = `The box covers ${volumeOf(range)} chunks of terrain, and at most ${MAX_LOAD_CHUNKS} load at once. Use a smaller box.`;
      throw new VoxelightError('limit-exceeded', message);
    }
    forEachIn(range, (x, y, z) => leases.push(terrain.acquire({ level: 0, x, y, z }, -1)));
    return leases;
  }

  /** @internal */
  voxelAt(x: number, y: number, z: number): Voxel {
    const edit = this.edits.get(x, y, z);
    if (edit !== AIR || !this.terrain) return edit === CARVED ? AIR : edit;
    return this.terrain.detailed.get(x >> CHUNK_SHIFT, y >> CHUNK_SHIFT, z >> CHUNK_SHIFT)?.chunk?.get(x, y, z) ?? AIR;
  }

  /** @internal A chunk's terrain and edits together. Do not write to it. */
  chunkAt(x: number, y: number, z: number): Chunk | undefined {
    return overlay(this.terrain?.detailed.get(x, y, z)?.chunk, this.edits.chunks.get(x, y, z));
  }

  /** @internal */
  checkModel(model: Model): void {
    if (!(model instanceof Model)) {
      throw new VoxelightError('invalid-argument', `The model must be a Model, not ${show(model)}.`);
    }
    for (const chunk of model.grid.chunks.values()) {
      for (const voxel of chunk.voxels()) checkVoxel(voxel, this.blocks.all.length);
    }
  }

  private toEdit(voxel: Voxel): Voxel {
    checkVoxel(voxel, this.blocks.all.length);
    return voxel === AIR && this.terrain ? CARVED : voxel;
  }
}
