import { getOrMake } from '../get-or-make.js';
import { groundTraitsOf, isLamp, standInFor } from '../minecraft/columns/far-column.js';
import { StateTable } from '../minecraft/game/state-table.js';
import { isState } from '../minecraft/game/states.js';
import type { PaletteEntry } from '../tiles/format/tile.js';
import { Kind } from '../world/block-types/block-type.js';
import type { Blocks } from '../world/block-types/blocks.js';
import type { BlockName } from '../world/block-types/variants.js';
import type { GroundTraits } from '../world/terrain/seal-caves.js';
import { AIR, colorOf, glowOf, TAG_SHIFT, type Voxel } from '../world/voxel.js';

/** What baking needs to know about a block type. */
export interface BlockFacts extends GroundTraits {
  name: BlockName;
  /** What stands for it at coarse levels. Null is air. */
  coarse: BlockName | null;
  isLamp: boolean;
}

const ORE = /^[^[]*([:_]ore([_[]|$)|:ancient_debris)|^(copper|gold)Ore$/;
const HOST_ROCKS: [ore: RegExp, rock: string][] = [
  [/deepslate/, 'minecraft:deepslate[axis=y]'],
  [/nether|debris/, 'minecraft:netherrack'],
  [/:/, 'minecraft:stone'],
  [/./, 'stone'],
];
const [OPAQUE, CLEAR] = [true, false].map((isOpaque): GroundTraits => ({ isOpaque, isGrass: false }));

export function factsOfBlocks(blocks: Blocks): BlockFacts[] {
  return blocks.types.map(({ kind, block }, index) => {
    const voxel = (index + 1) as Voxel;
    const coarse = blocks.coarseVoxelOf(voxel);
    return {
      name: blocks.nameOf(voxel),
      coarse: coarse === AIR ? null : blocks.nameOf(coarse),
      isLamp: blocks.emitsLight(voxel),
      isOpaque: kind === Kind.opaque,
      isGrass: /^(grass|turf)$|:grass_block|^riverlands turf/.test(block.name),
    };
  });
}

/** Numbers the blocks of one job. A scene's own keep their ids, and Minecraft's states follow as they are met. */
export class BlockTable {
  private readonly facts: BlockFacts[];
  private readonly ids: Map<string, Voxel>;
  private readonly states = new StateTable();
  private readonly coarseIds: Voxel[] = [];
  private readonly orelessIds: Voxel[] = [];

  constructor(sceneBlocks: BlockFacts[]) {
    this.facts = [...sceneBlocks];
    this.ids = new Map(sceneBlocks.map(({ name }, index) => [JSON.stringify(name), (index + 1) as Voxel]));
  }

  readonly voxelOf = (entry: PaletteEntry): Voxel =>
    typeof entry === 'number'
      ? (entry as Voxel)
      : getOrMake(this.ids, JSON.stringify(entry), () => this.facts.push(this.factsOfState(entry)) as Voxel);

  readonly entryOf = (voxel: Voxel): PaletteEntry => (isBlock(voxel) ? this.facts[voxel - 1].name : voxel);

  readonly traitsOf = (voxel: Voxel): GroundTraits =>
    isBlock(voxel) ? this.facts[voxel - 1] : colorOf(voxel)?.[3] === 255 ? OPAQUE : CLEAR;

  readonly isLamp = (voxel: Voxel): boolean => (isBlock(voxel) ? this.facts[voxel - 1].isLamp : glowOf(voxel) > 0);

  readonly coarseVoxelOf = (voxel: Voxel): Voxel => {
    if (!isBlock(voxel)) return voxel;
    const { coarse } = this.facts[voxel - 1];
    return (this.coarseIds[voxel] ??= coarse === null ? AIR : this.voxelOf(coarse));
  };

  /** An ore becomes the rock that it lies in. */
  readonly withoutOre = (voxel: Voxel): Voxel => {
    if (!isBlock(voxel)) return voxel;
    return (this.orelessIds[voxel] ??= this.voxelOf(hostRockOf(this.facts[voxel - 1].name)));
  };

  private factsOfState(name: BlockName): BlockFacts {
    if (typeof name !== 'string' || !isState(name)) return { name, coarse: name, isLamp: false, ...OPAQUE };
    const id = this.states.idOf(name);
    const coarse = standInFor(id, this.states);
    return {
      name,
      coarse: coarse === AIR ? null : this.states.states[coarse],
      isLamp: isLamp(this.states.infoOf(id)),
      ...groundTraitsOf(id, this.states),
    };
  }
}

function isBlock(voxel: Voxel): boolean {
  return voxel !== AIR && voxel >>> TAG_SHIFT === 0;
}

function hostRockOf(block: BlockName): BlockName {
  const name = typeof block === 'string' ? block : block.name;
  return ORE.test(name) ? HOST_ROCKS.find(([ore]) => ore.test(name))![1] : block;
}
