import type { Renderer } from 'voxelight';
import { byId } from '../ui/dom.js';
import { showProgress } from '../ui/progress.js';

const REFRESH_MILLISECONDS = 1000;

/** Keeps the statistics line and the loading bar current. */
export function showStatus(renderer: Renderer): void {
  showProgress(renderer);

  const compact = new Intl.NumberFormat('en', { notation: 'compact' });
  let last = { framesDrawn: 0, time: performance.now() };
  const refresh = async (): Promise<void> => {
    const { framesDrawn, chunks, quads, gpuBytes } = await renderer.stats();
    const rate = ((framesDrawn - last.framesDrawn) * 1000) / (performance.now() - last.time);
    last = { framesDrawn, time: performance.now() };
    const memory = `${Math.round(gpuBytes.total / 2 ** 20)} MiB`;
    const parts = [
      rate > 0 ? `${Math.ceil(rate)} fps` : 'at rest',
      `${compact.format(chunks)} chunks`,
      `${compact.format(quads)} quads`,
      memory,
    ];
    byId('stats').textContent = parts.join(' · ');
    setTimeout(keepRefreshing, REFRESH_MILLISECONDS);
  };
  // A refresh fails only once the renderer has stopped for good, which has a message of its own.
  const keepRefreshing = (): void => void refresh().catch(() => {});
  setTimeout(keepRefreshing, REFRESH_MILLISECONDS);
}
