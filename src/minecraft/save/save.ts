import { isIntegerIn, show, VoxelightError } from '../../base/errors.js';
import { type Vec3, WORLD_LIMIT } from '../../voxels/space.js';
import type { Surroundings } from '../../world/source/source.js';
import { checkWorld, type World } from '../../world/world.js';
import { type LookOptions, StateBlocks } from '../blocks/state-blocks.js';
import type { ChunkSurvey, ReadSettings } from '../columns/jobs.js';
import { about } from '../input/errors.js';
import { type FileInput, type Folder, type LazyFile, openInput } from '../input/files.js';
import { isGzip } from '../nbt/compression.js';
import { openBedrockDimensions, readBedrockLevel } from './bedrock-save.js';
import { type Border, findBorder } from './border.js';
import { frameBuilds, positionsAround } from './builds.js';
import type { ChunkStore } from './chunk-store.js';
import { readPackBiomes } from './data-packs.js';
import { END, findLayout, type Layout, NETHER, OVERWORLD, refuseContainer } from './layout.js';
import { type Level, readLevel } from './level.js';
import { locateRegion, type Region, regionOfPath, Regions } from './regions.js';
import { SaveSource } from './save-source.js';
import { findStart } from './start.js';

export interface AttachOptions extends LookOptions {
  /** One of the save's `dimensions`. The namespace may be left out, as in 'the_nether'. Default: the first. */
  dimension?: string;
  /** The highest y that is shown, which opens up caves. 'roof' cuts the nether below its bedrock, and nothing else. */
  cut?: number | 'roof';
  /** Whether chunks that the game has not finished are shown too. Default: false. */
  unfinished?: boolean;
  /** Keeps what chests and other block entities hold, for `writeSchematic`. Default: only what shows. */
  blockEntities?: boolean;
  /** @internal */
  hidesSigns?: boolean;
}

/** What `attach` found. */
export interface SaveView {
  dimension: string;
  cut: number | null;
  /** For `camera.lookAt`: above the spawn, or above the blocks if the spawn has none. */
  eye: Vec3;
  target: Vec3;
  /** A view of the largest build near that target. Without one, it is the same view. */
  framed: { eye: Vec3; target: Vec3 };
  /** Whether there is nothing to see, but the option `unfinished` might show something. */
  isUnfinished: boolean;
}

/** The camera's first position, relative to its target. */
const EYE_OFFSET = [36, 34, 52];
const SEA_LEVEL = 63;
const BELOW_NETHER_ROOF = 80;
const LONE_REGION = 'the region file';
const LINEAR_SIGNATURE = [0xc3, 0xff, 0x13, 0x18];

/** Opens a save of Java or Bedrock Edition. Its chunks are read when they are wanted, so its size does not matter. */
export async function openSave(input: FileInput): Promise<Save> {
  const opened = await openInput(input);
  const files: Folder = opened instanceof Map ? opened : new Map([[LONE_REGION, await checkLoneFile(opened)]]);
  const layout: Layout =
    opened instanceof Map
      ? findLayout([...files.keys()])
      : { root: '', otherRoots: [], dimensions: new Map([[OVERWORLD, [LONE_REGION]]]) };
  const warnings: VoxelightError[] = [];
  if (layout.otherRoots.length > 0) {
    warnings.push(
      new VoxelightError(
        'ambiguous-file',
        `There are several saves in there. This is ${show(layout.root)}; to see ${show(layout.otherRoots)}, open each by itself.`,
      ),
    );
  }
  const { root, database } = layout;
  const levelFile = files.get(`${root}level.dat`);
  const level = await (levelFile &&
    (database === undefined ? readLevel : readBedrockLevel)(levelFile).catch(
      (error: unknown) => void warnings.push(about('The spawn in level.dat', error)),
    ));
  const dimensions =
    database === undefined ? await openRegions(layout, files, warnings) : await openBedrockDimensions(files, database);
  const biomes = await readPackBiomes(files, root, level?.dataPacks, warnings);
  return new Save(dimensions, { ...level, biomes }, warnings, { files, root });
}

async function openRegions(layout: Layout, files: Folder, warnings: VoxelightError[]): Promise<Map<string, Regions>> {
  const dimensions = new Map<string, Regions>();
  for (const [dimension, paths] of layout.dimensions) {
    const regions = await findRegions(paths, files, warnings);
    if (regions.length > 0) dimensions.set(dimension, new Regions(regions, files));
  }
  if (dimensions.size === 0) throw warnings.at(-1)!;
  return dimensions;
}

async function checkLoneFile(file: LazyFile): Promise<LazyFile> {
  const start = await file.read(0, LINEAR_SIGNATURE.length);
  if (start.join() === LINEAR_SIGNATURE.join()) refuseContainer(['.linear']);
  if (!isGzip(start)) return file;
  throw new VoxelightError(
    'unknown-format',
    'This is gzip data, such as a schematic or level.dat. A save is a folder, a zip or a region file.',
  );
}

/** Beside files with proper names, one without is a stray copy, which the game ignores too. */
async function findRegions(paths: string[], files: Folder, warnings: VoxelightError[]): Promise<Region[]> {
  const regions = paths.flatMap((path) => regionOfPath(path) ?? []);
  const strays = paths.filter((path) => !regionOfPath(path));
  if (regions.length > 0 && strays.length > 0) {
    warnings.push(
      new VoxelightError(
        'unknown-format',
        `These files are left out, as they are not named r.X.Z.mca: ${show(strays)}.`,
      ),
    );
  }
  for (const path of regions.length > 0 ? [] : strays) {
    await locateRegion(path, files.get(path)!).then(
      (region) => regions.push(region),
      (error: unknown) => warnings.push(about(path === LONE_REGION ? 'The file, taken for a region,' : path, error)),
    );
  }
  return regions;
}

/**
 * Only the overworld has a sea around it. That joins the world's own water, or else is no higher than most of the land,
 * which in a flat world lies far down.
 */
function surroundingsOf(dimension: string, chunks: ChunkSurvey[]): Surroundings {
  if (dimension !== OVERWORLD) return { sky: dimension === NETHER ? 'nether' : dimension === END ? 'end' : 'earth' };
  const waters = chunks.flatMap(({ water }) => water ?? []);
  const heights = (waters.length > 0 ? waters : chunks.map(({ ground }) => ground)).sort((a, b) => a - b);
  const low = heights.at(heights.length >> 2);
  return { sky: 'earth', seaLevel: low === undefined ? undefined : Math.min(SEA_LEVEL, low + 1) };
}

/** A saved game. Its files are only ever read. */
export class Save {
  /** Such as 'minecraft:overworld' and 'minecraft:the_nether'. */
  readonly dimensions: readonly string[];
  /** `name` and the next field come from `level.dat`, and are null without that file. */
  readonly name: string | null;
  readonly spawn: Readonly<Vec3> | null;

  /** @internal */
  constructor(
    private readonly stores: ReadonlyMap<string, ChunkStore>,
    private readonly level: Level & Pick<ReadSettings, 'biomes'>,
    private readonly warnings: VoxelightError[],
    /** @internal All files, and the folder among them that has `level.dat`. */
    readonly folder: { files: Folder; root: string },
  ) {
    this.dimensions = [...stores.keys()];
    this.name = level.name ?? null;
    this.spawn = level.spawn?.position ?? null;
  }

  /**
   * Makes one dimension the world's source. Block types are defined as chunks bring them. What cannot be read is a
   * `warning` event of the world.
   */
  async attach(world: World, options: AttachOptions = {}): Promise<SaveView> {
    checkWorld(world);
    const { dimension, cut, store, settings } = this.select(options);
    const blocks = await StateBlocks.of(world, options.packs);
    const { spawn } = this.level;
    blocks.versions.add(0);
    const source = new SaveSource(world, blocks, store, settings);
    const { ground, hasUnfinished } = await findStart(
      store,
      spawn?.dimension === dimension ? spawn.position : undefined,
      (positions) => source.survey(positions),
    );

    // A file that fails here only costs the framing. It is reported if it fails again when its chunks are shown.
    const survey = ground && (await source.survey(positionsAround(ground)).catch(() => undefined));
    const around = survey?.chunks ?? [];
    source.surroundings = surroundingsOf(dimension, around);
    world.useSource(source);
    blocks.useBiomes((...place) => (world.terrain?.source === source ? source.biomes.biomeAt(...place) : undefined));
    for (const warning of this.warnings) world.warn(warning);
    const isUnfinished = !ground && hasUnfinished;
    if (!ground) {
      const problem = isUnfinished
        ? 'has only chunks that the game has not finished. The option "unfinished" shows them'
        : 'has no blocks to show';
      world.warn(new VoxelightError('unknown-format', `This save's ${dimension} ${problem}.`));
    }
    const target = ground ?? [
      (store.bounds.min[0] + store.bounds.max[0]) / 2,
      SEA_LEVEL,
      (store.bounds.min[2] + store.bounds.max[2]) / 2,
    ];
    const view = { eye: target.map((value, axis) => value + EYE_OFFSET[axis]) as Vec3, target };
    return { dimension, cut, ...view, framed: frameBuilds(around) ?? view, isUnfinished };
  }

  /** @internal The store and the reader's options for some attach options. */
  select(options: AttachOptions) {
    const dimension = this.findDimension(options.dimension);
    const cut = options.cut === 'roof' ? (dimension === NETHER ? BELOW_NETHER_ROOF : null) : (options.cut ?? null);
    if (cut !== null && !isIntegerIn(cut, -WORLD_LIMIT, WORLD_LIMIT))
      throw new VoxelightError('invalid-argument', `cut must be a whole number or 'roof', not ${show(cut)}.`);
    const settings: ReadSettings = {
      cut: cut ?? WORLD_LIMIT,
      showsUnfinished: Boolean(options.unfinished),
      keepsCaves: dimension === NETHER,
      idNames: this.level.idNames,
      biomes: this.level.biomes,
      hidesSigns: options.hidesSigns,
      keepsEntities: options.blockEntities,
    };
    return { dimension, cut, store: this.stores.get(dimension)!, settings, seed: this.level.seed };
  }

  /** @internal */
  borderOf(dimension: string): Promise<Border | undefined> {
    const folder = this.stores.get(dimension)!.paths[0].replace(/(region\/)?[^/]*$/, '');
    return findBorder(this.folder.files, folder, dimension, this.level.border);
  }

  private findDimension(name = this.dimensions[0]): string {
    const found = [name, `minecraft:${name}`, `minecraft:the_${name}`].find((other) => this.stores.has(other));
    if (found !== undefined) return found;
    throw new VoxelightError(
      'invalid-argument',
      `This save has no dimension ${show(name)}. It has ${this.dimensions.join(', ')}.`,
    );
  }
}
