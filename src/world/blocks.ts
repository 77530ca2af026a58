import { show, VoxelightError } from '../errors.js';
import { type Block, type BlockDefinition, resolveBlock } from './block-definition.js';
import { AIR, BLOCK_ID_MASK, glowOf, TAG_SHIFT, TAG_TRANSLUCENT, type Voxel } from './voxel.js';

export const MAX_BLOCKS = BLOCK_ID_MASK;
const STAND_IN_COLOR = [200, 120, 200];

/** How a voxel is meshed and drawn. Opaque shapes go with the cutout ones, as neither hides a neighbour. */
export const Kind = { opaque: 0, cutout: 1, translucent: 2, cutoutShape: 3, translucentShape: 4 } as const;
export type Kind = (typeof Kind)[keyof typeof Kind];
export const KIND_COUNT = Object.keys(Kind).length;

/** A world's block types. Ids count from 1, in the order of definition. */
export class Blocks {
  readonly all: Block[] = [];
  /** Counts definitions. */
  version = 0;
  private readonly standIns = new Set<string>();
  private readonly voxelOfName = new Map<string, Voxel>();

  /** A stand-in of the same name gives way to the definition, and keeps its id. */
  define(definition: BlockDefinition): Voxel {
    const block = resolveBlock(definition);
    if (this.isDefined(block.name)) {
      throw new VoxelightError(
        'duplicate-block',
        `A block named ${show(block.name)} is already defined. Choose another name, or get that one with findBlock().`,
      );
    }
    const voxel = this.find(block.name) ?? ((this.all.length + 1) as Voxel);
    if (voxel > MAX_BLOCKS) {
      throw new VoxelightError('limit-exceeded', `A world holds ${MAX_BLOCKS} block types. Use rgb() for colours.`);
    }
    this.all[voxel - 1] = block;
    this.voxelOfName.set(block.name, voxel);
    this.standIns.delete(block.name);
    this.version++;
    return voxel;
  }

  /** For a saved name that nothing here defines, makes a plain stand-in, so that its cells show and are saved again. */
  findOrStandIn(name: string): Voxel {
    const found = this.find(name);
    if (found) return found;
    const voxel = this.define({ name, color: STAND_IN_COLOR });
    this.standIns.add(name);
    return voxel;
  }

  isDefined(name: string): boolean {
    return this.voxelOfName.has(name) && !this.standIns.has(name);
  }

  find(name: string): Voxel | undefined {
    return this.voxelOfName.get(name);
  }

  /** Undefined for air and free colours. */
  get(voxel: Voxel): Block | undefined {
    return voxel > 0 && voxel >>> TAG_SHIFT === 0 ? this.all[(voxel & BLOCK_ID_MASK) - 1] : undefined;
  }

  /** The voxel must not be air. */
  kindOf(voxel: Voxel): Kind {
    const block = this.get(voxel);
    if (!block) return voxel >>> TAG_SHIFT >= TAG_TRANSLUCENT ? Kind.translucent : Kind.opaque;
    if (block.shape === 'cube') return Kind[block.surface];
    return block.surface === 'translucent' ? Kind.translucentShape : Kind.cutoutShape;
  }

  /** In far rings, everything is a cube, and foliage is opaque. */
  coarseKindOf(voxel: Voxel): Kind {
    const kind = this.kindOf(voxel);
    return kind === Kind.translucent || kind === Kind.translucentShape ? Kind.translucent : Kind.opaque;
  }

  /** Whether it is something like a plant or a torch, too small to stand for a whole cell of a coarse LOD. */
  isDecoration(voxel: Voxel): boolean {
    const block = this.get(voxel);
    return block !== undefined && block.shape !== 'cube' && !block.solid;
  }

  emitsLight(voxel: Voxel): boolean {
    return this.get(voxel)?.light.some((level) => level > 0) ?? glowOf(voxel) > 0;
  }

  /** Whether the cells below it are out of the open sky. */
  shadesSky(voxel: Voxel): boolean {
    const block = this.get(voxel);
    return block ? block.absorb[3] > 0 || this.kindOf(voxel) === Kind.opaque : voxel !== AIR;
  }
}
