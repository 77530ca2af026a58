import { FULL_ROW } from '../../base/bits.js';
import { type Mixtures, otherOf } from '../../columns/mixtures.js';
import type { Chunk } from '../../voxels/chunk.js';
import { type Bounds, CHUNK_MASK, CHUNK_SHIFT, CHUNK_SIZE, rowIndex } from '../../voxels/space.js';
import { AIR, type Voxel } from '../../voxels/voxel.js';
import { Kind, TRANSLUCENT_KINDS } from '../../world/block-types/block-type.js';
import type { Blocks } from '../../world/block-types/blocks.js';
import type { Block } from '../../world/block-types/definition.js';
import { boundsWithin } from '../../world/grid/grid.js';
import type { Materials } from '../materials/materials.js';

/** The facts about a chunk that let the CPU skip GPU work which would have no effect. */
export interface ChunkSummary {
  /** A bit for each `Kind` of voxel in the chunk. */
  readonly kinds: number;
  /** Every cell is opaque. */
  readonly isSolid: boolean;
  readonly hasRipples: boolean;
  readonly hasLamps: boolean;
  /** The blocks in it that name a material. */
  readonly withMaterials: readonly Block[];
  /** The height of the chunk's top in cells, or 0 if that is not level and opaque. Undefined if it is nearly empty. */
  readonly levelTop: number | undefined;
  /** The remaining fields are for full detail only, apart from the tints. */
  readonly hasLiquid: boolean;
  /** Whether any voxel is translucent, and no liquid. */
  readonly hasGlass: boolean;
  /** A bit for each direction in which some shape has a full face. */
  readonly fullSides: number;
  /** A bit for each named tint that the chunk uses. */
  readonly tints: number;
  readonly sources: Sources | undefined;
}

/** The box, within a chunk, around the cells that give light. */
interface Sources extends Bounds {
  /** A word for each z, with a bit for each y whose row has such a cell. */
  readonly rows: Int32Array<ArrayBuffer>;
}

/** From this LOD on, ripples are too small to see. */
const FIRST_STILL_LOD = 3;

const LEVEL_PROBES = [2, 6, 11, 15, 20, 24, 29];

export function summarize(chunk: Chunk, lod: number, materials: Materials, mixtures?: Mixtures): ChunkSummary {
  const { blocks } = materials;
  const voxels = chunk.voxels();
  const anyOf = (bitsOf: (voxel: Voxel) => number): number => voxels.reduce((bits, voxel) => bits | bitsOf(voxel), 0);
  const kinds = anyOf((voxel) =>
    lod > 0 ? 1 << blocks.coarseKindOf(voxel) : (blocks.typeOf(voxel)?.kinds ?? 1 << blocks.kindOf(voxel)),
  );
  const liquids = voxels.flatMap((voxel) => blocks.get(blocks.typeOf(voxel)?.liquid ?? AIR) ?? []);
  const isGlass = (voxel: Voxel): boolean =>
    ((1 << blocks.kindOf(voxel)) & TRANSLUCENT_KINDS) !== 0 && !blocks.get(voxel)?.liquid;
  const withTintsOf = (tints: number, mixture: number): number =>
    mixture === 0 ? tints : tints | materials.tintMaskOf(otherOf(mixture));
  const lamps = new Set(voxels.filter((voxel) => blocks.emitsLight(voxel)));
  return {
    kinds,
    isSolid: kinds === 1 << Kind.opaque && !chunk.hasAir,
    hasRipples: lod < FIRST_STILL_LOD && liquids.some(({ surface }) => surface === 'translucent'),
    hasLamps: lamps.size > 0,
    withMaterials: blocksWithMaterials(voxels, blocks),
    levelTop: levelTopOf(chunk, blocks),
    hasLiquid: lod === 0 && liquids.length > 0,
    hasGlass: lod === 0 && (kinds & TRANSLUCENT_KINDS) !== 0 && voxels.some(isGlass),
    fullSides: lod === 0 ? anyOf((voxel) => blocks.typeOf(voxel)?.fullSides ?? 0) : 0,
    tints: anyOf((voxel) => materials.tintMaskOf(voxel)) | (mixtures?.reduce(withTintsOf, 0) ?? 0),
    sources: lod === 0 && lamps.size > 0 ? findSources(chunk, lamps) : undefined,
  };
}

export function blocksWithMaterials(voxels: Voxel[], blocks: Blocks): Block[] {
  return voxels.flatMap((voxel) => (blocks.get(voxel)?.material ? blocks.get(voxel)! : []));
}

/** Columns along a diagonal are probed. Plants do not count, as coarse LODs have none. */
function levelTopOf(chunk: Chunk, blocks: Blocks): number | undefined {
  const tops = LEVEL_PROBES.flatMap((x) => {
    const z = (x * 5) & CHUNK_MASK;
    let y = CHUNK_MASK;
    while (y >= 0 && ((chunk.filledCells(rowIndex(y, z)) >>> x) & 1) === 0) y--;
    while (y >= 0 && blocks.coarseVoxelOf(chunk.get(x, y, z)) === AIR) y--;
    if (y < 0) return [];
    return blocks.kindOf(chunk.get(x, y, z)) === Kind.opaque ? y + 1 : 0;
  }).sort((a, b) => a - b);
  const median = tops.at(tops.length >> 1);
  return tops.filter((top) => top === median).length >= tops.length * 0.7 ? median : 0;
}

function findSources(chunk: Chunk, lamps: ReadonlySet<Voxel>): Sources {
  const rows = new Int32Array(CHUNK_SIZE);
  const bounds = boundsWithin((row) => {
    const cells = cellsAmong(chunk, row, lamps);
    if (cells !== 0) rows[row & CHUNK_MASK] |= 1 << (row >> CHUNK_SHIFT);
    return cells;
  })!;
  return { ...bounds, rows };
}

export function cellsAmong(chunk: Chunk, row: number, voxels: ReadonlySet<Voxel>): number {
  let found = 0;
  chunk.forEachValue(row, FULL_ROW, (voxel, cells) => {
    if (voxels.has(voxel)) found |= cells;
  });
  return found;
}

export function hasShapes(chunk: ChunkSummary | undefined): boolean {
  return (chunk?.kinds ?? 0) >= 1 << Kind.cutoutShape;
}
