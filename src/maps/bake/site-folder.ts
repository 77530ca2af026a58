// The folder that a bake is given: the page, the list of maps, and a folder for each map.

import { existsSync } from 'node:fs';
import { join } from 'node:path';
import {
  type ListedMap,
  type MapName,
  MARKERS_PATH,
  PLAIN_ID,
  PLAYERS_PATH,
  readSite,
  SITE_FORMAT,
  SITE_PATH,
  writeSite,
} from '../format/site.js';
import { hashOf } from './hashes.js';
import { readLedger } from './map-folder.js';
import { readOwn, writeIfChanged } from './own-files.js';

const PAGE_PATH = 'index.html';
/** The last line of our page has the hash of the rest, which shows whether someone has edited it since. */
const PAGE_SEAL = /<!-- voxelight bake ([\da-f]+) -->\s*/;
const EMPTY_LIVE_FILES = { [MARKERS_PATH]: '{}\n', [PLAYERS_PATH]: '{ "players": [] }\n' };

export class SiteFolder {
  /** The ids of the list in their order, if a site file has given those. */
  private order: string[] = [];

  private constructor(
    readonly root: string,
    private maps: ListedMap[],
  ) {}

  /** Refuses a folder in which a bake would overwrite a file that it did not write. */
  static async open(root: string): Promise<SiteFolder> {
    await readOwn(join(root, PAGE_PATH), (text) => PAGE_SEAL.test(text));
    const list = await readOwn(join(root, SITE_PATH), (text) => text.includes(`"${SITE_FORMAT}"`));
    return new SiteFolder(root, list === undefined ? [] : readSite(Buffer.from(list)));
  }

  find(name: MapName): ListedMap | undefined {
    return this.maps.find(({ id }) => id === name.id);
  }

  /** A folder from before there was a list has one map. `dimensionOf` may be able to tell which one. */
  async listOldMap(dimensionOf: (lineage: string) => string | undefined): Promise<void> {
    const lineage =
      this.maps.length + this.order.length === 0 &&
      (await readLedger(this.root)).find((record) => record.lineage)?.lineage;
    const dimension = lineage && dimensionOf(lineage);
    if (dimension) this.maps = [{ id: idOfDimension(dimension), folder: '' }];
  }

  /** Takes all other maps off the list, and returns those. Their files stay until another map gets their folder. */
  keepOnly(ids: string[]): ListedMap[] {
    const others = this.maps.filter(({ id }) => !ids.includes(id));
    this.order = ids;
    this.maps = this.maps.filter(({ id }) => ids.includes(id));
    return others;
  }

  /**
   * A map keeps its folder, and the first one gets the site's own. A map that is of no save has nothing to tell it apart
   * by, so it takes that folder from any other, and gives it up to any other.
   */
  placeOf(name: MapName): ListedMap {
    const own = this.find(name);
    const first = this.maps.find(({ folder }) => folder === '');
    const isFirst = !first || [first.id, name.id].includes(PLAIN_ID);
    return { ...name, folder: own?.folder ?? (isFirst ? '' : `maps/${name.id}/`) };
  }

  add(map: ListedMap): void {
    const at = this.maps.findIndex(({ folder }) => folder === map.folder);
    this.maps[at < 0 ? this.maps.length : at] = map;
    if (this.order.length > 0) this.maps.sort((a, b) => this.order.indexOf(a.id) - this.order.indexOf(b.id));
  }

  /** Writes the page, the list, and the files that the page polls unless something else has made those. */
  async publish(map: ListedMap, page: string, temporaryPrefix: string, warn: (message: string) => void): Promise<void> {
    const write = (path: string, text: string): Promise<void> =>
      writeIfChanged(join(this.root, path), text, temporaryPrefix);
    for (const [path, text] of Object.entries(EMPTY_LIVE_FILES))
      if (!existsSync(join(this.root, map.folder, path))) await write(map.folder + path, text);
    this.add(map);
    await write(SITE_PATH, writeSite(this.maps));
    const before = await readOwn(join(this.root, PAGE_PATH), (text) => PAGE_SEAL.test(text));
    if (before === undefined || PAGE_SEAL.exec(before)![1] === hashOf(before.replace(PAGE_SEAL, '')))
      await write(PAGE_PATH, `${page}<!-- voxelight bake ${hashOf(page)} -->\n`);
    else warn('index.html has been edited, so it is left as it is. Delete it to get the newest viewer.');
  }
}

/** 'minecraft:the_nether' gives 'the_nether', and 'mod:moon' gives 'mod-moon'. */
export function idOfDimension(dimension: string): string {
  const id = dimension
    .replace(/^minecraft:/, '')
    .toLowerCase()
    .replace(/[^a-z\d_-]/g, '-');
  return /^[a-z\d].{0,31}$/.test(id) && id !== PLAIN_ID ? id : hashOf(dimension);
}
