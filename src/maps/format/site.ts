// The list of the maps that share a page.

import * as v from 'valibot';
import { parseJson } from '../../base/text.js';
import { damaged } from './errors.js';

export const SITE_FORMAT = 'voxelight-site';
/** From the site's folder. The other three are from a map's folder. */
export const SITE_PATH = 'tiles/site.json';
export const TILES_FOLDER = 'tiles/';
export const MARKERS_PATH = 'live/markers.json';
export const PLAYERS_PATH = 'live/players.json';

/** A map's name in links and in paths. */
export const MapId = v.pipe(v.string(), v.regex(/^[a-z\d][a-z\d_-]{0,79}$/));
/** The id of a map that is of no save, and has not been given one. */
export const PLAIN_ID = 'map';

/** A map without a name goes by its id. One with a `dimension` has that after its name. */
export const MapName = v.object({ id: MapId, name: v.optional(v.string()), dimension: v.optional(v.string()) });
export type MapName = v.InferOutput<typeof MapName>;

const Site = v.object({
  format: v.literal(SITE_FORMAT),
  version: v.literal(1),
  /** The page opens on the first. One map has the site's own folder. */
  maps: v.pipe(
    v.array(v.object({ ...MapName.entries, folder: v.pipe(v.string(), v.regex(/^(maps\/[\w-]+\/)?$/)) })),
    v.minLength(1),
  ),
});
export type ListedMap = v.InferOutput<typeof Site>['maps'][number];

export function readSite(bytes: Uint8Array): ListedMap[] {
  const { success, output, issues } = v.safeParse(Site, parseJson(bytes, `The site's ${SITE_PATH}`));
  if (success) return output.maps;
  throw damaged(`in ${SITE_PATH}, ${v.getDotPath(issues[0])} is not valid`);
}

export function writeSite(maps: ListedMap[]): string {
  return `${JSON.stringify(v.parse(Site, { format: SITE_FORMAT, version: 1, maps }), null, 2)}\n`;
}
