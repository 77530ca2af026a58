// Where a save's players were when the game last saved them.

import { utf8 } from '../../base/byte-writer.js';
import { VoxelightError } from '../../base/errors.js';
import type { Vec3 } from '../../voxels/space.js';
import { eachEntity } from '../entities/each-entity.js';
import { about } from '../input/errors.js';
import { type Folder, type LazyFile, readWhole } from '../input/files.js';
import type { Database } from '../leveldb/database.js';
import { readBedrockRoots, readNbtFile } from '../nbt/read-nbt.js';
import type { Compound } from '../nbt/tags.js';
import { BEDROCK_DIMENSIONS, END, NETHER, OVERWORLD } from './layout.js';

export interface SavedPlayer {
  uuid: string;
  /** Only Bukkit's servers keep it in the save. */
  name: string | undefined;
  dimension: string;
  position: Vec3;
  yaw: number;
  pitch: number;
}

const PLAYER_FILE = /^(?:playerdata|players\/data)\/([\da-f]{8}(?:-[\da-f]{4}){3}-[\da-f]{12})\.dat$/i;
const NUMBERED_DIMENSIONS = new Map([
  [0, OVERWORLD],
  [-1, NETHER],
  [1, END],
]);
/** A Bedrock player's position is that of the eyes. */
const EYE_HEIGHT = 1.62;
const MAX_BYTES = 16 * 2 ** 20;

/** The players' files in the save at `root`, by their UUIDs. */
export function playerFilesIn(files: Folder, root: string): Map<string, string> {
  const paths = [...files.keys()].filter((path) => path.startsWith(root)).sort();
  return new Map(
    paths.flatMap((path) => {
      const uuid = PLAYER_FILE.exec(path.slice(root.length))?.[1];
      return uuid ? [[uuid.toLowerCase(), path]] : [];
    }),
  );
}

export async function readSavedPlayers(
  files: Folder,
  root: string,
  warn: (message: string) => void,
): Promise<SavedPlayer[]> {
  const players: SavedPlayer[] = [];
  for (const [uuid, path] of playerFilesIn(files, root)) {
    await readPlayer(uuid, files.get(path)!).then(
      (player) => players.push(player),
      (error: unknown) => warn(error instanceof VoxelightError ? about(path, error).message : (error as Error).message),
    );
  }
  return players;
}

async function readPlayer(uuid: string, file: LazyFile): Promise<SavedPlayer> {
  const root = readNbtFile(await readWhole(file, MAX_BYTES), MAX_BYTES);
  const numbersOf = (key: string): number[] => (root.list(key) ?? []).filter((tag) => Number.isFinite(tag)) as number[];
  const [position, [yaw = 0, pitch = 0], dimension] = [
    numbersOf('Pos'),
    numbersOf('Rotation'),
    root.get('Dimension') ?? 0,
  ];
  if (position.length !== 3) root.missing('Pos');
  return {
    uuid,
    name: root.compound('bukkit')?.string('lastKnownName'),
    dimension:
      typeof dimension === 'string'
        ? dimension
        : (NUMBERED_DIMENSIONS.get(Number(dimension)) ?? `DIM${Number(dimension)}`),
    position: position as Vec3,
    yaw,
    pitch,
  };
}

/** Bedrock Edition keeps its players in its database, without their names. */
export async function readBedrockPlayers(database: Database, warn: (message: string) => void): Promise<SavedPlayer[]> {
  const players: SavedPlayer[] = [];
  for (const { key, value } of [
    ...(await database.find(utf8('~local_player'))),
    ...(await database.find(utf8('player_server_'))),
  ]) {
    const uuid = new TextDecoder().decode(key).replace(/^~|^player_server_/, '');
    const add = (root: Compound): void => {
      const [x, y, z] = root.vector('Pos', 3) ?? root.missing('Pos');
      const [yaw, pitch] = root.vector('Rotation', 2) ?? [0, 0];
      const dimension = BEDROCK_DIMENSIONS[root.number('DimensionId') ?? 0];
      players.push({ uuid, name: undefined, dimension, position: [x, y - EYE_HEIGHT, z], yaw, pitch });
    };
    eachEntity(
      () => readBedrockRoots(value!),
      add,
      (error) => warn(about(`The player ${uuid}`, error).message),
    );
  }
  return players;
}
