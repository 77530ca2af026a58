// The compass, the scale, and the line that says where the view is.

import { byId } from '../ui/dom.js';
import { say } from '../ui/language.js';
import type { MapView } from './views/view.js';
import type { Views } from './views/views.js';

const MAX_SCALE_PIXELS = 110;

export function drawInstruments({ northAngle, focus }: MapView): void {
  byId<HTMLElement>('needle').style.rotate = `${northAngle}rad`;
  // In perspective, the scale holds for the middle of the view.
  const pixelsPerBlock = innerHeight / focus.span;
  const most = Math.max(1, MAX_SCALE_PIXELS / pixelsPerBlock);
  const power = 10 ** Math.floor(Math.log10(most));
  const blocks = [5, 2, 1].find((factor) => factor * power <= most)! * power;
  const scale = byId<HTMLElement>('scale');
  scale.style.width = `${Math.min(2 * MAX_SCALE_PIXELS, blocks * pixelsPerBlock)}px`;
  scale.textContent = `${blocks.toLocaleString(document.documentElement.lang)} ${say('m')}`;
}

export function showCoordinates({ linked, scene }: Views): void {
  const [x, y, z] = (linked === scene ? scene.renderer.camera.position : linked.focus.center).map(Math.floor);
  byId('stats').textContent = linked === scene ? `x ${x} · y ${y} · z ${z}` : `x ${x} · z ${z}`;
}
