import type { Thing } from '../../columns/tile.js';
import { changeBlockOf, type GameChunk } from '../anvil/contents.js';
import type { ChunkContext } from '../anvil/game-chunk.js';
import { eachEntity } from '../entities/each-entity.js';
import { readBedrockRoots } from '../nbt/read-nbt.js';
import type { Compound } from '../nbt/tags.js';
import { biomesOf } from './biomes.js';
import { bedrockThing, withBedrockEntity } from './entities.js';
import { splitRecords, Tag } from './records.js';
import { oldChunk, readSubchunk } from './subchunk.js';

const FINISHED = 2;

/** Undefined for an unfinished chunk, unless those are wanted. */
export function readBedrockChunk(
  bytes: Uint8Array,
  context: ChunkContext,
  showsUnfinished: boolean,
): GameChunk | undefined {
  const { table } = context;
  const records = splitRecords(bytes);
  const tagged = (wanted: number) => records.filter(({ tag }) => tag === wanted);
  if (!showsUnfinished && (tagged(Tag.progress).at(0)?.bytes[0] ?? FINISHED) < FINISHED) return undefined;
  if (tagged(Tag.oldTerrain).length > 0 && tagged(Tag.subchunk).length === 0) throw oldChunk('1.0');
  const sections = tagged(Tag.subchunk)
    .sort((a, b) => a.y - b.y)
    .flatMap((record) => readSubchunk(record.bytes, record.y, table) ?? []);
  return {
    sections,
    joins: 'bedrock',
    biomeAt: biomesOf(records, tagged(Tag.biomes).at(0)?.y ?? 0),
    readEntities(onProblem) {
      const things: Thing[] = [];
      const each = (tag: number, visit: (entity: Compound) => void): void => {
        for (const record of tagged(tag)) eachEntity(() => readBedrockRoots(record.bytes), visit, onProblem);
      };
      each(Tag.blockEntities, (entity) =>
        changeBlockOf(entity, sections, table, (state) => withBedrockEntity(state, entity, context)),
      );
      each(Tag.entities, (entity) => things.push(...[bedrockThing(entity) ?? []].flat()));
      return things;
    },
  };
}
