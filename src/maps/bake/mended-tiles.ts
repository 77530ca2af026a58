import { emptyColumns, topOf } from '../../columns/columns.js';
import { buildColumns } from '../../columns/edit-columns.js';
import { BIOME_SIDE, type Tile } from '../../columns/tile.js';
import { GAME_CHUNK_SHIFT, slotOf } from '../../minecraft/anvil/region.js';
import { CHUNK_SIZE, NO_HEIGHT } from '../../voxels/space.js';
import type { Address } from '../format/address.js';
import type { TileReader } from './leaf-pack.js';

/** Reads the tiles of a pack of level 0, with the published columns in place of each game chunk that was unreadable. */
export class MendedTiles {
  /** Game chunks by their slots in the region: those that the published pack had blocks for. */
  readonly kept = new Set<number>();

  constructor(
    private readonly unreadable: Set<number>,
    private readonly readFresh: TileReader,
    private readonly readPublished: TileReader,
  ) {}

  readonly read: TileReader = async (address) => {
    const [fresh, published] = [await this.readFresh(address), await this.readPublished(address)];
    if (!published) return fresh;
    const { columns, biomes }: Tile = fresh ?? { columns: emptyColumns(), biomes: [] };
    const mended = buildColumns((builder, column) => {
      const slot = slotUnder(address, column, CHUNK_SIZE);
      const source = this.unreadable.has(slot) ? published.columns : columns;
      if (source !== columns && topOf(source, column) !== NO_HEIGHT) this.kept.add(slot);
      builder.copyUpTo(source, column, topOf(source, column));
    });
    return {
      ...fresh,
      columns: mended,
      things: [
        ...(fresh?.things ?? []),
        ...(published.things ?? []).filter(({ position: [x, , z] }) =>
          this.unreadable.has(slotOf([x >> GAME_CHUNK_SHIFT, z >> GAME_CHUNK_SHIFT])),
        ),
      ],
      biomes: Array.from({ length: BIOME_SIDE ** 2 }, (_, square) =>
        this.unreadable.has(slotUnder(address, square, BIOME_SIDE)) ? published.biomes[square] : biomes[square],
      ),
    };
  };
}

/** The slot of the game chunk under one square of a tile that is `side` squares wide. */
function slotUnder(tile: Address, square: number, side: number): number {
  const gameChunkAt = (origin: number, within: number): number =>
    (origin * CHUNK_SIZE + (within * CHUNK_SIZE) / side) >> GAME_CHUNK_SHIFT;
  return slotOf([gameChunkAt(tile.x, square % side), gameChunkAt(tile.z, Math.floor(square / side))]);
}
