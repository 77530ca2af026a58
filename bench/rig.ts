import { Renderer, type RendererOptions, type Vec3, type World } from 'voxelight';
import { millisecondsOf } from './timing.js';

/** Beside three.js, and for our own figures. */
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

/** Our renderer as the comparisons use it: textures and light on, no LOD, and a flat sky, as the peer has. */
export async function openRenderer(
  world: World,
  options: Partial<RendererOptions> = {},
  [width, height] = SMALL,
): Promise<Renderer> {
  const canvas = Object.assign(document.createElement('canvas'), { width, height });
  const renderer = await Renderer.create({
    canvas,
    world,
    quality: 'low',
    background: BACKGROUND,
    fog: false,
    detailDistance: Infinity,
    ...options,
  });
  renderer.on('error', (error) => reportError(error));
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
