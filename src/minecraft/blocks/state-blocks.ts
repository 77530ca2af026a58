// The block types that stand for Minecraft's states in a world. Each is named by its state.

import { show, VoxelightError } from '../../base/errors.js';
import { getOrMake } from '../../base/get-or-make.js';
import { TimeSlicer } from '../../base/time-slicer.js';
import { AIR, type Rgb, type Voxel } from '../../voxels/voxel.js';
import { FULL_LEVEL } from '../../world/block-types/block-type.js';
import { resolveBlock } from '../../world/block-types/resolve.js';
import { checkWorld, type World } from '../../world/world.js';
import { DEFAULT_BIOME } from '../game/biomes.js';
import {
  isAir,
  isInvisible,
  isState,
  isWaterlogged,
  LAVA_STATE,
  parseState,
  type State,
  WATER_STATE,
} from '../game/states.js';
import type { FileInput } from '../input/files.js';
import { BIOME_TINTS, colorInBiome, tintName } from '../looks/biome-tints.js';
import { ownLook } from '../looks/own-look.js';
import type { Look } from '../looks/paints.js';
import { countOf } from '../looks/parts.js';
import { packLook } from '../packs/pack-look.js';
import { PackStack } from '../packs/pack-stack.js';
import { TextureLibrary } from '../packs/texture-library.js';

export interface LookOptions {
  /**
   * Resource packs and client jars, as zips or folders. A later one goes over an earlier one, so a jar comes first.
   * They are for all of the world's Minecraft blocks. Left out, the world keeps the packs that it has.
   */
  packs?: readonly FileInput[];
}

type BiomeFinder = (x: number, z: number, step: number) => string | undefined;

const SLICE_MILLISECONDS = 12;
const MAX_LISTED = 200;
const SOURCE_OF_LIQUID = new Map([
  ['water', WATER_STATE],
  ['lava', LAVA_STATE],
]);

const blocksOfWorld = new WeakMap<World, StateBlocks>();

/** The state that a voxel stands for, such as 'minecraft:oak_log[axis=x]'. Null for air and for other voxels. */
export function stateOf(world: World, voxel: Voxel): string | null {
  checkWorld(world);
  const type = world.blocks.typeOf(voxel);
  if (!type) return null;
  const { block, variation } = type;
  if (!block.name.startsWith('minecraft:') && !blocksOfWorld.get(world)?.defined.has(block.name)) return null;
  if (!block.liquid || variation.level === FULL_LEVEL) return block.name;
  return (
    world.blockOf(variation.liquid)?.name ?? block.name.replace('level=0', `level=${FULL_LEVEL - variation.level}`)
  );
}

/** Gives their looks to the Minecraft blocks that a saved world or a patch has brought, and can change the packs. */
export async function defineStates(world: World, { packs }: LookOptions = {}): Promise<void> {
  checkWorld(world);
  const blocks = await StateBlocks.of(world, packs);
  await blocks.voxelsOf(
    world
      .blockTypes()
      .map((voxel) => world.blockOf(voxel)!.name)
      .filter(isState),
  );
  blocks.reportUnknown();
}

export class StateBlocks {
  /** The states that we have defined, and may define again. */
  readonly defined = new Set<string>();
  private packs: readonly FileInput[] = [];
  private stack = new PackStack();
  private textures: TextureLibrary;
  private voxels = new Map<string, Promise<Voxel>>();
  private readonly unknown = new Set<string>();
  private readonly reported = new Set<string>();
  private readonly slicer = new TimeSlicer(SLICE_MILLISECONDS);
  private findBiome: BiomeFinder = () => undefined;

  static async of(world: World, packs: readonly FileInput[] | undefined): Promise<StateBlocks> {
    if (packs !== undefined && !Array.isArray(packs))
      throw new VoxelightError('invalid-argument', `packs must be a list, not ${show(packs)}.`);
    const blocks = getOrMake(blocksOfWorld, world, () => new StateBlocks(world));
    if (packs) await blocks.usePacks([...packs]);
    return blocks;
  }

  private constructor(private readonly world: World) {
    this.textures = new TextureLibrary(world, this.stack);
    this.defineTints();
  }

  useBiomes(findBiome: BiomeFinder): void {
    this.findBiome = findBiome;
    this.defineTints();
  }

  /** The voxel for each state. New states are defined first. */
  async voxelsOf(states: string[]): Promise<Voxel[]> {
    const voxels: Voxel[] = [];
    for (const state of states) voxels.push(await this.voxelOf(state));
    return voxels;
  }

  /**
   * Gives one warning for the unknown blocks that are new since the last call, and one for what is wrong in the packs.
   */
  reportUnknown(): void {
    const report = (found: Set<string>, separator: string, introduction: string): void => {
      const fresh = [...found].filter((item) => !this.reported.has(item)).sort();
      for (const item of fresh) this.reported.add(item);
      const more = fresh.length > MAX_LISTED ? `, and ${fresh.length - MAX_LISTED} more` : '';
      if (fresh.length > 0)
        this.world.warn(
          new VoxelightError('invalid-block', `${introduction} ${fresh.slice(0, MAX_LISTED).join(separator)}${more}`),
        );
    };
    report(
      this.unknown,
      ', ',
      "These blocks are not known, and are shown in plain colours. A resource pack or a mod's jar can give them their looks:",
    );
    report(this.stack.problems, ' ', 'Parts of the resource packs are left out.');
  }

  private voxelOf(state: string): Promise<Voxel> {
    const { voxels } = this;
    return getOrMake(voxels, state, () =>
      this.define(state).catch((error: unknown) => (voxels.delete(state), Promise.reject(error))),
    );
  }

  async usePacks(packs: readonly FileInput[]): Promise<void> {
    if (packs.length === this.packs.length && packs.every((pack, index) => pack === this.packs[index])) return;
    const stack = await PackStack.open(packs);
    const textures = new TextureLibrary(this.world, stack);
    await textures.loadColorMaps();
    // Definitions that are under way use the old packs, and must not finish after the new ones.
    await Promise.allSettled(this.voxels.values());
    Object.assign(this, { stack, textures, packs, voxels: new Map() });
    this.defineTints();
    await this.voxelsOf([...this.defined]);
  }

  private defineTints(): void {
    for (const tint of BIOME_TINTS) {
      const colors = new Map<string, Rgb>();
      this.world.defineTint(tintName(tint), (x, _, z, step) => {
        const biome = this.findBiome(x, z, step) ?? DEFAULT_BIOME;
        return getOrMake(colors, biome, () => colorInBiome(tint, biome, this.textures.colorMaps));
      });
    }
  }

  private async define(text: string): Promise<Voxel> {
    if (isAir(text)) return AIR;
    const { blocks } = this.world;
    const state = parseState(text);
    const source = SOURCE_OF_LIQUID.get(state.name);
    if (source !== undefined && text !== source) return this.defineFlow(text, state, source);
    // A block that the app has defined under a state's name is left as it is.
    if (!blocks.isDefined(text) || this.defined.has(text)) {
      const look = await this.lookOf(text, state);
      const { count } = blocks;
      const voxel = await this.slicer.run(() => blocks.redefine({ ...look, name: text }));
      // The block already existed, so its cells may now be meshed and lit differently.
      if (voxel <= count) this.world.edits.touchAll();
      this.defined.add(text);
    }
    if (!isWaterlogged(state)) return blocks.find(text)!;
    await this.voxelOf(WATER_STATE);
    return blocks.findOrStandIn({ name: text, liquid: WATER_STATE });
  }

  /**
   * Flowing water is a level of the source's block, so that the two make one body. Levels 8 to 15 are falling water,
   * and all look like level 1. To keep them apart, their variants carry the state in the field `liquid`, which has no
   * effect on a liquid.
   */
  private async defineFlow(text: string, { properties }: State, source: string): Promise<Voxel> {
    await this.voxelOf(source);
    const level = countOf(properties.level, 0, 15);
    const name = level < FULL_LEVEL ? { level: FULL_LEVEL - level } : { level: FULL_LEVEL - 1, liquid: text };
    return this.world.blocks.findOrStandIn({ name: source, ...name });
  }

  private async lookOf(text: string, state: State): Promise<Look> {
    const { look, isKnown } = ownLook(state);
    const own = await this.textures.resolve(look);
    const check = (found: Look | undefined): Look | undefined =>
      found && (resolveBlock({ ...found, name: text }, () => {}), found);
    const fromPack = isInvisible(state)
      ? undefined
      : await packLook(this.stack, this.textures, state, own).then(check).catch(this.stack.tolerate);
    if (!isKnown && !fromPack) this.unknown.add(text.split('[')[0]);
    return fromPack ?? own;
  }
}
