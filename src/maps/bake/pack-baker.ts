import { join } from 'node:path';
import { setImmediate as letOthersRun } from 'node:timers/promises';
import { boundsOfColumns } from '../../columns/kernels.js';
import { coarseTile, isEmpty, lampsOf, type Tile } from '../../columns/tile.js';
import { openSave, type Save } from '../../minecraft/save/save.js';
import { type Bounds, CHUNK_SIZE, unite, WORLD_LIMIT } from '../../voxels/space.js';
import { writeWhole } from '../disk/files.js';
import { asFileInput } from '../disk/lazy-files.js';
import { type Address, childrenOf, PACK_TILES, packPath, slotOf, tilesOf } from '../format/address.js';
import { encodePack, readHeader, tileIn } from '../format/pack.js';
import { encodeTile, openTile } from '../format/tile.js';
import { BlockTable } from './block-table.js';
import type { Ground } from './ground.js';
import { hashOf, readIfIntact } from './hashes.js';
import { landscapeGround } from './landscape-ground.js';
import { LeafPack, type TileReader } from './leaf-pack.js';
import { MendedTiles } from './mended-tiles.js';
import type { Job, JobResult, PackRecord, Recipe, TileBytes } from './recipe.js';
import { saveGround } from './save-ground.js';

/** Where generated terrain ends below, unless the box says otherwise. Its deepest caves are above that. */
const LANDSCAPE_FLOOR = -256;
/** Jobs share a table of blocks until it has grown by this many. */
const KEPT_STATES = 4096;

interface Baked extends Pick<JobResult, 'quarter'> {
  tiles: TileBytes;
  bounds?: Bounds;
}

/** Bakes packs on one thread, and keeps nothing of one once it is written. */
export class PackBaker {
  private save: Promise<Save> | undefined;
  private table: BlockTable | undefined;

  constructor(private readonly recipe: Recipe) {}

  async run(job: Job): Promise<JobResult> {
    const { pack, children } = job;
    if (!this.table || this.table.size > this.recipe.blocks.length + KEPT_STATES)
      this.table = new BlockTable(this.recipe.blocks);
    const { table } = this;
    if (job.mend) return this.mend(job.mend.record, job.mend.publishedHash, table);
    const leaf = pack.level === 0 ? new LeafPack(job, this.recipe, await this.openGround(table), table) : undefined;
    const fingerprint = leaf ? await leaf.fingerprint() : hashOf([this.recipe.settingsHash, ...children].join());
    for (const record of job.earlier.filter((earlier) => earlier.fingerprint === fingerprint)) {
      if (!record.hash || (await this.readPack(pack, record.hash))) return { record, isReused: true };
    }

    if (!leaf) return this.write({ ...pack, fingerprint }, await this.bakeCoarse(job, table), children);
    const baked = await this.bakeLeaf(pack, await leaf.open(), table);
    return this.write({ ...pack, fingerprint, lineage: this.recipe.lineage, ...leaf.skipped() }, baked);
  }

  /** The record keeps its fingerprint, so later bakes keep the mended pack for as long as the region is the same. */
  private async mend(record: PackRecord, publishedHash: string, table: BlockTable): Promise<JobResult> {
    const published = await this.readPack(record, publishedHash);
    const tiles = new MendedTiles(
      new Set(record.unreadable),
      record.hash ? await this.readerOf(record, record.hash, table) : async () => undefined,
      published ? tileReaderOf(published, record, table) : async () => undefined,
    );
    const baked = await this.bakeLeaf(record, tiles.read, table);
    return this.write({ ...record, keptCount: tiles.kept.size }, baked);
  }

  /** Writes a pack's file, unless the pack is all air, and completes its record. */
  private async write(
    record: PackRecord,
    { tiles, quarter, bounds }: Baked,
    children: Job['children'] = [],
  ): Promise<JobResult> {
    let hash: string | undefined;
    if (tiles.some(Boolean) || children.some(Boolean)) {
      const bytes = encodePack(record, children, tiles);
      hash = hashOf(bytes);
      const { folder, temporaryPrefix } = this.recipe;
      await writeWhole(join(folder, packPath(record, hash)), bytes, `${temporaryPrefix}${hash}.tmp`);
    }
    return { record: { ...record, hash, bounds }, isReused: false, quarter };
  }

  private async openGround(table: BlockTable): Promise<Ground | undefined> {
    const { save, terrain, box } = this.recipe;
    if (terrain) return landscapeGround(terrain, box && box.min[1] > -WORLD_LIMIT ? box.min[1] : LANDSCAPE_FLOOR);
    if (!save) return undefined;
    return saveGround((await (this.save ??= openSave(asFileInput(save.files)))).select(save.options), table);
  }

  private readPack(pack: Address, hash: string): Promise<Uint8Array | undefined> {
    return readIfIntact(join(this.recipe.folder, packPath(pack, hash)), hash);
  }

  private async bakeLeaf(pack: Address, read: TileReader, table: BlockTable): Promise<Baked> {
    const tiles: TileBytes = [];
    let bounds: Bounds | undefined;
    const quarter = await this.bakeQuarter(pack, table, async (address) => {
      const tile = await read(address);
      if (!tile || isEmpty(tile)) return undefined;
      tiles[slotOf(address)] = encodeTile(tile, (voxel) => table.entryOf(voxel));
      bounds = unite(bounds, boundsOfColumns(tile.columns, address.x * CHUNK_SIZE, address.z * CHUNK_SIZE) as Bounds);
      return tile;
    });
    return { tiles, quarter, bounds };
  }

  private async bakeCoarse({ pack, children, quarters }: Job, table: BlockTable): Promise<Baked> {
    const tiles: TileBytes = [];
    for (const [quadrant, child] of childrenOf(pack).entries()) {
      const hash = children[quadrant];
      const quarter =
        hash && (quarters[quadrant] ?? (await this.bakeQuarter(child, table, await this.readerOf(child, hash, table))));
      tiles.push(...(quarter || Array<undefined>(PACK_TILES / 4)));
    }
    return { tiles };
  }

  /** Makes the tiles of the next level that lie over a pack. In Morton order, every four consecutive tiles make one. */
  private async bakeQuarter(pack: Address, table: BlockTable, read: TileReader): Promise<TileBytes> {
    const quarter: TileBytes = [];
    const four: (Tile | undefined)[] = [];
    for (const address of tilesOf(pack)) {
      const tile = await read(address);
      if (tile && pack.level === 0) tile.lamps = lampsOf(tile.columns, address.x, address.z, table);
      four.push(tile);
      if (four.length < 4) continue;
      const coarse = coarseTile(four, pack.level + 1, this.recipe, table);
      quarter.push(coarse && encodeTile(coarse, (voxel) => table.entryOf(voxel)));
      four.length = 0;
      // The main thread bakes too, and must go on handing out jobs to the others.
      if (coarse) await letOthersRun();
    }
    return quarter;
  }

  private async readerOf(pack: Address, hash: string, table: BlockTable): Promise<TileReader> {
    const bytes = await this.readPack(pack, hash);
    if (!bytes) throw new Error(`${packPath(pack, hash)} was changed or removed during the bake. Run it again.`);
    return tileReaderOf(bytes, pack, table);
  }
}

function tileReaderOf(bytes: Uint8Array, pack: Address, table: BlockTable): TileReader {
  const { tiles } = readHeader(bytes, pack);
  return async (address) => {
    const tile = tileIn(bytes, tiles[slotOf(address)]);
    if (!tile) return undefined;
    const { palette, read } = openTile(tile);
    return read(palette.map((entry) => table.voxelOf(entry)));
  };
}
