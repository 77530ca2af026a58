import { checkFileBytes } from '../../base/byte-reader.js';
import { VoxelightError } from '../../base/errors.js';
import { translate } from '../../voxels/space.js';
import { AIR, type Voxel } from '../../voxels/voxel.js';
import { writeCells } from '../../world/grid/bulk.js';
import { Grid } from '../../world/grid/grid.js';
import { Model } from '../../world/model.js';
import { checkWorld, type World } from '../../world/world.js';
import { type LookOptions, StateBlocks } from '../blocks/state-blocks.js';
import { StateTable } from '../game/state-table.js';
import { about } from '../input/errors.js';
import { readNbtFile } from '../nbt/read-nbt.js';
import { decodeSchematic, type Schematic } from './formats.js';

const MAX_UNPACKED_BYTES = 512 * 2 ** 20;
/** Bedrock Edition's NBT is little-endian. This is how its .mcstructure starts. */
const BEDROCK_START = '\n\0\0\x03\x0e\0format_version';

/**
 * Reads a .schem, a .schematic, a .litematic or a structure's .nbt, as a model of the file's whole box. The model's
 * block types are defined in `world`.
 */
export async function readSchematic(
  input: Uint8Array | ArrayBuffer,
  world: World,
  { packs }: LookOptions = {},
): Promise<Model> {
  checkWorld(world);
  const table = new StateTable();
  const { size, volumes } = decode(checkFileBytes(input), table);

  // A palette may list states that no cell has. Those get no block.
  const isUsed = new Uint8Array(table.states.length);
  for (const { ids } of volumes) for (let cell = 0; cell < ids.length; cell++) isUsed[ids[cell]] = 1;
  const blocks = await StateBlocks.of(world, packs);
  const palette: Voxel[] = await blocks.voxelsOf(
    table.states.map((state, id) => (isUsed[id] ? state : table.states[AIR])),
  );
  blocks.reportUnknown();

  const model = new Model(size);
  for (const { corner, size: max, ids } of volumes) {
    const grid = new Grid();
    writeCells(grid, translate({ min: [0, 0, 0], max }, corner), { palette, indices: ids });
    model.grid.paste(grid, [0, 0, 0]);
  }
  return model;
}

function decode(bytes: Uint8Array, table: StateTable): Schematic {
  if (String.fromCharCode(...bytes.subarray(0, BEDROCK_START.length)) === BEDROCK_START) {
    throw new VoxelightError(
      'unknown-format',
      'This is a Bedrock Edition structure (.mcstructure), and only Java Edition is read.',
    );
  }
  try {
    return decodeSchematic(readNbtFile(bytes, MAX_UNPACKED_BYTES), table);
  } catch (error) {
    throw about('The schematic', error);
  }
}
