// The block types that stand for Minecraft's states in a world. Each is named by its state.

import { show, VoxelightError } from '../../base/errors.js';
import { getOrMake } from '../../base/get-or-make.js';
import { TimeSlicer } from '../../base/time-slicer.js';
import type { Thing } from '../../columns/tile.js';
import { AIR, type Rgb, type Voxel } from '../../voxels/voxel.js';
import { FULL_LEVEL } from '../../world/block-types/block-type.js';
import { MAX_MODEL_PARTS } from '../../world/block-types/checks.js';
import { resolveBlock } from '../../world/block-types/resolve.js';
import { Model } from '../../world/model.js';
import type { PlacedModel } from '../../world/prop.js';
import { checkWorld, type World } from '../../world/world.js';
import { DEFAULT_BIOME } from '../game/biomes.js';
import { MAX_BLOCKS_WITH_DATA, parseData } from '../game/block-data.js';
import {
  isAir,
  isInvisible,
  isState,
  isWaterlogged,
  LAVA_STATE,
  parseState,
  splitData,
  type State,
  WATER_STATE,
  withData,
} from '../game/states.js';
import { hasDirection } from '../game/turn-state.js';
import type { FileInput } from '../input/files.js';
import { BIOME_TINTS, colorInBiome, tintName } from '../looks/biome-tints.js';
import { dataParts, SHOWS_DATA } from '../looks/data-parts.js';
import { ownLook } from '../looks/own-look.js';
import type { Look } from '../looks/paints.js';
import { countOf } from '../looks/parts.js';
import { type Looks, packLooks } from '../packs/pack-look.js';
import { PackStack } from '../packs/pack-stack.js';
import { TextureLibrary } from '../packs/texture-library.js';

export interface LookOptions {
  /**
   * Resource packs and client jars, as zips or folders. A later one goes over an earlier one, so a jar comes first.
   * They are for all of the world's Minecraft blocks. Left out, the world keeps the packs that it has.
   */
  packs?: readonly FileInput[];
}

type BiomeFinder = (x: number, z: number, step: number, chunkY: number) => string | undefined;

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
  const states = world.blocks.types.map(({ block, variation: { data } }) =>
    withData(block.name, data?.startsWith('{') ? data : undefined),
  );
  await blocks.voxelsOf([...new Set(states)].filter(isState));
  blocks.reportUnknown();
}

export class StateBlocks {
  /** The states that we have defined, and may define again. */
  readonly defined = new Set<string>();
  /** The data versions of the files that were read, with 0 for a save or for states that we have translated. */
  readonly versions = new Set<number>();
  /** The looks that data may add to. */
  private readonly looks = new Map<string, Look>();
  private readonly models = new Map<Voxel, Model>();
  private dataCount = 0;
  packs: readonly FileInput[] = [];
  private stack = new PackStack();
  private textures: TextureLibrary;
  private voxels = new Map<string, Promise<Voxel>>();
  private readonly unknown = new Set<string>();
  private readonly reported = new Set<string>();
  private readonly slicer = new TimeSlicer(SLICE_MILLISECONDS);
  private findBiome: BiomeFinder = () => undefined;

  static find(world: World): StateBlocks | undefined {
    return blocksOfWorld.get(world);
  }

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

  /** A thing whose block is no state, as in a damaged map, is left out. */
  async propsOf(things: Thing[]): Promise<PlacedModel[]> {
    const props: PlacedModel[] = [];
    for (const { block, ...placement } of things.filter((thing) => isState(thing.block))) {
      const voxel = await this.voxelOf(block);
      const model = getOrMake(this.models, voxel, () => new Model([1, 1, 1]));
      if (model.get(0, 0, 0) !== voxel) model.set(0, 0, 0, voxel);
      props.push({ model, pivot: [0.5, 0.5, 0.5], ...placement });
    }
    return props;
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
      this.world.tints.define(tintName(tint), (x, _, z, step, chunkY) => {
        const biome = this.findBiome(x, z, step, chunkY) ?? DEFAULT_BIOME;
        return getOrMake(colors, biome, () => colorInBiome(tint, biome, this.textures.colorMaps));
      });
    }
  }

  private async define(text: string): Promise<Voxel> {
    if (isAir(text)) return AIR;
    const [plain, data] = splitData(text);
    if (data !== undefined) return this.defineWithData(plain, data);
    const { blocks } = this.world;
    const state = parseState(text);
    const source = SOURCE_OF_LIQUID.get(state.name);
    if (source !== undefined && text !== source) return this.defineFlow(text, state, source);
    // A block that the app has defined under a state's name is left as it is.
    if (!blocks.isDefined(text) || this.defined.has(text)) {
      const { look, choices } = await this.looksOf(text, state);
      const { count } = blocks;
      const voxel = await this.slicer.run(() => {
        const made = blocks.redefine({ ...look, name: text });
        if (choices) this.defineChoices(made, choices);
        return made;
      });
      if (hasDirection(state)) blocks.directional.add(voxel);
      if (SHOWS_DATA.test(state.name)) this.looks.set(text, look);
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

  /** Each look becomes a variant. One that would be meshed in another way cannot share the block's cells. */
  private defineChoices(voxel: Voxel, choices: Look[]): void {
    const { blocks } = this.world;
    const variants = new Map(
      [...new Set(choices)].map((look, at) => [look, blocks.withData(voxel, `model ${at}`, look)]),
    );
    const fitting = choices
      .map((look) => variants.get(look)!)
      .filter((variant) => blocks.kindOf(variant) === blocks.kindOf(voxel));
    if (fitting.length > 0)
      blocks.choices.set(
        voxel,
        choices.map((_, at) => fitting[at % fitting.length]),
      );
  }

  /** A variant of the state's block, which shows its text, its patterns or its item. */
  private async defineWithData(state: string, data: string): Promise<Voxel> {
    const voxel = await this.voxelOf(state);
    const { blocks } = this.world;
    if (voxel === AIR || blocks.get(voxel)!.liquid) return voxel;
    const text = withData(state, data);
    if (!this.defined.has(text) && ++this.dataCount > MAX_BLOCKS_WITH_DATA) {
      const message = `There are more than ${MAX_BLOCKS_WITH_DATA} different signs, banners and the like. Further ones are blank.`;
      if (this.dataCount === MAX_BLOCKS_WITH_DATA + 1) this.world.warn(new VoxelightError('limit-exceeded', message));
      return voxel;
    }
    this.defined.add(text);
    const plain = this.looks.get(state);
    const added = plain && dataParts(parseState(state), parseData(data));
    if (!added) return blocks.withData(voxel, data);
    const { model: parts } = await this.textures.resolve({ model: added.parts });
    const model = [...(added.isWhole ? [] : (plain.model ?? [])), ...parts!].slice(0, MAX_MODEL_PARTS);
    const { count } = blocks;
    const variant = await this.slicer.run(() =>
      blocks.withData(voxel, data, { ...plain, model, shape: blocks.get(voxel)!.shape, surface: 'cutout' }),
    );
    if (variant <= count) this.world.edits.touchAll();
    return variant;
  }

  private async looksOf(text: string, state: State): Promise<Looks> {
    const { look, isKnown } = ownLook(state);
    const own = await this.textures.resolve(look);
    const check = (found: Looks | undefined): Looks | undefined => {
      for (const each of new Set(found && [found.look, ...(found.choices ?? [])]))
        resolveBlock({ ...each, name: text }, () => {});
      return found;
    };
    const fromPack = isInvisible(state)
      ? undefined
      : await packLooks(this.stack, this.textures, state, own).then(check).catch(this.stack.tolerate);
    if (!isKnown && !fromPack) this.unknown.add(text.split('[')[0]);
    return fromPack ?? { look: own };
  }
}
