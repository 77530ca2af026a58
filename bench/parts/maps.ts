import { World } from 'voxelight';
import { openTiles } from 'voxelight/tiles';
import { drawFrame, type Findings, openRenderer } from '../rig.js';
import { sampleRegions } from './saves.js';

/** in-browser.ts defines these, so only `npm run bench` has these parts. */
declare const bakeSaves: () => Promise<Findings>;
declare const serveWideMap: (() => Promise<{ url: string; byteCount: number }>) | undefined;

export async function bake(): Promise<Findings> {
  return (await sampleRegions()).length > 0 ? bakeSaves() : { figures: {} };
}

/** What a visitor downloads: up to the first frame with land in it, and for the settled opening view. */
export async function map(): Promise<Findings> {
  if (typeof serveWideMap === 'undefined') return { figures: {} };
  const { url, byteCount } = await serveWideMap();
  const figures: Findings['figures'] = { wholeMapMB: byteCount / 1e6 };
  const plainFetch = fetch;
  const downloads: Promise<number>[] = [];
  globalThis.fetch = (...request) => {
    const response = plainFetch(...request);
    downloads.push(response.then(({ headers }) => Number(headers.get('Content-Length'))));
    return response;
  };
  // Requests that are still under way count too.
  const note = async (name: string): Promise<void> => {
    const sizes = await Promise.all(downloads);
    figures[`${name}.requests`] = sizes.length;
    figures[`${name}.kB`] = sizes.reduce((sum, size) => sum + size, 0) / 1000;
  };
  try {
    const renderer = await openRenderer(new World(), { detailDistance: 192, background: null, fog: true });
    const { eye, target } = await (await openTiles(url)).attach(renderer.world);
    renderer.camera.lookAt(eye, target);
    while ((await renderer.stats()).quadsDrawn === 0) await drawFrame(renderer);
    await note('firstPicture');
    await renderer.settled();
    await note('settled');
    renderer.destroy();
    return { figures };
  } finally {
    globalThis.fetch = plainFetch;
  }
}
