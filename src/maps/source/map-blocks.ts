import { getOrMake } from '../../base/get-or-make.js';
import type { Thing, Tile } from '../../columns/tile.js';
import { readWorld } from '../../formats/saved/world-file.js';
import type { Voxel } from '../../voxels/voxel.js';
import type { PlacedModel } from '../../world/prop.js';
import type { World } from '../../world/world.js';
import type { Address } from '../format/address.js';
import { type Looks, PACK_FOLDER, PROPS_PATH } from '../format/looks.js';
import type { PaletteEntry } from '../format/tile.js';
import type { MinecraftLooks } from './minecraft.js';

const blocksOfWorld = new WeakMap<World, MapBlocks>();

/**
 * The blocks, textures, props and lights that maps have added to a world. The next map, or the next version of one,
 * replaces them. Blocks and textures that the app has defined are left as they are.
 */
export class MapBlocks {
  private readonly ownBlocks = new Set<string>();
  private readonly ownTextures = new Set<string>();
  private placed: { remove(): void }[] = [];
  private minecraft: MinecraftLooks | undefined;

  static of(world: World): MapBlocks {
    return getOrMake(blocksOfWorld, world, () => new MapBlocks(world));
  }

  private constructor(readonly world: World) {}

  async use(looks: Looks): Promise<void> {
    const pack = new Map(Object.entries(looks.files).filter(([path]) => path.startsWith(PACK_FOLDER)));
    this.minecraft = looks.hasMinecraft
      ? await (await import('./minecraft.js')).minecraftLooks(this.world, pack)
      : undefined;
    this.defineTextures(looks);
    this.defineBlocks(looks);
    await this.place(looks);
  }

  async voxelsOf(palette: PaletteEntry[]): Promise<Voxel[]> {
    const voxels: Voxel[] = [];
    for (const entry of palette) voxels.push(await this.voxelOf(entry));
    return voxels;
  }

  addBiomes({ level, x, z }: Address, biomes: Pick<Tile, 'biomes' | 'deepBiomes'>): void {
    this.minecraft?.biomes.add(level, x, z, biomes);
  }

  async propsOf(things: Thing[]): Promise<PlacedModel[]> {
    return (await this.minecraft?.blocks.propsOf(things)) ?? [];
  }

  private async voxelOf(entry: PaletteEntry): Promise<Voxel> {
    if (typeof entry === 'number') return entry as Voxel;
    if (typeof entry === 'string')
      return (await this.minecraft?.voxelOf(entry)) ?? this.world.blocks.findOrStandIn(entry);
    await this.minecraft?.voxelOf(entry.name, entry.data);
    if (entry.liquid) await this.minecraft?.voxelOf(entry.liquid);
    return this.world.blocks.findOrStandIn(entry);
  }

  private defineTextures({ sheets, files }: Looks): void {
    const { world } = this;
    for (const name of this.ownTextures) world.textures.sheetOf.delete(name);
    this.ownTextures.clear();
    for (const { file, names, grid, animation } of sheets) {
      const free = names.map((name) => (name === null || world.textures.sheetOf.has(name) ? null : name));
      if (free.every((name) => name === null)) continue;
      if (grid) world.defineAtlas({ ...grid, image: files[file], names: free });
      else world.defineTexture(free[0]!, files[file], animation);
      for (const name of free) if (name !== null) this.ownTextures.add(name);
    }
  }

  private defineBlocks({ blocks: definitions }: Looks): void {
    const { blocks, edits } = this.world;
    for (const definition of definitions) {
      if (blocks.isDefined(definition.name) && !this.ownBlocks.has(definition.name)) continue;
      blocks.redefine(definition);
      this.ownBlocks.add(definition.name);
    }
    // Cells of a block that was there before may now be meshed and lit differently.
    edits.touchAll();
  }

  private async place({ files, lights }: Looks): Promise<void> {
    const { world } = this;
    for (const placed of this.placed.splice(0)) placed.remove();
    const [propsBefore, blockCount] = [new Set(world.props), world.blocks.count];
    if (files[PROPS_PATH]) readWorld(files[PROPS_PATH]).restore(world);
    const props = [...world.props].filter((prop) => !propsBefore.has(prop));
    // Like its cells, a map's props are not among the world's edits.
    for (const prop of props) prop.saved = false;
    this.placed = [...props, ...lights.map((light) => world.addLight(light))];
    for (let voxel = blockCount + 1, last = world.blocks.count; voxel <= last; voxel++)
      await this.voxelOf(world.blocks.nameOf(voxel as Voxel));
  }
}
