// The page that `voxelight bake` puts beside a map's tiles.

import { Renderer, World } from 'voxelight';
import { describeCamera, noteInAddress, readAddress } from '../ui/address.js';
import { Cameras } from '../ui/cameras.js';
import { byId } from '../ui/dom.js';
import { goTo } from '../ui/go-to.js';
import { showHint } from '../ui/hint.js';
import { keepKeysOnCanvas } from '../ui/keys.js';
import { attempt, showFailure, tellErrors } from '../ui/messages.js';
import { showProgress } from '../ui/progress.js';
import { adaptResolution } from '../ui/resolution.js';
import { findTiles } from './find-tiles.js';

const REMEMBER_MILLISECONDS = 400;

async function showMap(): Promise<void> {
  const canvas = byId<HTMLCanvasElement>('view');
  const address = readAddress();
  const world = new World();
  const [tiles, renderer] = await Promise.all([
    findTiles(),
    Renderer.create({ canvas, world, quality: address.quality }),
  ]);
  const { eye, target, fov, settings } = await tiles.attach(world);
  const { camera } = renderer;
  if (tiles.title) document.title = byId('title').textContent = tiles.title;
  renderer.configure({ animate: renderer.quality !== 'low' && !matchMedia('(prefers-reduced-motion)').matches });
  renderer.configure(settings);
  renderer.configure({ viewDistance: address.distance, timeOfDay: address.time });
  camera.fov = fov ?? camera.fov;

  const { signal } = new AbortController();
  const cameras = new Cameras(renderer, signal);
  cameras.openingView = { eye, target };
  cameras.start(cameras.openingView, address);

  keepKeysOnCanvas();
  showHint();
  wirePlace(renderer, cameras);
  wireTime(renderer);
  tellErrors(renderer);
  showProgress(renderer);
  if (renderer.quality === 'low') adaptResolution(renderer, canvas, signal);
  renderer.start();
  // For the console, and for `waitForSettledFrame`.
  Object.assign(globalThis, { renderer, world });
}

/** Shows where the camera is, keeps that in the page's address, and goes where the visitor asks. */
function wirePlace(renderer: Renderer, cameras: Cameras): void {
  const { camera } = renderer;
  const note = (): void => {
    const [x, y, z] = camera.position.map(Math.floor);
    byId('stats').textContent = `x ${x} · y ${y} · z ${z}`;
    noteInAddress({ mode: cameras.mode, camera: describeCamera(camera) });
  };
  note();
  setInterval(note, REMEMBER_MILLISECONDS);
  byId<HTMLFormElement>('go').onsubmit = (event) => {
    event.preventDefault();
    attempt(() => goTo(byId<HTMLInputElement>('place').value, renderer, cameras));
  };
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

showMap().catch(showFailure);
