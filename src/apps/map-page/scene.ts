// Starts the 3D view, with its sliders for the time and the height.

import { type Box, Renderer, type World } from 'voxelight';
import type { Tiles, TilesView } from 'voxelight/tiles';
import { type Address, noteInAddress } from '../ui/address.js';
import { byId } from '../ui/dom.js';
import { keepKeysOnCanvas } from '../ui/keys.js';
import { tellErrors } from '../ui/messages.js';
import { showProgress } from '../ui/progress.js';
import { adaptResolution } from '../ui/resolution.js';

const EVERYTHING: Box = { min: [-Infinity, -Infinity, -Infinity], max: [Infinity, Infinity, Infinity] };

export function createRenderer(world: World, { quality }: Address): Promise<Renderer> {
  return Renderer.create({ canvas: byId<HTMLCanvasElement>('view'), world, quality });
}

export function setUpRenderer(renderer: Renderer, tiles: Tiles, { fov, settings }: TilesView, address: Address): void {
  renderer.configure({ animate: renderer.quality !== 'low' && !matchMedia('(prefers-reduced-motion)').matches });
  renderer.configure(settings);
  renderer.configure({ viewDistance: address.distance, timeOfDay: address.time });
  renderer.camera.fov = fov ?? renderer.camera.fov;
  keepKeysOnCanvas();
  wireTime(renderer);
  wireCut(renderer, tiles, address);
  tellErrors(renderer);
  showProgress(renderer);
  if (renderer.quality === 'low')
    adaptResolution(renderer, byId<HTMLCanvasElement>('view'), new AbortController().signal);
}

function wireTime(renderer: Renderer): void {
  const slider = byId<HTMLInputElement>('time');
  const showClock = (): void => {
    const minutes = Math.round(renderer.settings.timeOfDay * 60);
    const parts = [Math.floor(minutes / 60), minutes % 60];
    byId('clock').textContent = parts.map((part) => String(part).padStart(2, '0')).join(':');
  };
  slider.valueAsNumber = renderer.settings.timeOfDay;
  slider.oninput = () => (renderer.configure({ timeOfDay: slider.valueAsNumber }), showClock());
  slider.onchange = () => noteInAddress({ time: slider.value });
  showClock();
}

/** The slider's value is the highest y that is shown. At its top end, nothing is cut, also once players have built higher. */
function wireCut(renderer: Renderer, { bounds }: Tiles, { cut }: Address): void {
  const slider = byId<HTMLInputElement>('cut');
  const { min, max } = renderer.settings.clip ?? EVERYTHING;
  const top = bounds.max[1] - 1;
  Object.assign(slider, { min: bounds.min[1], max: top, value: Math.min(top, cut ?? max[1] - 1) });
  const hasSides = [min[0], min[2], max[0], max[2]].some((at) => Math.abs(at) < 2 ** 30);
  slider.oninput = () => {
    const y = slider.valueAsNumber;
    renderer.configure({
      clip: y < top || hasSides ? { min, max: [max[0], y < top ? y + 1 : Infinity, max[2]] } : null,
    });
    byId('height').textContent = `y ≤ ${y}`;
  };
  slider.onchange = () => noteInAddress({ cut: slider.value });
  slider.dispatchEvent(new Event('input'));
}
