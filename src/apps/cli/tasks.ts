// The command line's work on the GPU. It runs in the browser through `page.ts`, or in Node through `node-host.ts`.

import { type Pixels, type Renderer, World } from 'voxelight';
import { writeWorld } from 'voxelight/formats';
import { pathTrace } from 'voxelight/photo';
import { Profiler, type ProfileReport, type Scenario } from 'voxelight/profiler';
import { buildScene, openScene, type SceneFiles } from 'voxelight/scene';
import { untilAborted } from '../../base/abort.js';
import type { VideoFormat } from '../builds/formats.js';
import type { Input } from './input.js';

/** What a task needs from the place where it runs. */
export interface Workplace {
  scene: Input['scene'];
  files: Required<Pick<SceneFiles, 'readFile' | 'openPath' | 'onWarning'>>;
  device: GPUDevice;
  createCanvas(size: number[]): OffscreenCanvas;
  /** The chunks that have loaded, and those still to come. */
  showLoading(loaded: number, pending: number): void;
  showProgress(fraction: number): void;
  /** Aborted by Ctrl-C. */
  signal: AbortSignal;
}

export interface ProfileRequest {
  scenario: Scenario | undefined;
  frames: number | undefined;
}

export interface TurntableRequest {
  format: VideoFormat;
  frameCount: number;
}

export interface ProfileResult {
  report: ProfileReport;
  trace: string;
}

const MAX_FRAMES = 10_000;

/** Runs some work on a settled scene. An error event rejects the promise, as the picture would be incomplete. */
export async function withScene<Result>(
  place: Workplace,
  work: (renderer: Renderer) => Promise<Result>,
): Promise<Result> {
  const { scene, files, device, signal } = place;
  // Not 'auto', so that the picture does not depend on the machine.
  const options = { quality: 'medium', chunksPerFrame: 128, ...scene.options };
  const renderer = await openScene({ ...scene, options }, { ...files, device, canvas: place.createCanvas(scene.size) });
  try {
    const errors: Error[] = [];
    renderer.on('error', (error) => errors.push(error));
    renderer.on('warning', ({ message }) => files.onWarning(message));
    const stopShowing = renderer.on('progress', ({ loaded, pending }) => place.showLoading(loaded, pending));
    await untilAborted(renderer.settled(), signal);
    signal.throwIfAborted();
    stopShowing();
    const result = await work(renderer);
    if (errors.length > 0) throw errors[0];
    return result;
  } finally {
    renderer.destroy();
  }
}

export function shoot(place: Workplace): Promise<Pixels> {
  return withScene(place, (renderer) => takePicture(renderer, place, (fraction) => place.showProgress(fraction)));
}

export function takePicture(
  renderer: Renderer,
  { scene: { photo } }: Workplace,
  onProgress: (fraction: number) => void,
): Promise<Pixels> {
  return photo ? pathTrace(renderer, { ...photo, onProgress }) : renderer.capture();
}

/** A scene's edits and props, as a world file. */
export async function build({ scene, files, device }: Workplace): Promise<Uint8Array<ArrayBuffer>> {
  const world = new World();
  await buildScene(scene, world, { ...files, device });
  return writeWorld(world);
}

/** Without a scenario, it measures steady frames, and then frames that mesh and light everything again. */
export function profile(place: Workplace, { scenario, frames }: ProfileRequest): Promise<ProfileResult> {
  const { signal, scene } = place;
  return withScene(place, async (renderer) => {
    const profiler = new Profiler(renderer, { frames: MAX_FRAMES });
    // With these set explicitly, `render()` draws as `start()` does.
    const { temporalAntialias, bounceLight, autoExposure } = renderer.settings;
    renderer.configure({ temporalAntialias, bounceLight, autoExposure });
    // A flight loads at the pace that a player gets, and not at that of the first load.
    if (scenario === 'fly' && !('chunksPerFrame' in scene.options)) renderer.configure({ chunksPerFrame: 32 });
    const run = async (name: Scenario, start: number, length: number): Promise<ProfileResult> => {
      const onProgress = (fraction: number): void => place.showProgress(start + fraction * length);
      return { report: await profiler.run(name, { frames, signal, onProgress }), trace: await profiler.trace() };
    };
    if (scenario) return run(scenario, 0, 1);
    const steady = await run('still', 0, 0.5);
    const rebuilt = await run('rebuild', 0.5, 0.5).catch((error: unknown) => {
      if (error !== signal.reason) throw error;
    });
    return rebuilt ? { ...rebuilt, report: { ...rebuilt.report, steady: steady.report } } : steady;
  });
}
