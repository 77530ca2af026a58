import type { VoxelightError } from '../../base/errors.js';
import type { Thing } from '../../columns/tile.js';
import { contains, type Vec3, vec3 } from '../../voxels/space.js';
import { bedrockThing, withBedrockEntity } from '../bedrock/entities.js';
import { withJavaEntity } from '../entities/block-entities.js';
import { eachEntity } from '../entities/each-entity.js';
import { javaThings } from '../entities/things.js';
import { MAX_BLOCKS_WITH_DATA } from '../game/block-data.js';
import { FLATTENED_VERSION } from '../game/old-states.js';
import type { StateTable } from '../game/state-table.js';
import { splitData } from '../game/states.js';
import { oversized } from '../input/errors.js';
import type { Compound } from '../nbt/tags.js';
import type { EntityList, Schematic } from './schematic.js';

const MAX_DATA_CHARACTERS = 64 * 2 ** 20;
const MAX_THINGS = 2 ** 16;
/** A painting's middle may lie this far outside the box. */
const MARGIN = 8;

/** Adds a schematic's block entities to its cells, and returns its still things. */
export function addEntities(
  schematic: Schematic,
  table: StateTable,
  onProblem: (error: VoxelightError) => void,
): Thing[] {
  const { isBedrock, version = FLATTENED_VERSION } = schematic;
  const [things, stateCount, settings] = [[] as Thing[], table.states.length, { keepsEntities: true }];
  let characterCount = 0;
  for (const { corner, size, ids, blockEntities, entities } of schematic.volumes) {
    const each = (source: EntityList, margin: number, visit: (position: Vec3, entity: Compound) => void): void => {
      const box = { min: vec3(() => -margin), max: vec3((axis) => size[axis] + margin) };
      const visitItem = (item: Compound): void => {
        const [position, entity] = source.place(item);
        if (position && entity && contains(box, ...(position as Vec3))) visit(position as Vec3, entity);
      };
      eachEntity(() => source.list?.items(), visitItem, onProblem);
    };
    each(blockEntities, 0, ([x, y, z], entity) => {
      const cell = x + size[0] * (z + size[2] * y);
      if (!ids[cell] || entity.size === 0) return;
      if (table.states.length - stateCount >= MAX_BLOCKS_WITH_DATA || characterCount > MAX_DATA_CHARACTERS)
        throw oversized(`there are more than ${MAX_BLOCKS_WITH_DATA} different ones, or they hold more than 48 MiB`);
      const [[state], before] = [splitData(table.states[ids[cell]]), table.states.length];
      ids[cell] = table.idOf(
        isBedrock ? withBedrockEntity(state, entity, settings) : withJavaEntity(state, entity, version, settings),
      );
      characterCount += table.states[before]?.length ?? 0;
    });
    each(entities, MARGIN, (within, entity) => {
      if (things.length >= MAX_THINGS)
        throw oversized(`there are more than ${MAX_THINGS} frames, paintings and the like`);
      const position = vec3((axis) => within[axis] + corner[axis]);
      things.push(
        ...(isBedrock ? [bedrockThing(entity, position) ?? []].flat() : javaThings(entity, version, position)),
      );
    });
  }
  return things;
}
