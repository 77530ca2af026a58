import type { Renderer } from 'voxelight';
import { byId } from './dom.js';

/** Keeps the loading bar current. */
export function showProgress(renderer: Renderer): void {
  const bar = byId('progress');
  renderer.on('progress', ({ loaded, pending }) => {
    const done = pending === 0 ? 1 : loaded / (loaded + pending);
    bar.style.setProperty('--done', String(done));
    bar.ariaValueNow = String(Math.floor(done * 100));
  });
}
