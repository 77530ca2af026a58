// Plans a bake from a scene: the recipe, the packs to make, and the looks.

import { crc32 } from '../../base/checksum.js';
import { getOrMake } from '../../base/get-or-make.js';
import { SEA_LEVEL } from '../../landscape/land.js';
import { publicData } from '../../minecraft/game/block-data.js';
import { about } from '../../minecraft/input/errors.js';
import type { ChunkStore, ListedRegion } from '../../minecraft/save/chunk-store.js';
import { Regions } from '../../minecraft/save/regions.js';
import { type AttachOptions, openSave, type Save } from '../../minecraft/save/save.js';
import { buildScene } from '../../scene-file/build.js';
import { type Scene, sceneError } from '../../scene-file/schema.js';
import { Chunk } from '../../voxels/chunk.js';
import type { Bounds, Vec3 } from '../../voxels/space.js';
import { World } from '../../world/world.js';
import { asFileInput, type LazyFile } from '../disk/lazy-files.js';
import { type Address, keyOf, PACK_BLOCKS, packOf } from '../format/address.js';
import { encodeLooks } from '../format/looks.js';
import type { Presentation } from '../format/manifest.js';
import { factsOfBlocks } from './block-table.js';
import { gatherLooks } from './gather-looks.js';
import { addChunk, finishHash, hashOf, startHash } from './hashes.js';
import { rangeOf } from './leaf-pack.js';
import type { Mask } from './mask.js';
import { openingView, settingsOf } from './presentation.js';
import type { EditedChunk, PlannedRecipe } from './recipe.js';

export interface BakeInput {
  /** The scene must have no glTF files, as voxelizing needs a GPU. */
  scene: Scene;
  readFile: (name: string) => Promise<Uint8Array>;
  /** The files of the scene's save and resource packs, by the names that the scene uses. */
  lazyFiles: Map<string, LazyFile[]>;
}

export interface ContentOptions {
  box?: Bounds;
  mask?: Mask;
  isSurfaceOnly?: boolean;
  hasSigns?: boolean;
  /** Bakes the nether with its roof, which the page then cuts away. Otherwise the roof is left out of the tiles. */
  keepsRoof?: boolean;
  includesPacks?: boolean;
  title?: string;
  onWarning: (message: string) => void;
}

export interface Plan {
  recipe: PlannedRecipe;
  /** For a save: its dimension, and the one that has a given lineage under the same options. */
  dimension?: string;
  dimensionOf: (lineage: string) => string | undefined;
  presentation: Presentation;
  looks: Uint8Array;
  /** The packs of level 0 that may have cells. */
  leaves: Address[];
  editsOf: (pack: Address) => EditedChunk[];
  /**
   * Shards of one bake agree on both hashes. The first tells worlds apart, and the second tells moments of one save
   * apart.
   */
  worldHash: string;
  hashMoment: () => Promise<string>;
}

/** Raise this number whenever the same cells give different bytes, so that older packs are baked again. */
const REVISION = 6;
/** A region file is identified by this many bytes from each of its ends. */
const SAMPLE_BYTES = 32 * 1024;
/** A square of generated terrain 131,072 blocks wide. */
const MAX_GENERATED_PACKS = 2 ** 16;
const LANDSCAPE_SURROUNDINGS = { sky: 'earth', seaLevel: SEA_LEVEL } as const;

export async function planBake({ scene, readFile, lazyFiles }: BakeInput, options: ContentOptions): Promise<Plan> {
  const { box, mask, isSurfaceOnly = false, includesPacks, title, onWarning } = options;
  if (scene.save && scene.terrain) throw sceneError('save', 'takes the place of terrain. Leave one of them out.');
  const world = new World();
  const save = scene.save && (await attachSave(scene.save, lazyFiles.get(scene.save.path)!, world, options));
  await buildScene({ ...scene, save: undefined, packs: undefined }, world, { readFile, onWarning });
  const camera = await openingView(scene, world, save?.view, box);
  const surroundings = scene.terrain ? LANDSCAPE_SURROUNDINGS : world.terrain?.source.surroundings;
  const edits = takeEdits(world);
  world.setSource(null);
  world.blocks.rewriteData((data) => publicData(data, options.hasSigns ?? false));

  if (scene.packs?.length && !includesPacks)
    onWarning('The resource packs are not published. If their licences allow it, add --include-packs.');
  const packs = includesPacks ? (scene.packs ?? []).map((name) => asFileInput(lazyFiles.get(name)!)) : [];
  const looks = encodeLooks(await gatherLooks(scene, world, packs));

  const { terrain } = scene;
  const hasGround = save !== undefined || terrain !== undefined;
  const blocks = await factsOfBlocks(world);
  const { dimension, settings, store, seed } = save?.selection ?? {};
  const readSettings = settings && {
    ...settings,
    idNames: [...(settings.idNames ?? [])],
    biomes: [...(settings.biomes ?? [])],
  };
  const ceiling = save && save.view.cut !== null ? save.view.cut + 1 : undefined;
  const choices = [terrain, box, mask, isSurfaceOnly, save?.recipe.hasSigns, ceiling];
  const settingsHash = hashOf(JSON.stringify([REVISION, dimension, readSettings, ...choices, blocks]));
  const editsHash = hashOfEdits([...edits.values()].flat());
  const lineageOf = ({ dimension: name, settings: { cut, showsUnfinished } }: ReturnType<Save['select']>): string =>
    hashOf(JSON.stringify([save!.name, name, cut, showsUnfinished, box, isSurfaceOnly, editsHash, ...(mask ?? [])]));
  const lineage = save && lineageOf(save.selection);
  const keepsCaves = settings?.keepsCaves ?? false;

  const edited = [...edits.values()].map(([[x, , z]]) => packOf({ level: 0, x, z }));
  const generated = !terrain ? [] : box ? packsIn(box) : packsAround(camera.target, edited, onWarning);
  const stored = save?.recipe.regions.map(({ x, z }) => ({ level: 0, x, z })) ?? [];
  const leaves = new Map([...stored, ...generated, ...edited].map((pack) => [keyOf(pack), pack]));
  return {
    recipe: {
      blocks,
      hasGround,
      keepsCaves,
      settingsHash,
      lineage,
      ceiling,
      save: save?.recipe,
      terrain,
      box,
      mask,
      isSurfaceOnly,
    },
    dimension,
    dimensionOf: (other) => save?.allSelections.find((selection) => lineageOf(selection) === other)?.dimension,
    presentation: {
      title,
      hasGround,
      camera,
      time: scene.time,
      surroundings,
      border: save?.border,
      options: settingsOf(scene, hasGround, settings?.cut === save?.view.cut ? undefined : ceiling),
      looks: { hash: hashOf(looks), checksum: crc32(looks) },
    },
    looks,
    worldHash: hashOf(JSON.stringify([save?.name, seed, editsHash])),
    hashMoment: () => hashOfSamples(store, save?.recipe.regions),
    leaves: [...leaves.values()].filter((pack) => !box || touches(pack, box)).sort((a, b) => a.z - b.z || a.x - b.x),
    editsOf(pack) {
      const { left, back, right, front } = rangeOf(pack, isSurfaceOnly);
      return around(pack)
        .flatMap((other) => edits.get(keyOf(other)) ?? [])
        .filter(([x, , z]) => x >= left && x < right && z >= back && z < front);
    },
  };
}

async function attachSave(
  given: NonNullable<Scene['save']>,
  files: LazyFile[],
  world: World,
  { keepsRoof, hasSigns = false, onWarning }: ContentOptions,
) {
  const shown: AttachOptions = { dimension: given.dimension, cut: given.cut ?? 'roof', unfinished: given.unfinished };
  const options = { ...shown, ...(keepsRoof && { cut: given.cut }), hidesSigns: !hasSigns };
  const save = await openSave(asFileInput(files));
  const unsubscribe = world.on('warning', ({ message }) => onWarning(message));
  const view = await save.attach(world, shown).finally(unsubscribe);
  const selection = save.select(options);
  const regions = (await selection.store.listRegions()).map(({ x, z, stamp }) => ({ x, z, stamp }));
  for (const { message } of selection.store.warnings.splice(0)) onWarning(message);
  return {
    name: save.name,
    view,
    border: await save
      .borderOf(view.dimension)
      .catch((error: unknown) => (onWarning(about('The world border', error).message), undefined)),
    selection,
    allSelections: save.dimensions.map((dimension) => save.select({ ...shown, dimension })),
    recipe: { files, options, hasSigns, regions },
  };
}

/** Takes a world's edits out of it, and groups them by pack. */
function takeEdits(world: World): Map<string, EditedChunk[]> {
  const edits = new Map<string, EditedChunk[]>();
  for (const [x, y, z, chunk] of world.edits.chunks)
    getOrMake(edits, keyOf(packOf({ level: 0, x, z })), () => []).push([x, y, z, chunk.pack()]);
  world.edits.chunks.clear();
  return edits;
}

/**
 * Hashing all of a save would make each shard read all of it. But a region starts with the place and the time of each of
 * its chunks, so its first bytes change whenever the game saves.
 */
async function hashOfSamples(store: ChunkStore | undefined, listed: ListedRegion[] = []): Promise<string> {
  const hash = startHash();
  if (!(store instanceof Regions)) return finishHash(hash.update(JSON.stringify(listed)));
  for (const region of store.all.toSorted((a, b) => a.z - b.z || a.x - b.x)) {
    const file = store.fileOf(region);
    const size = await file.size();
    hash.update(`${region.x} ${region.z} ${size}`).update(await file.read(0, SAMPLE_BYTES));
    hash.update(await file.read(Math.max(0, size - SAMPLE_BYTES), size));
  }
  return finishHash(hash);
}

function hashOfEdits(edits: EditedChunk[]): string {
  const hash = startHash();
  for (const [x, y, z, chunk] of edits) addChunk(hash, x, y, z, Chunk.unpack(chunk));
  return finishHash(hash);
}

/** A pack and its eight neighbours. */
function around({ x, z }: Address): Address[] {
  return [-1, 0, 1].flatMap((dz) => [-1, 0, 1].map((dx) => ({ level: 0, x: x + dx, z: z + dz })));
}

function touches({ x, z }: Address, { min, max }: Bounds): boolean {
  const overlaps = (at: number, axis: number): boolean =>
    at * PACK_BLOCKS < max[axis] && (at + 1) * PACK_BLOCKS > min[axis];
  return overlaps(x, 0) && overlaps(z, 2);
}

function packsIn({ min, max }: Bounds): Address[] {
  const [left, , back] = min.map((value) => Math.floor(value / PACK_BLOCKS));
  const [width, depth] = [Math.ceil(max[0] / PACK_BLOCKS) - left, Math.ceil(max[2] / PACK_BLOCKS) - back];
  if (width * depth > MAX_GENERATED_PACKS)
    throw new Error('A box of generated terrain covers at most as much as a square 131,072 blocks wide.');
  return Array.from({ length: width * depth }, (_, at) => ({
    level: 0,
    x: left + (at % width),
    z: back + Math.floor(at / width),
  }));
}

function packsAround([x, , z]: Vec3, edited: Address[], warn: (message: string) => void): Address[] {
  warn('The terrain has no end, so only the land around the camera and the edits is baked. Choose more with --box.');
  const reach = PACK_BLOCKS / 2;
  return [...packsIn({ min: [x - reach, 0, z - reach], max: [x + reach, 0, z + reach] }), ...edited.flatMap(around)];
}
