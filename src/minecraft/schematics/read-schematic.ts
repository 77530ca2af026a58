import { checkFileBytes } from '../../base/byte-reader.js';
import type { VoxelightError } from '../../base/errors.js';
import { translate, type Vec3 } from '../../voxels/space.js';
import { AIR, type Voxel } from '../../voxels/voxel.js';
import { writeCells } from '../../world/grid/bulk.js';
import { Grid } from '../../world/grid/grid.js';
import { Model } from '../../world/model.js';
import { checkWorld, type World } from '../../world/world.js';
import { type LookOptions, StateBlocks } from '../blocks/state-blocks.js';
import { StateTable } from '../game/state-table.js';
import { about } from '../input/errors.js';
import { readNbtFile } from '../nbt/read-nbt.js';
import { addEntities } from './add-entities.js';
import { decodeSchematic } from './formats.js';
import { decodeMcstructure, isMcstructure } from './mcstructure.js';
import type { Schematic } from './schematic.js';

const MAX_UNPACKED_BYTES = 512 * 2 ** 20;

/** What a schematic says of itself. */
export interface SchematicInfo {
  name: string | null;
  author: string | null;
  size: Vec3;
  /** A litematic's regions, in the model's cells. */
  regions: { name: string; min: Vec3; max: Vec3 }[];
}

const infos = new WeakMap<Model | World, SchematicInfo>();

/** For a model from `readSchematic`, or for the last one that was read into a world. Otherwise null. */
export function describeSchematic(source: Model | World): SchematicInfo | null {
  return structuredClone(infos.get(source) ?? null);
}

/**
 * Reads a .schem, a .schematic, a .litematic, a structure's .nbt or a .mcstructure, as a model of the file's whole box. The
 * model's block types are defined in `world`.
 */
export async function readSchematic(
  input: Uint8Array | ArrayBuffer,
  world: World,
  { packs }: LookOptions = {},
): Promise<Model> {
  checkWorld(world);
  const table = new StateTable();
  const schematic = decode(checkFileBytes(input), table);
  const { size, volumes, name = null, author = null, version } = schematic;
  let problem: VoxelightError | undefined;
  const things = addEntities(schematic, table, (error) => (problem ??= error));
  if (problem) world.warn(about("Some of the schematic's entities", problem));

  // A palette may list states that no cell has. Those get no block.
  const isUsed = new Uint8Array(table.states.length);
  for (const { ids } of volumes) for (let cell = 0; cell < ids.length; cell++) isUsed[ids[cell]] = 1;
  const blocks = await StateBlocks.of(world, packs);
  const palette: Voxel[] = await blocks.voxelsOf(
    table.states.map((state, id) => (isUsed[id] ? state : table.states[AIR])),
  );
  const model = new Model(size);
  model.props = await blocks.propsOf(things);
  blocks.versions.add(version ?? 0);
  blocks.reportUnknown();

  for (const { corner, size: max, ids } of volumes) {
    const grid = new Grid();
    writeCells(grid, translate({ min: [0, 0, 0], max }, corner), { palette, indices: ids });
    model.grid.paste(grid, [0, 0, 0]);
  }
  const regions = volumes.flatMap((volume) =>
    volume.name === undefined
      ? []
      : { name: volume.name, ...translate({ min: [0, 0, 0], max: volume.size }, volume.corner) },
  );
  for (const source of [model, world]) infos.set(source, { name, author, size, regions });
  return model;
}

function decode(bytes: Uint8Array, table: StateTable): Schematic {
  try {
    return isMcstructure(bytes)
      ? decodeMcstructure(bytes, table)
      : decodeSchematic(readNbtFile(bytes, MAX_UNPACKED_BYTES), table);
  } catch (error) {
    throw about('The schematic', error);
  }
}
