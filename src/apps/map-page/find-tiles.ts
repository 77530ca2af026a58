import type { VoxelightError } from 'voxelight';
import { openTiles, type Tiles } from 'voxelight/tiles';
import { Notice } from '../ui/messages.js';

const [FIRST_PAUSE_MILLISECONDS, LONGEST_PAUSE_MILLISECONDS] = [1000, 15_000];

/** Opens the map beside the page. It keeps trying, and says why, while the host is down or an upload is under way. */
export async function findTiles(): Promise<Tiles> {
  const notice = new Notice();
  for (let pause = FIRST_PAUSE_MILLISECONDS; ; pause = Math.min(LONGEST_PAUSE_MILLISECONDS, pause * 2)) {
    try {
      const tiles = await openBesidePage();
      notice.hide();
      return tiles;
    } catch (error) {
      const { code, message } = error as VoxelightError;
      if (code === 'newer-file' || code === 'invalid-argument') throw error;
      notice.show(`The map has not loaded, and is being tried again. ${message}`);
      await new Promise((resolve) => setTimeout(resolve, pause));
    }
  }
}

/** Some hosts serve `/map/index.html` as `/map`, and others `/map.html`. Only the tiles can tell which it is. */
async function openBesidePage(): Promise<Tiles> {
  const { pathname } = location;
  if (/(\/|\.html?)$/i.test(pathname)) return openTiles('tiles/');
  const inFolder = Object.assign(new URL(location.href), { pathname: `${pathname}/tiles/`, search: '' });
  return openTiles(inFolder).catch((error: VoxelightError) =>
    isAbsent(error) ? openTiles('tiles/').catch(() => Promise.reject(error)) : Promise.reject(error),
  );
}

/** Object stores answer 403 for a missing file. After any other failure, the tiles one folder up may be another map's. */
function isAbsent({ code, message }: VoxelightError): boolean {
  return code === 'unknown-format' || message.includes('answered 403');
}
