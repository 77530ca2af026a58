// The blocks and biomes of one game chunk, in each of the forms that they have had since 1.2.

import { isIntegerIn, show } from '../../base/errors.js';
import type { Thing } from '../../columns/tile.js';
import { type EntitySettings, withJavaEntity } from '../entities/block-entities.js';
import { eachEntity } from '../entities/each-entity.js';
import { javaThings } from '../entities/things.js';
import { biomeOfNumber, DEFAULT_BIOME } from '../game/biomes.js';
import type { StateTable } from '../game/state-table.js';
import { stateOfEntry } from '../game/states.js';
import { damaged, unfamiliar } from '../input/errors.js';
import { readNibbles, unpackIds } from '../nbt/packed-indices.js';
import type { Compound, LongArray, Tag } from '../nbt/tags.js';
import { changeBlockOf, type GameChunk } from './contents.js';
import { isNumeric, numericSection } from './numeric-section.js';
import { type ChunkPosition, slotOf } from './region.js';
import { Section, SECTION_CELLS } from './section.js';

/** What reading a chunk needs besides its bytes. */
export interface ChunkContext extends EntitySettings {
  table: StateTable;
  idOfNumber: (number: number) => number;
}

/** A section's y is a signed byte. */
export const SECTION_LIMIT = 128;
/** From this data version on, values no longer run on across longs. */
const PADDED_VERSION = 2529;
/**
 * From the step that spawns mobs on, a chunk has all of its blocks. An upgrade to 1.13 or later gives that status to the
 * finished chunks of an older world, and they keep it until a player comes near.
 */
const FINISHED = /^(minecraft:)?(mobs_spawned|spawn|finalized|heightmaps|fullchunk|postprocessed|full)$/;
/** The keys that a section without blocks may have. */
const NOT_BLOCKS = /^Y$|^biomes$|light/i;

/** Up to 1.17, all but the version is inside `Level`. */
export function contentOf(root: Compound): Compound {
  return root.compound('Level') ?? root;
}

/** Only the place within the region counts, as people move a build by renaming its region file. */
export function checkPosition(root: Compound, position: ChunkPosition): void {
  const [x, z] = ['xPos', 'zPos'].map((key) => contentOf(root).number(key));
  if (x !== undefined && z !== undefined && slotOf([x, z]) !== slotOf(position))
    throw damaged(`the region's header points at the data of chunk ${x}, ${z}`);
}

/** Unfinished chunks lie at the rim of explored land, and are empty or bare. */
export function isFinished(root: Compound): boolean {
  const content = contentOf(root);
  // An old world's finished chunk starts again as unfinished when 1.18 has yet to make the ground below it.
  const earlier = content.compound('below_zero_retrogen')?.string('target_status') ?? '';
  return FINISHED.test(content.string('Status') ?? 'full') || FINISHED.test(earlier);
}

/** Since 1.17, a chunk's entities are in another file, of which `readEntityRoot` gives its part. */
export function readGameChunk(root: Compound, context: ChunkContext, readEntityRoot?: () => Compound): GameChunk {
  const { table, idOfNumber } = context;
  const content = contentOf(root);
  const spansLongs = (root.number('DataVersion') ?? 0) < PADDED_VERSION;
  const tags = content.compounds('sections') ?? content.compounds('Sections');
  const mayBeEmpty = !isFinished(root) || (content !== root && content.has('xPos') && !content.has('Blocks'));
  if (!tags && !mayBeEmpty) content.missing('sections');
  const sections: Section[] = [];
  for (const tag of tags ?? []) {
    const section = isNumeric(tag)
      ? numericSection(tag, heightOf(tag), idOfNumber)
      : paletteSection(tag, table, spansLongs);
    if (!section) continue;
    const { y } = section;
    // Of two sections at one height, the later one counts.
    const place = sections.findLastIndex((other) => other.y < y) + 1;
    sections.splice(place, sections.at(place)?.y === y ? 1 : 0, section);
  }
  return {
    sections,
    joins: tags?.some(isNumeric) ? 'numeric' : undefined,
    biomeAt: biomesOf(content, tags ?? []),
    readEntities(onProblem) {
      const version = root.number('DataVersion') ?? 0;
      const things: Thing[] = [];
      eachEntity(
        () => (content.streamedList('block_entities') ?? content.streamedList('TileEntities'))?.items(),
        (entity) => changeBlockOf(entity, sections, table, (state) => withJavaEntity(state, entity, version, context)),
        onProblem,
      );
      eachEntity(
        () => (readEntityRoot?.() ?? content).streamedList('Entities')?.items(),
        (entity) => things.push(...javaThings(entity, version)),
        onProblem,
      );
      return things;
    },
  };
}

function heightOf(section: Compound): number {
  const y = section.number('Y');
  if (!isIntegerIn(y, -SECTION_LIMIT, SECTION_LIMIT - 1)) throw unfamiliar(`a section is at height ${y}`);
  return y;
}

function paletteSection(section: Compound, table: StateTable, spansLongs: boolean): Section | undefined {
  const modern = section.compound('block_states');
  const entries = modern ? (modern.list('palette') ?? modern.missing('palette')) : section.list('Palette');
  if (!entries) {
    const stray = [...section.keys()].find((key) => !NOT_BLOCKS.test(key));
    if (stray !== undefined) throw unfamiliar(`a section has ${show(stray)}, and no palette`);
    return undefined;
  }
  const palette: number[] = [];
  for (const entry of entries) palette.push(table.idOf(stateOfEntry(entry)));
  if (palette.length === 1 && palette[0] === 0) return undefined;
  const longs = modern ? modern.longs('data') : section.longs('BlockStates');
  const y = heightOf(section);
  // A palette of one entry needs no cells.
  if (palette.length === 1) return Section.uniform(y, palette[0]);
  const cells = cellsFor(palette, longs);
  const packing = { count: SECTION_CELLS, minBits: 4, spansLongs: spansLongs && !modern };
  return palette.length <= 16
    ? new Section(y, [...palette], readNibbles(cells, palette, packing), palette)
    : Section.ofIds(y, palette, unpackIds(cells, palette, packing));
}

function cellsFor(palette: unknown[], longs: LongArray | undefined): LongArray {
  if (palette.length > 0 && longs) return longs;
  throw damaged(`a section has a palette of ${palette.length} entries, and no cells for it`);
}

/** A biome is for a column of blocks up to 1.14, and then for 4³ blocks. */
function biomesOf(content: Compound, sections: Compound[]): GameChunk['biomeAt'] {
  const numbers = content.integers('Biomes');
  if (numbers?.length === 256) return (x, _, z) => biomeOfNumber(numbers[x + z * 16]);
  if (numbers?.length) {
    const layerAt = (y: number): number => Math.min(numbers.length / 16 - 1, Math.max(0, y >> 2));
    return (x, y, z) => biomeOfNumber(numbers[(x >> 2) + (z >> 2) * 4 + layerAt(y) * 16]);
  }
  const byHeight = new Map(sections.map((section) => [section.number('Y'), biomeCellsOf(section.compound('biomes'))]));
  return (x, y, z) => {
    const section = byHeight.get(y >> 4);
    const name = section?.names[section.indices?.[(x >> 2) + (z >> 2) * 4 + ((y >> 2) & 3) * 16] ?? 0];
    return typeof name === 'string' ? name.replace('minecraft:', '') : DEFAULT_BIOME;
  };
}

function biomeCellsOf(biomes: Compound | undefined): { names: Tag[]; indices?: Uint16Array } {
  const names = biomes?.list('palette') ?? [];
  if (names.length <= 1) return { names };
  return {
    names,
    indices: unpackIds(cellsFor(names, biomes!.longs('data')), [...names.keys()], {
      count: 64,
      minBits: 1,
      spansLongs: false,
    }),
  };
}
