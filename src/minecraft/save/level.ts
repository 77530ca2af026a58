// level.dat, which says where players start, and in an old save with mods, what its numeric ids mean.

import { isIntegerIn } from '../../base/errors.js';
import { type Vec3, WORLD_LIMIT } from '../../voxels/space.js';
import type { IdNames } from '../game/numeric-ids.js';
import { type LazyFile, readWhole } from '../input/files.js';
import { readNbtFile } from '../nbt/read-nbt.js';
import type { Compound } from '../nbt/tags.js';
import { type Border, borderOf } from './border.js';
import { OVERWORLD } from './layout.js';

export interface Level {
  name?: string;
  /** The seed is rounded to 53 bits, so it serves only to tell worlds apart. */
  seed?: number;
  spawn?: { position: Vec3; dimension: string };
  border?: Border;
  idNames?: IdNames;
  /** The data packs that are on, lowest first, and those that are off. */
  dataPacks?: { enabled: string[]; disabled: string[] };
}

export const MAX_LEVEL_BYTES = 64 * 2 ** 20;
/** Forge for 1.7 lists blocks and items together, and starts a block's name with this. */
const BLOCK_MARK = '\u0001';

export async function readLevel(file: LazyFile): Promise<Level> {
  const root = readNbtFile(await readWhole(file, MAX_LEVEL_BYTES), MAX_LEVEL_BYTES);
  const data = root.compound('Data') ?? root.missing('Data');
  const record = data.compound('spawn');
  const position = record
    ? Array.from(record.integers('pos') ?? [])
    : ['SpawnX', 'SpawnY', 'SpawnZ'].map((key) => data.number(key));
  const isValid = position.length === 3 && position.every((value) => isIntegerIn(value, -WORLD_LIMIT, WORLD_LIMIT));
  const packNames = (key: string): string[] =>
    data
      .compound('DataPacks')
      ?.list(key)
      ?.filter((name) => typeof name === 'string') ?? [];
  return {
    name: data.string('LevelName'),
    seed: data.compound('WorldGenSettings')?.number('seed') ?? data.number('RandomSeed'),
    spawn: isValid ? { position: position as Vec3, dimension: record?.string('dimension') ?? OVERWORLD } : undefined,
    border: borderOf(data.number('BorderCenterX'), data.number('BorderCenterZ'), data.number('BorderSize')),
    idNames: forgeIdNames(root.compound('FML')),
    dataPacks: { enabled: packNames('Enabled'), disabled: packNames('Disabled') },
  };
}

function forgeIdNames(forge: Compound | undefined): IdNames | undefined {
  const registered = forge?.compound('Registries')?.compound('minecraft:blocks')?.compounds('ids');
  const entries =
    registered ?? forge?.compounds('ItemData')?.filter((entry) => entry.string('K')?.startsWith(BLOCK_MARK));
  return (
    entries &&
    new Map(entries.map((entry) => [entry.number('V') ?? -1, entry.string('K')?.replace(BLOCK_MARK, '') ?? '']))
  );
}
