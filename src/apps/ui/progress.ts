import type { Renderer } from 'voxelight';
import { byId } from './dom.js';

/** While chunks keep failing, the bar stops here. */
const STALLED = 0.9;

/** Keeps the loading bar current. */
export function showProgress(renderer: Renderer): void {
  const bar = byId('progress');
  let share = 0;
  renderer.on('progress', ({ loaded, pending }) => (share = pending === 0 ? 1 : loaded / (loaded + pending)));
  renderer.on('frame', () => {
    const done = renderer.world.sourceError ? Math.min(share, STALLED) : share;
    const percent = String(Math.floor(done * 100));
    if (percent === bar.ariaValueNow) return;
    bar.style.setProperty('--done', String(done));
    bar.ariaValueNow = percent;
  });
}
