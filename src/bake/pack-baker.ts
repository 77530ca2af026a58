import { join } from 'node:path';
import { writeWhole } from '../disk/files.js';
import { asFileInput } from '../disk/lazy-files.js';
import { openSave, type Save } from '../minecraft/save/save.js';
import { type Address, childrenOf, packOf, packPath, quadrantOf, slotOf, tilesOf } from '../tiles/format/address.js';
import { encodePack, readHeader, tileIn } from '../tiles/format/pack.js';
import { encodeTile, isEmpty, openTile, type Tile } from '../tiles/format/tile.js';
import { WORLD_LIMIT } from '../world/space.js';
import { BlockTable } from './block-table.js';
import { coarseTile, withStandIns } from './coarse-tile.js';
import type { Ground } from './ground.js';
import { hashOf, readIfIntact } from './hashes.js';
import { landscapeGround } from './landscape-ground.js';
import { LeafPack } from './leaf-pack.js';
import type { Job, JobResult, PackRecord, Recipe } from './recipe.js';
import { saveGround } from './save-ground.js';

/** Where generated terrain ends below, unless the box says otherwise. Its deepest caves are above that. */
const LANDSCAPE_FLOOR = -256;

/** Bakes one pack after another, and holds no more than one in memory. */
export class PackBaker {
  private save: Promise<Save> | undefined;

  constructor(private readonly recipe: Recipe) {}

  async run(job: Job): Promise<JobResult> {
    const { pack, children } = job;
    const table = new BlockTable(this.recipe.blocks);
    const leaf = pack.level === 0 ? new LeafPack(job, this.recipe, await this.openGround(table), table) : undefined;
    const fingerprint = leaf ? await leaf.fingerprint() : hashOf([this.recipe.settingsHash, ...children].join());
    for (const record of job.earlier.filter((earlier) => earlier.fingerprint === fingerprint)) {
      if (!record.hash || (await this.readPack(pack, record.hash))) return { record, isReused: true };
    }

    const { tiles, bounds, warnings = [] } = leaf ? await leaf.bake() : await this.bakeCoarse(job, table);
    const record: PackRecord = { ...pack, fingerprint };
    if (tiles.some(Boolean) || children.some(Boolean)) {
      const bytes = encodePack(pack, children, tiles);
      record.hash = hashOf(bytes);
      const { folder, temporaryPrefix } = this.recipe;
      await writeWhole(join(folder, packPath(pack, record.hash)), bytes, `${temporaryPrefix}${record.hash}.tmp`);
    }
    if (bounds) record.bounds = bounds;
    if (warnings.length > 0) record.warnings = warnings;
    return { record, isReused: false };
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

  private async bakeCoarse({ pack, children }: Job, table: BlockTable) {
    const readers = await Promise.all(childrenOf(pack).map((child, at) => this.tileReader(child, children[at], table)));
    const tiles = tilesOf(pack).map((address) => {
      const four = childrenOf(address).map((child) => readers[quadrantOf(packOf(child))]?.(child));
      const tile = four.some(Boolean) ? coarseTile(four, pack.level, this.recipe, table) : undefined;
      return tile && !isEmpty(tile) ? encodeTile(tile, (voxel) => table.entryOf(voxel)) : undefined;
    });
    return { tiles, bounds: undefined, warnings: undefined };
  }

  private async tileReader(pack: Address, hash: string | undefined, table: BlockTable) {
    if (!hash) return undefined;
    const bytes = await this.readPack(pack, hash);
    if (!bytes) throw new Error(`${packPath(pack, hash)} was changed or removed during the bake. Run it again.`);
    const { tiles } = readHeader(bytes, pack);
    return (address: Address): Tile | undefined => {
      const tile = tileIn(bytes, tiles[slotOf(address)]);
      if (!tile) return undefined;
      const { palette, read } = openTile(tile);
      const own = read(palette.map((entry) => table.voxelOf(entry)));
      return pack.level === 0 ? withStandIns(own, address, table) : own;
    };
  }
}
