import { show, VoxelightError } from '../../base/errors.js';
import { BOTTOM, TOP, vec3 } from '../../voxels/space.js';
import {
  AIR,
  BLOCK_ID_MASK,
  colorOf,
  glowOf,
  type Rgb,
  TAG_SHIFT,
  TAG_TRANSLUCENT,
  type Voxel,
} from '../../voxels/voxel.js';
import { type BlockType, describeBlockType, FULL_LEVEL, Kind, looksAlike, type Variation } from './block-type.js';
import type { Block, BlockDefinition } from './definition.js';
import { isUpright, turnedAbout, UPRIGHT } from './orientation.js';
import { resolveBlock } from './resolve.js';
import {
  type BlockName,
  changeVariation,
  describeVariation,
  keyOf,
  plainVariation,
  type VariantOptions,
} from './variants.js';

export const MAX_BLOCKS = BLOCK_ID_MASK;
export const CHOICE_COUNT = 32;
const STAND_IN_COLOR = [200, 120, 200];

/**
 * A world's block types. Ids count from 1, in the order in which they are made. A variant, such as a turned block, is a
 * type with an id of its own, so meshing and shading need to know nothing of variants.
 */
export class Blocks {
  readonly types: BlockType[] = [];
  /** Counts the types that were made or changed. */
  version = 0;
  /** Counts the times that a definition replaced a stand-in, which changes a type that is already in use. */
  redefinitions = 0;
  /** Whether any type names the material that every world has. */
  hasWind = false;
  /** For some types, the variants that a cell is drawn as, of which its position picks one of `CHOICE_COUNT`. */
  readonly choices = new Map<Voxel, Voxel[]>();
  /** The types that a turn changes even if it does not show. */
  readonly directional = new Set<Voxel>();
  /** By a base type and its data. */
  private readonly looksOfData = new Map<string, Block>();
  private readonly standIns = new Set<string>();
  private readonly voxelOfName = new Map<string, Voxel>();
  private readonly voxelOfVariation = new Map<string, Voxel>();

  constructor(private readonly warn: (warning: VoxelightError) => void = () => {}) {}

  get count(): number {
    return this.types.length;
  }

  /** The types that have names of their own, which leaves out the variants. */
  get named(): Voxel[] {
    return [...this.voxelOfName.values()];
  }

  /** A stand-in of the same name is replaced by the definition, and keeps its id. */
  define(definition: BlockDefinition): Voxel {
    const block = resolveBlock(definition, this.warn);
    if (this.isDefined(block.name)) {
      throw new VoxelightError(
        'duplicate-block',
        `A block named ${show(block.name)} is already defined. Choose another name, or get that one with findBlock().`,
      );
    }
    const voxel = this.find(block.name) ?? this.nextId();
    this.types[voxel - 1] = describeBlockType(block, plainVariation(voxel), undefined);
    this.choices.delete(voxel);
    this.hasWind ||= block.material === 'wind';
    this.voxelOfName.set(block.name, voxel);
    this.voxelOfVariation.set(keyOf(plainVariation(voxel)), voxel);
    if (this.standIns.delete(block.name)) this.updateVariants(({ base, liquid }) => base === voxel || liquid === voxel);
    this.version++;
    return voxel;
  }

  /** Like `define`, but an earlier definition of the same name is replaced too. */
  redefine(definition: BlockDefinition): Voxel {
    if (this.isDefined(definition.name)) this.standIns.add(definition.name);
    return this.define(definition);
  }

  /** A free colour has no variants, and stays as it is. */
  variant(voxel: Voxel, options: VariantOptions): Voxel {
    const type = this.typeOf(voxel);
    const variation = changeVariation(type?.variation ?? plainVariation(AIR), options);
    const refuse = (problem: string): never => {
      throw new VoxelightError(
        'invalid-argument',
        `${type ? `Block ${show(type.block.name)}` : 'Air or a free colour'} ${problem}.`,
      );
    };
    if (variation.level !== FULL_LEVEL && !type?.block.liquid) refuse('is no liquid, so it has no levels');
    if (variation.liquid === AIR) return type ? this.withVariation(variation) : voxel;
    if (!this.canHoldLiquid(voxel)) refuse('fills its cell or is a liquid itself, so no liquid can share its cell');
    const liquid = this.typeOf(variation.liquid);
    if (!liquid?.block.liquid)
      refuse(`cannot stand in ${show(liquid?.block.name ?? variation.liquid)}, which is no liquid`);
    return this.withVariation({ ...variation, liquid: liquid!.liquid });
  }

  /** The variant that holds some data. `look` is for all variants of the same type with the same data. */
  withData(voxel: Voxel, data: string | undefined, look?: Omit<BlockDefinition, 'name'>): Voxel {
    const { block, variation } = this.typeOf(voxel)!;
    const key = `${variation.base} ${data}`;
    const count = this.count;
    if (look) this.looksOfData.set(key, resolveBlock({ ...look, name: block.name }, this.warn));
    const variant = this.withVariation({ ...variation, data });
    if (look && variant <= count) this.updateVariants((other) => other.base === variation.base && other.data === data);
    return variant;
  }

  /** Changes what every variant holds. Several may then have the same name. */
  rewriteData(change: (data: string) => string | undefined): void {
    for (const [index, type] of this.types.entries()) {
      const { variation } = type;
      if (variation.data) this.types[index] = { ...type, variation: { ...variation, data: change(variation.data) } };
    }
  }

  turn(voxel: Voxel, axis: number, quarterTurns: number): Voxel {
    const variation = this.typeOf(voxel)?.variation;
    return variation ? this.withVariation({ ...variation, ...turnedAbout(variation, axis, quarterTurns) }) : voxel;
  }

  /** Like `turn` about y, but a block that would look the same afterwards, as stone or a fence does, stays as it is. */
  turnIfFacing(voxel: Voxel, quarterTurns: number): Voxel {
    const type = this.typeOf(voxel);
    if (!type) return voxel;
    const turned = this.describe({ ...type.variation, ...turnedAbout(type.variation, 1, quarterTurns) });
    return !this.directional.has(type.variation.base) && looksAlike(type, turned)
      ? voxel
      : this.withVariation(turned.variation);
  }

  nameOf(voxel: Voxel): BlockName {
    const { block, variation } = this.typeOf(voxel)!;
    if (variation.base === voxel) return block.name;
    const { front, up, level } = describeVariation(variation);
    return {
      name: block.name,
      ...(!isUpright(variation) && { front, up }),
      ...(level !== FULL_LEVEL && { level }),
      ...(variation.liquid !== AIR && { liquid: this.get(variation.liquid)!.name }),
      ...(variation.data && { data: variation.data }),
    };
  }

  /** For a saved name that nothing here defines, makes a plain stand-in, so that its cells show and are saved again. */
  findOrStandIn(blockName: BlockName): Voxel {
    if (typeof blockName !== 'string') {
      const { name, liquid, data, ...options } = blockName;
      const base = { ...plainVariation(this.findOrStandIn(name)), data };
      return this.withVariation(
        changeVariation(base, { ...options, liquid: liquid ? this.findOrStandIn(liquid) : null }),
      );
    }
    const found = this.find(blockName);
    if (found) return found;
    const voxel = this.define({ name: blockName, color: STAND_IN_COLOR });
    this.standIns.add(blockName);
    return voxel;
  }

  isDefined(name: string): boolean {
    return this.voxelOfName.has(name) && !this.standIns.has(name);
  }

  find(name: string): Voxel | undefined {
    return this.voxelOfName.get(name);
  }

  /** Undefined for air and free colours. */
  typeOf(voxel: Voxel): BlockType | undefined {
    return voxel > 0 && voxel >>> TAG_SHIFT === 0 ? this.types[(voxel & BLOCK_ID_MASK) - 1] : undefined;
  }

  get(voxel: Voxel): Block | undefined {
    return this.typeOf(voxel)?.block;
  }

  /** The voxel must not be air. */
  kindOf(voxel: Voxel): Kind {
    return this.typeOf(voxel)?.kind ?? (voxel >>> TAG_SHIFT >= TAG_TRANSLUCENT ? Kind.translucent : Kind.opaque);
  }

  /** At coarse LODs, everything is a cube, and foliage is opaque. */
  coarseKindOf(voxel: Voxel): Kind {
    const kind = this.kindOf(voxel);
    return kind === Kind.translucent || kind === Kind.translucentShape ? Kind.translucent : Kind.opaque;
  }

  /**
   * The voxel that replaces another at coarse LODs. A plant or a torch is too small for a whole cell, and leaves only
   * its liquid.
   */
  coarseVoxelOf(voxel: Voxel): Voxel {
    const type = this.typeOf(voxel);
    if (!type || type.kind < Kind.cutoutShape) return voxel;
    return type.block.solid && type.faces.length > 0 ? voxel : type.liquid;
  }

  /** Whether the voxel is a shape, which leaves room for a liquid in its cell. */
  canHoldLiquid(voxel: Voxel): boolean {
    const type = this.typeOf(voxel);
    return type !== undefined && type.kind >= Kind.cutoutShape && !type.block.liquid;
  }

  /** The levels of red, green and blue light that the voxel emits. */
  lightOf(voxel: Voxel): Readonly<Rgb> {
    const color = colorOf(voxel) ?? [0, 0, 0];
    const strongest = Math.max(color[0], color[1], color[2], 1);
    return this.get(voxel)?.light ?? vec3((channel) => Math.round((color[channel] * glowOf(voxel)) / strongest));
  }

  /** Whether a voxel that is not air stops a body. */
  isSolid(voxel: Voxel): boolean {
    return this.get(voxel)?.solid ?? true;
  }

  emitsLight(voxel: Voxel): boolean {
    return this.get(voxel)?.light.some((level) => level > 0) ?? glowOf(voxel) > 0;
  }

  /** Whether the voxel has a model of no parts, as Minecraft's light block does. */
  isInvisible(voxel: Voxel): boolean {
    return this.get(voxel)?.model?.length === 0;
  }

  /** Whether the voxel cuts the cells below it off from the open sky. */
  shadesSky(voxel: Voxel): boolean {
    const type = this.typeOf(voxel);
    if (!type) return voxel !== AIR;
    return (
      type.block.absorb[3] > 0 || type.kind === Kind.opaque || (type.fullSides & ((1 << TOP) | (1 << BOTTOM))) !== 0
    );
  }

  private withVariation(variation: Variation): Voxel {
    // A liquid looks the same from every side, and has to stay one body.
    const wanted = this.get(variation.base)!.liquid ? { ...variation, ...UPRIGHT } : variation;
    let voxel = this.voxelOfVariation.get(keyOf(wanted));
    if (voxel) return voxel;
    voxel = this.nextId();
    this.types.push(this.describe(wanted));
    this.voxelOfVariation.set(keyOf(wanted), voxel);
    this.version++;
    return voxel;
  }

  /**
   * A saved variant may have a property that its block lacks in this world. The property is kept for the next save, but
   * has no effect.
   */
  private describe(variation: Variation): BlockType {
    const base = this.looksOfData.get(`${variation.base} ${variation.data}`) ?? this.get(variation.base)!;
    const liquid = this.get(variation.liquid);
    const surrounding = liquid?.liquid && this.canHoldLiquid(variation.base) ? liquid : undefined;
    const level = base.liquid ? variation.level : FULL_LEVEL;
    return {
      ...describeBlockType(base, { ...variation, level, liquid: surrounding ? variation.liquid : AIR }, surrounding),
      variation,
    };
  }

  private updateVariants(isAffected: (variation: Variation) => boolean): void {
    this.redefinitions++;
    this.types.forEach(({ variation }, index) => {
      if (variation.base !== index + 1 && isAffected(variation)) this.types[index] = this.describe(variation);
    });
  }

  private nextId(): Voxel {
    if (this.count < MAX_BLOCKS) return (this.count + 1) as Voxel;
    throw new VoxelightError(
      'limit-exceeded',
      `A world holds ${MAX_BLOCKS} block types and variants. Use rgb() for colours.`,
    );
  }
}
