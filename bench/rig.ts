import { Renderer, type RendererOptions, type Stats, type Vec3, World } from 'voxelight';
import { defineStandardBlocks } from 'voxelight/blocks';
import { createRiverlands, RIVERLANDS_VIEW } from 'voxelight/landscape';
import { DEFAULT_SEED } from '../src/apps/ui/address.js';
import { deviceOf } from '../src/gpu/device.js';
import { platform } from './platform.js';
import { millisecondsOf } from './timing.js';

/** The large canvas is for comparisons with three.js, and the small one for our own figures. */
export const [LARGE, SMALL] = [
  [1280, 720],
  [640, 360],
];
export const BACKGROUND = [135, 181, 232];

/** What one part of the benchmark found. Ratios are the peer's cost over ours, so higher is better. */
export interface Findings {
  ratios?: Record<string, number>;
  figures: Record<string, number>;
}

/** A device with the default limits and no optional feature. */
export async function requestPlainDevice(): Promise<GPUDevice> {
  return (await platform.requestAdapter()).requestDevice();
}

/** Our renderer as the comparisons use it: textures and light on, no LOD, and a flat sky, as the peer has. */
export async function openRenderer(
  world: World,
  options: Partial<RendererOptions> = {},
  size = SMALL,
): Promise<Renderer> {
  const canvas = platform.createCanvas(size);
  const renderer = await Renderer.createWith(
    { canvas, world, quality: 'low', background: BACKGROUND, fog: false, detailDistance: Infinity, ...options },
    async () => deviceOf(await platform.requestAdapter()),
  );
  drawAsStartDoes(renderer);
  renderer.on('error', (error) => platform.reportError(error));
  return renderer;
}

/** Draws until the GPU has finished, and returns the milliseconds of JavaScript that it took. */
export async function drawFrame(renderer: Renderer, pose?: [eye: Vec3, target: Vec3]): Promise<number> {
  const mainThread = millisecondsOf(() => {
    if (pose) renderer.camera.lookAt(...pose);
    renderer.render();
  });
  await renderer.device.queue.onSubmittedWorkDone();
  return mainThread;
}

/** A renderer gives back its spare memory a second after a burst of work. */
export async function statsAtRest(renderer: Renderer): Promise<Stats> {
  await new Promise((resolve) => setTimeout(resolve, 1500));
  return renderer.stats();
}

/** The demo's world, at the default limits, with `detailDistance` 192. */
export async function openDemoWorld(options: Partial<RendererOptions> = {}, size = SMALL): Promise<Renderer> {
  const world = new World();
  // The call defines the blocks that the workers use.
  createRiverlands(DEFAULT_SEED, defineStandardBlocks(world), world);
  world.setTerrain(() => platform.startTerrainWorker());
  const device = await requestPlainDevice();
  const renderer = await openRenderer(
    world,
    { device, detailDistance: 192, background: null, fog: true, ...options },
    size,
  );
  renderer.camera.lookAt(...RIVERLANDS_VIEW);
  return renderer;
}

export function closeDemoWorld(renderer: Renderer): void {
  const { world, device } = renderer;
  renderer.destroy();
  world.setSource(null);
  device.destroy();
}

/** With these set explicitly, `render()` uses the effects that build up over frames. */
export function drawAsStartDoes(renderer: Renderer): void {
  const { temporalAntialias, bounceLight, autoExposure } = renderer.settings;
  renderer.configure({ temporalAntialias, bounceLight, autoExposure });
}
