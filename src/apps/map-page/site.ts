// Finds the maps beside the page.

import { VoxelightError } from 'voxelight';
import { download, HostError, USUAL_TIMEOUT_SECONDS } from '../../base/download.js';
import type { Manifest } from '../../maps/format/manifest.js';
import { type ListedMap, PLAIN_ID, readSite, SITE_PATH, TILES_FOLDER } from '../../maps/format/site.js';
import { Host } from '../../maps/source/host.js';
import { fetchManifest } from '../../maps/source/tiles.js';
import { loadAddress } from '../ui/address.js';
import { byId, element } from '../ui/dom.js';
import { say } from '../ui/language.js';
import { Notice, tell } from '../ui/messages.js';

const [FIRST_PAUSE_MILLISECONDS, LONGEST_PAUSE_MILLISECONDS] = [1000, 15_000];
const DIMENSION_NAMES = new Map([
  ['overworld', 'Overworld'],
  ['the_nether', 'Nether'],
  ['the_end', 'The End'],
]);

export interface Site {
  /** The folder of the page, and that of the shown map. */
  root: URL;
  folder: URL;
  maps: ListedMap[];
  map: ListedMap;
  manifest: Manifest;
}

/** Keeps trying, and says why, while the host is down or an upload is under way. */
export async function patiently<Result>(work: () => Promise<Result>): Promise<Result> {
  const notice = new Notice();
  for (let pause = FIRST_PAUSE_MILLISECONDS; ; pause = Math.min(LONGEST_PAUSE_MILLISECONDS, pause * 2)) {
    try {
      const result = await work();
      notice.hide();
      return result;
    } catch (error) {
      const { code, message } = error as VoxelightError;
      if (code === 'newer-file' || code === 'invalid-argument') throw error;
      notice.show(`${say('The map has not loaded, and is being tried again.')} ${message}`);
      await new Promise((resolve) => setTimeout(resolve, pause));
    }
  }
}

/** Some hosts serve `/map/index.html` as `/map`, and others `/map.html`. Only the tiles can tell which it is. */
export async function findSite(id: string | undefined): Promise<Site> {
  const { pathname, protocol } = location;
  if (protocol === 'file:')
    throw new VoxelightError(
      'invalid-argument',
      'A map cannot be read from the disk. Run "voxelight serve" on its folder.',
    );
  const beside = new URL('.', document.baseURI);
  if (/(\/|\.html?)$/i.test(pathname)) return openSite(beside, id);
  const inFolder = Object.assign(new URL(location.href), { pathname: `${pathname}/`, search: '', hash: '' });
  return openSite(inFolder, id).catch((error: VoxelightError) =>
    isAbsent(error) ? openSite(beside, id).catch(() => Promise.reject(error)) : Promise.reject(error),
  );
}

async function openSite(root: URL, id: string | undefined): Promise<Site> {
  const manifestIn = (folder: URL): Promise<Manifest> =>
    fetchManifest(new Host(new URL(TILES_FOLDER, folder), USUAL_TIMEOUT_SECONDS));
  const listing = listMaps(root);
  listing.catch(() => {});
  const [first, maps] = [await manifestIn(root), await listing];
  const map = maps.find((other) => other.id === id) ?? maps[0];
  const folder = new URL(map.folder, root);
  const manifest = map.folder ? await manifestIn(folder) : first;
  if (id !== undefined && id !== map.id) tell('The map of this link is no longer here.');
  return { root, folder, maps, map, manifest };
}

/** A folder from before there was a list has one map. */
async function listMaps(root: URL): Promise<ListedMap[]> {
  try {
    return readSite((await download(new URL(SITE_PATH, root), USUAL_TIMEOUT_SECONDS, { cache: 'no-cache' })).bytes);
  } catch (error) {
    if (error instanceof HostError && (error.isMissing || error.status === 403)) return [{ id: PLAIN_ID, folder: '' }];
    throw error;
  }
}

/** Object stores answer 403 for a missing file. After any other failure, the tiles one folder up may be another map's. */
function isAbsent({ code, message }: VoxelightError): boolean {
  return code === 'unknown-format' || message.includes('answered 403');
}

export function showSwitcher({ maps, map }: Site): void {
  const select = byId<HTMLSelectElement>('maps');
  select.append(
    ...maps.map((other) => element('option', { value: other.id, selected: other === map }, labelOf(other))),
  );
  select.parentElement!.hidden = maps.length < 2;
  select.onchange = () => loadAddress({ map: select.value, camera: null, at: null, span: null, cut: null });
}

function labelOf({ id, name, dimension }: ListedMap): string {
  const ofDimension = (text: string): string => say(DIMENSION_NAMES.get(text.replace('minecraft:', '')) ?? text);
  return dimension === undefined ? (name ?? ofDimension(id)) : `${name}: ${ofDimension(dimension)}`;
}
