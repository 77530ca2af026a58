import { getOrMake } from '../../base/get-or-make.js';
import { bitsOf, type Traits } from '../../columns/traits.js';
import { standInFor, traitsOfState } from '../../minecraft/columns/far-blocks.js';
import { StateTable } from '../../minecraft/game/state-table.js';
import { isState } from '../../minecraft/game/states.js';
import { sideColorsOf } from '../../renderer/materials/average-colors.js';
import { TOP } from '../../voxels/space.js';
import { AIR, colorOf, isColor, type Rgba, type Voxel } from '../../voxels/voxel.js';
import { Kind } from '../../world/block-types/block-type.js';
import type { BlockName } from '../../world/block-types/variants.js';
import type { World } from '../../world/world.js';
import type { PaletteEntry } from '../format/tile.js';
import { topColorOfState } from './top-colors.js';

/** What baking needs to know about a block type. */
export interface BlockFacts extends Traits {
  name: BlockName;
  /** The block that replaces this one at coarse levels. Null is air. */
  coarse: BlockName | null;
  /** The colour from above. A Minecraft state has none here, as its colour depends on the biome. */
  color?: Rgba;
}

const CLEAR: Rgba = [0, 0, 0, 0];
const ORE = /^[^[]*([:_]ore([_[]|$)|:ancient_debris)|^(copper|gold)Ore$/;
const HOST_ROCKS: [ore: RegExp, rock: string][] = [
  [/deepslate/, 'minecraft:deepslate[axis=y]'],
  [/nether|debris/, 'minecraft:netherrack'],
  [/:/, 'minecraft:stone'],
  [/./, 'stone'],
];

export async function factsOfBlocks(world: World): Promise<BlockFacts[]> {
  const [{ blocks }, colorOfSide] = [world, await sideColorsOf(world)];
  return blocks.types.map(({ kind, block }, index) => {
    const voxel = (index + 1) as Voxel;
    const coarse = blocks.coarseVoxelOf(voxel);
    return {
      name: blocks.nameOf(voxel),
      coarse: coarse === AIR ? null : blocks.nameOf(coarse),
      color: isState(block.name) ? undefined : colorOfSide(voxel, TOP),
      isLamp: blocks.emitsLight(voxel),
      isOpaque: kind === Kind.opaque,
      isGrass: /^(grass|turf)$|:grass_block|^riverlands turf/.test(block.name),
    };
  });
}

/**
 * Gives blocks their ids for a baker. A scene's own blocks keep their ids, and Minecraft's states follow as they are
 * met.
 */
export class BlockTable {
  /** This array and the next four are indexed by id. */
  private readonly names: BlockName[] = ['air'];
  private readonly traitBits = [0];
  private readonly coarseIds: Voxel[] = [AIR];
  private readonly orelessIds: Voxel[] = [AIR];
  private readonly colors: (Rgba | undefined)[] = [CLEAR];
  private readonly colorsByBiome = new Map<string | undefined, Rgba[]>();
  private cachedTraits: Uint8Array | undefined;
  private readonly ids = new Map<string, Voxel>();
  private readonly states = new StateTable();

  constructor(sceneBlocks: BlockFacts[]) {
    for (const facts of sceneBlocks) this.add(facts);
    for (const [index, facts] of sceneBlocks.entries()) this.link((index + 1) as Voxel, facts);
  }

  get size(): number {
    return this.names.length;
  }

  /** `traits` and `standIns` are indexed by id, as the kernels expect. */
  get traits(): Uint8Array {
    return (this.cachedTraits ??= new Uint8Array(this.traitBits));
  }

  get standIns(): Int32Array {
    return new Int32Array(this.coarseIds);
  }

  voxelOf(entry: PaletteEntry): Voxel {
    if (typeof entry === 'number') return entry as Voxel;
    const known = this.ids.get(JSON.stringify(entry));
    if (known) return known;
    const facts = this.factsOfState(entry);
    const voxel = this.add(facts);
    this.link(voxel, facts);
    return voxel;
  }

  entryOf(voxel: Voxel): PaletteEntry {
    return isColor(voxel) ? voxel : this.names[voxel];
  }

  /** An ore becomes the rock that it lies in. */
  withoutOre(voxel: Voxel): Voxel {
    return isColor(voxel) ? voxel : this.orelessIds[voxel];
  }

  /** The colour on the flat map, which like a coarse level leaves out small blocks. */
  topColorOf(voxel: Voxel, biome: string | undefined): Rgba {
    if (isColor(voxel)) return colorOf(voxel)!;
    const shown = this.coarseIds[voxel];
    const known = this.colors[shown] ?? this.colorsByBiome.get(biome)?.[shown];
    if (known) return known;
    const name = this.names[shown];
    const state = typeof name === 'string' ? name : name.name;
    return (getOrMake(this.colorsByBiome, biome, (): Rgba[] => [])[shown] = isState(state)
      ? topColorOfState(state, biome)
      : CLEAR);
  }

  private add(facts: BlockFacts): Voxel {
    const { name } = facts;
    const voxel = this.names.length as Voxel;
    this.ids.set(JSON.stringify(name), voxel);
    this.names.push(name);
    this.traitBits.push(bitsOf(facts));
    this.cachedTraits = undefined;
    this.coarseIds.push(voxel);
    this.orelessIds.push(voxel);
    this.colors.push(facts.color);
    return voxel;
  }

  /** Resolves a block's stand-ins, which may add them to the table. */
  private link(voxel: Voxel, { name, coarse }: BlockFacts): void {
    this.coarseIds[voxel] = coarse === null ? AIR : this.voxelOf(coarse);
    this.orelessIds[voxel] = this.voxelOf(hostRockOf(name));
  }

  private factsOfState(name: BlockName): BlockFacts {
    if (typeof name !== 'string' || !isState(name))
      return { name, coarse: name, isOpaque: true, isGrass: false, isLamp: false };
    const id = this.states.idOf(name);
    const coarse = standInFor(id, this.states);
    return {
      name,
      coarse: coarse === AIR ? null : this.states.states[coarse],
      ...traitsOfState(this.states.infoOf(id)),
    };
  }
}

function hostRockOf(block: BlockName): BlockName {
  const name = typeof block === 'string' ? block : block.name;
  return ORE.test(name) ? HOST_ROCKS.find(([ore]) => ore.test(name))![1] : block;
}
