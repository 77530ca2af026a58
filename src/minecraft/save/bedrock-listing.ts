// Lists the regions of a Bedrock world, which a bake needs. The database has no such list, so all of its keys are read.

import { utf8 } from '../../base/byte-writer.js';
import { Recent, remember } from '../../base/recent.js';
import { REGION_SHIFT } from '../anvil/region.js';
import { parseKey, parsePrefix } from '../bedrock/records.js';
import type { Database } from '../leveldb/database.js';
import { comparePrefix, type Entry } from '../leveldb/entries.js';
import type { TableInfo } from '../leveldb/manifest.js';
import type { ListedRegion } from './chunk-store.js';

/** Before a chunk's prefix, this makes the key of its list of entities. */
export const ACTOR_LIST = utf8('digp');

/** The highest sequence number in each region, by 'dimension x z'. */
type Stamps = Map<string, number>;

/** A table never changes, so a watch reads each only once. This many regions take about 60 MB. */
const stampsOfTables = new Recent<string, Promise<Stamps>>(2 ** 19);

export function listRegions(database: Database, dimension: number): Promise<ListedRegion[]> {
  return database.consistently(async () => {
    const { tables, recent } = database;
    const stamps = addStamps(new Map(), recent);
    for (const table of tables)
      for (const [key, stamp] of await stampsOf(database, table))
        stamps.set(key, Math.max(stamp, stamps.get(key) ?? 0));
    return Array.from(stamps).flatMap(([key, stamp]) => {
      const [own, x, z] = key.split(' ').map(Number);
      return own === dimension ? { x, z, stamp } : [];
    });
  });
}

function stampsOf(database: Database, table: TableInfo): Promise<Stamps> {
  const key = [database.folder, table.number, table.byteCount, table.firstKey, table.key].join(' ');
  return remember(stampsOfTables, key, 1, async () => {
    const stamps: Stamps = new Map();
    for await (const entries of database.scan(table)) addStamps(stamps, entries);
    // A damaged table is read again by the next bake, which then gives its warning too.
    if (database.isDamaged(table)) stampsOfTables.delete(key);
    else void stampsOfTables.set(key, Promise.resolve(stamps), stamps.size + 1);
    return stamps;
  });
}

/** A deletion is a change too. */
function addStamps(stamps: Stamps, entries: Entry[]): Stamps {
  for (const { key, sequence } of entries) {
    const isActorList = comparePrefix(key, ACTOR_LIST) === 0;
    const place = isActorList ? parsePrefix(key.subarray(ACTOR_LIST.length)) : parseKey(key);
    if (!place) continue;
    const region = `${place.dimension} ${place.position[0] >> REGION_SHIFT} ${place.position[1] >> REGION_SHIFT}`;
    stamps.set(region, Math.max(sequence, stamps.get(region) ?? 0));
  }
  return stamps;
}
