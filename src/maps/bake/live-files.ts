// The files of markers and of players, where a bake is asked to write those.

import { dirname, join } from 'node:path';
import { parseJson } from '../../base/text.js';
import { BedrockStore } from '../../minecraft/save/bedrock-store.js';
import { readBedrockPlayers, readSavedPlayers } from '../../minecraft/save/players.js';
import { openSave } from '../../minecraft/save/save.js';
import { type Bounds, contains } from '../../voxels/space.js';
import { readBytes } from '../disk/files.js';
import { asFileInput, type LazyFile, placeOf } from '../disk/lazy-files.js';
import { MARKERS_PATH, PLAYERS_PATH } from '../format/site.js';
import { readMarkers } from '../live/markers.js';
import { isMasked, type Mask } from './mask.js';
import { writeIfChanged } from './own-files.js';

type Warn = (message: string) => void;
const MAX_NAMED_PROBLEMS = 50;

/** Checks a file of markers, and returns its bytes. The page leaves out the same markers that are named here. */
export async function checkMarkers(path: string, warn: Warn): Promise<Uint8Array> {
  const bytes = await readBytes(path);
  const { problems } = readMarkers(bytes, path);
  for (const problem of problems.slice(0, MAX_NAMED_PROBLEMS)) warn(problem);
  if (problems.length > MAX_NAMED_PROBLEMS)
    warn(`So are ${problems.length - MAX_NAMED_PROBLEMS} more markers of ${path}.`);
  return bytes;
}

export function publishMarkers(mapFolder: string, bytes: Uint8Array): Promise<void> {
  return write(join(mapFolder, MARKERS_PATH), bytes);
}

/** Only the players who are on the map are listed: none from another dimension, or from what a box or a mask hides. */
export async function publishPlayers(
  mapFolder: string,
  files: LazyFile[],
  { dimension, box, mask = [] }: { dimension?: string; box?: Bounds; mask?: Mask },
  warn: Warn,
): Promise<void> {
  const save = await openSave(asFileInput(files));
  const { root, files: folder } = save.folder;
  const [{ dimension: shown, store }, names] = [
    save.select({ dimension }),
    await cachedNames(placeOf(files, `${root}level.dat`)),
  ];
  const saved =
    store instanceof BedrockStore ? readBedrockPlayers(store.database, warn) : readSavedPlayers(folder, root, warn);
  const players = (await saved)
    .filter(({ dimension: own, position }) => own === shown && (!box || contains(box, ...position)))
    .filter(({ position: [x, , z] }) => !isMasked(mask, x, z))
    .map(({ uuid, name, position: [x, y, z], yaw, pitch }) => ({
      uuid,
      name: names.get(uuid) ?? name ?? uuid.slice(0, 8),
      foreign: false,
      position: { x, y, z },
      rotation: { pitch, yaw, roll: 0 },
    }));
  await write(join(mapFolder, PLAYERS_PATH), `${JSON.stringify({ players })}\n`);
}

/** A server keeps its players' names beside its world, and the game beside its folder of saves. */
async function cachedNames(levelPlace: string): Promise<Map<string, string>> {
  for (const up of ['..', '../..']) {
    const cache = await readBytes(join(dirname(levelPlace), up, 'usercache.json'))
      .then((bytes) => parseJson(bytes, 'usercache.json'))
      .catch(() => undefined);
    if (Array.isArray(cache))
      return new Map(
        cache.flatMap((entry) => (typeof entry?.name === 'string' ? [[String(entry.uuid), entry.name]] : [])),
      );
  }
  return new Map();
}

function write(place: string, content: Uint8Array | string): Promise<void> {
  return writeIfChanged(place, content, join(dirname(place), `.${process.pid}.`));
}
