import { Renderer, type RendererOptions, type Vec3, type World } from 'voxelight';
import { millisecondsOf } from './timing.js';

export const SIZE = [640, 360];

/** What one part of the benchmark found. Ratios are the peer's cost over ours, so higher is better. */
export interface Findings {
  ratios?: Record<string, number>;
  figures: Record<string, number>;
}

/** Our renderer as the comparisons use it: textures and light on, no LOD, and a flat sky, as the peer has. */
export async function openRenderer(world: World, options: Partial<RendererOptions> = {}): Promise<Renderer> {
  const canvas = Object.assign(document.createElement('canvas'), { width: SIZE[0], height: SIZE[1] });
  const renderer = await Renderer.create({
    canvas,
    world,
    quality: 'low',
    background: [135, 181, 232],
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
