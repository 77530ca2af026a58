import { boundsOfColumns } from '../../columns/kernels.js';
import { isEmpty } from '../../columns/tile.js';
import { openSave, type Save } from '../../minecraft/save/save.js';
import { type Bounds, CHUNK_SIZE, unite, WORLD_LIMIT } from '../../voxels/space.js';
import { asFileInput } from '../disk/lazy-files.js';
import { type Address, childrenOf, flatPath, PACK_TILES, packPath, slotOf, tilesOf } from '../format/address.js';
import { encodePack } from '../format/pack.js';
import { encodeTile } from '../format/tile.js';
import { BlockTable } from './block-table.js';
import { bakeQuarter } from './coarse-quarter.js';
import { FlatPainter } from './flat-painter.js';
import { encodePicture, type FlatPicture, mergePictures } from './flat-picture.js';
import type { Ground } from './ground.js';
import { hashOf } from './hashes.js';
import { landscapeGround } from './landscape-ground.js';
import { inputsOf } from './leaf-inputs.js';
import { LeafPack, type TileReader } from './leaf-pack.js';
import { MendedTiles } from './mended-tiles.js';
import { openPack, PackFiles, type StoredPack, tileReaderOf } from './pack-files.js';
import type { Job, JobResult, PackRecord, Recipe, TileBytes } from './recipe.js';
import { saveGround } from './save-ground.js';

/** Where generated terrain ends below, unless the box says otherwise. Its deepest caves are above that. */
const LANDSCAPE_FLOOR = -256;
/** Jobs share a table of blocks until it has grown by this many. */
const KEPT_STATES = 4096;
const QUARTER_TILES = PACK_TILES / 4;

interface Baked extends Pick<JobResult, 'quarter'> {
  tiles: TileBytes;
  picture: FlatPicture;
  bounds?: Bounds;
}

/** The tiles that a leaf takes from an earlier bake as they are. */
interface KeptTiles {
  pack: StoredPack;
  has: (tile: Address) => boolean;
}

/** Bakes packs on one thread, and keeps nothing of one once it is written. */
export class PackBaker {
  private readonly files: PackFiles;
  private save: Promise<Save> | undefined;
  private table: BlockTable | undefined;

  constructor(private readonly recipe: Recipe) {
    this.files = new PackFiles(recipe);
  }

  run(job: Job): Promise<JobResult> {
    if (!this.table || this.table.size > this.recipe.blocks.length + KEPT_STATES)
      this.table = new BlockTable(this.recipe.blocks);
    if (job.mend) return this.mend(job.mend.record, job.mend.publishedHash, this.table);
    return job.pack.level === 0 ? this.runLeaf(job, this.table) : this.runCoarse(job, this.table);
  }

  private async runLeaf(job: Job, table: BlockTable): Promise<JobResult> {
    const { recipe, files } = this;
    const leaf = new LeafPack(job, recipe, await this.openGround(table), table);
    const { earlier, ...inputs } = await inputsOf(leaf, job, files);
    const same = await this.findSame(job, inputs.fingerprint, inputs);
    if (same) return same;

    // The flood from the sky ties each tile to all the others.
    const canKeep = earlier && !recipe.isSurfaceOnly;
    const pack = canKeep ? await files.readPack(job.pack, earlier.record.hash) : undefined;
    const kept = canKeep && pack ? { pack, has: (tile: Address) => !earlier.isStale(tile) } : undefined;
    const baked = await this.bakeLeaf(job.pack, await leaf.open(), table, kept);
    return this.write(
      { ...job.pack, ...inputs, lineage: recipe.lineage, ...leaf.findings(earlier?.record, kept?.has) },
      baked,
    );
  }

  private async runCoarse(job: Job, table: BlockTable): Promise<JobResult> {
    const { pack, children, quarters } = job;
    const hashes = children.map((child) => child?.hash);
    const fingerprint = this.fingerprintOf(hashes);
    const same = await this.findSame(job, fingerprint);
    if (same) return same;

    const earlier = await this.findComparable(job);
    const [tiles, pictures] = [[] as TileBytes, [] as (Uint8Array | undefined)[]];
    for (const [quadrant, child] of childrenOf(pack).entries()) {
      const { hash, flat } = children[quadrant] ?? {};
      const before = earlier && {
        hash: earlier.children[quadrant],
        quarter: earlier.tiles.slice(quadrant * QUARTER_TILES, (quadrant + 1) * QUARTER_TILES),
      };
      const quarter = hash && (quarters[quadrant] ?? (await this.quarterOf(child, hash, before, table)));
      tiles.push(...(quarter || Array<undefined>(QUARTER_TILES)));
      pictures.push(flat ? await this.files.need(flatPath, child, flat) : undefined);
    }
    return this.write({ ...pack, fingerprint }, { tiles, picture: mergePictures(pictures) }, hashes);
  }

  /** The record keeps its fingerprint, so later bakes keep the mended pack for as long as the region is the same. */
  private async mend(record: PackRecord, publishedHash: string, table: BlockTable): Promise<JobResult> {
    const fresh = record.hash ? openPack(await this.files.need(packPath, record, record.hash), record) : undefined;
    const published = await this.files.readPack(record, publishedHash);
    const tiles = new MendedTiles(
      new Set(record.unreadable),
      tileReaderOf(fresh, table),
      tileReaderOf(published, table),
    );
    const baked = await this.bakeLeaf(record, tiles.read, table);
    return this.write({ ...record, keptCount: tiles.kept.size }, baked);
  }

  private fingerprintOf(children: StoredPack['children']): string {
    return hashOf([this.recipe.settingsHash, ...children].join());
  }

  /** An earlier bake of the same inputs whose files are still there. `news` has what differs in its record. */
  private async findSame(
    { earlier }: Job,
    fingerprint: string,
    news: Partial<PackRecord> = {},
  ): Promise<JobResult | undefined> {
    for (const found of earlier.filter((other) => other.fingerprint === fingerprint)) {
      const record = { ...found, ...news };
      if (await this.files.areIntact(record)) return { record, isReused: true };
    }
    return undefined;
  }

  /** An earlier bake of a coarse pack with the same settings. */
  private async findComparable({ pack, earlier }: Job): Promise<StoredPack | undefined> {
    for (const { hash, fingerprint } of earlier) {
      const stored = await this.files.readPack(pack, hash);
      if (stored && this.fingerprintOf(stored.children) === fingerprint) return stored;
    }
    return undefined;
  }

  private async quarterOf(
    pack: Address,
    hash: string,
    earlier: { hash: string | undefined; quarter: TileBytes } | undefined,
    table: BlockTable,
  ): Promise<TileBytes> {
    if (earlier?.hash === hash) return earlier.quarter;
    const stored = openPack(await this.files.need(packPath, pack, hash), pack);
    const before = await this.files.readPack(pack, earlier?.hash);
    const change = before && { before: before.tiles, after: stored.tiles, quarter: earlier!.quarter };
    return bakeQuarter({ pack, read: tileReaderOf(stored, table), change }, this.recipe, table);
  }

  /** Writes a pack's files, unless the pack is all air, and completes its record. */
  private async write(
    record: PackRecord,
    { tiles, picture, quarter, bounds }: Baked,
    children: StoredPack['children'] = [],
  ): Promise<JobResult> {
    const hasCells = tiles.some(Boolean) || children.some(Boolean);
    const hash = hasCells ? await this.files.write(packPath, record, encodePack(record, children, tiles)) : undefined;
    const flat = hasCells ? await this.files.write(flatPath, record, encodePicture(picture)) : undefined;
    return { record: { ...record, hash, flat, bounds }, isReused: false, quarter };
  }

  private async openGround(table: BlockTable): Promise<Ground | undefined> {
    const { save, terrain, box } = this.recipe;
    if (terrain) return landscapeGround(terrain, box && box.min[1] > -WORLD_LIMIT ? box.min[1] : LANDSCAPE_FLOOR);
    if (!save) return undefined;
    const opened = await (this.save ??= openSave(asFileInput(save.files)));
    return saveGround(opened.select(save.options), this.recipe, table);
  }

  /** A leaf that keeps tiles leaves its quarter to its parent, which can keep most of that. */
  private async bakeLeaf(pack: Address, readFresh: TileReader, table: BlockTable, kept?: KeptTiles): Promise<Baked> {
    const [tiles, painter] = [[] as TileBytes, new FlatPainter(table, this.recipe.ceiling)];
    const readKept = tileReaderOf(kept?.pack, table);
    let bounds: Bounds | undefined;
    const read: TileReader = async (address) => {
      const [isKept, slot] = [kept?.has(address), slotOf(address)];
      const tile = await (isKept ? readKept : readFresh)(address);
      if (!tile || isEmpty(tile)) return undefined;
      tiles[slot] = isKept ? kept!.pack.tiles[slot] : encodeTile(tile, (voxel) => table.entryOf(voxel));
      bounds = unite(bounds, boundsOfColumns(tile.columns, address.x * CHUNK_SIZE, address.z * CHUNK_SIZE) as Bounds);
      painter.add(address, tile);
      return tile;
    };
    if (kept) for (const address of tilesOf(pack)) await read(address);
    const quarter = kept ? undefined : await bakeQuarter({ pack, read }, this.recipe, table);
    return { tiles, picture: painter.finish(), quarter, bounds };
  }
}
