import type { Renderer, Settings } from 'voxelight';
import { OrbitControls, type OrbitOptions } from 'voxelight/controls';
import type { SchematicInfo } from 'voxelight/minecraft';
import { frameWorld, openScene, type Scene } from 'voxelight/scene';
import { boundsOfAll, boundsOfCells, middleOf } from '../builds/bounds.js';
import { fetchScene } from './fetch-scene.js';
import { sharedDevice } from './shared-device.js';

export interface ExhibitOptions {
  url: URL;
  packs: URL[];
  /** `lighting` and the next two fields are the values of the element's attributes. */
  lighting: string;
  resolution: string;
  orthographic: boolean;
  /** Ends the loading, and later the exhibit. */
  signal: AbortSignal;
  /** Receives the errors that come after the exhibit has opened. */
  onError: (error: Error) => void;
}

const USUAL_RESOLUTION = 128;
const MODEL_FOV = 35;
const FRAMES_PER_SECOND = 8;
const DEGREES_PER_SECOND = 20;
/** How far one can zoom in on a model and out from it, as factors of the first distance. */
const [NEAREST, FURTHEST] = [0.15, 3];
/** The page shows through, apart from the model's shadow. */
const MODEL_SETTINGS: Partial<Settings> = {
  lighting: 'studio',
  background: [0, 0, 0, 0],
  ground: true,
  shadows: true,
  fog: false,
  temporalAntialias: true,
};

/** One file on one canvas, with its controls and its animation. */
export class Exhibit {
  private state = { isSeen: false, rotates: false, isPaused: false, isStudied: false };
  private study: AbortController | undefined;
  private readonly reducedMotion = matchMedia('(prefers-reduced-motion: reduce)');
  private seconds = 0;

  /** Resolves once the picture is on the canvas. */
  static async open(canvas: HTMLCanvasElement, options: ExhibitOptions): Promise<Exhibit> {
    const { url, lighting, orthographic, signal } = options;
    // Where there is no WebGPU, the file is not even fetched.
    const device = await sharedDevice();
    const { scene, readFile, frames } = await fetchScene(
      url,
      options.packs,
      Number(options.resolution || USUAL_RESOLUTION),
      signal,
    );
    const isModel = !scene.terrain && !scene.save && !scene.camera;
    const settings = { ...(isModel && MODEL_SETTINGS), ...scene.options, ...(lighting && { lighting }) };
    const styled: Scene = { ...scene, orthographic: orthographic || scene.orthographic, options: settings };

    signal.throwIfAborted();
    [canvas.width, canvas.height] = [canvas.clientWidth || 300, canvas.clientHeight || 200];
    const renderer = await openScene(styled, { canvas, device, readFile });
    if (signal.aborted) renderer.destroy();
    // A study that ends with the same signal still has its renderer.
    signal.addEventListener('abort', () => queueMicrotask(() => renderer.destroy()));
    renderer.on('error', options.onError);
    renderer.on('devicelost', () => {
      sharedDevice(renderer.device)
        .then((next) => renderer.setDevice(next))
        .catch(options.onError);
    });

    const { camera, world } = renderer;
    if (frames) {
      world.addProp(frames);
      camera.fov = MODEL_FOV;
      if (orthographic) camera.orthographicHeight = 1;
      frameWorld(camera, world, canvas.width / canvas.height);
    }
    // A landscape fills in while it is on screen.
    if (isModel) await renderer.settled();
    await renderer.capture();
    const controls = new OrbitControls(renderer, { leavesScrolling: true, ...(isModel && aroundModel(renderer)) });
    signal.addEventListener('abort', () => controls.destroy());
    const hasMinecraft = isModel && world.blockTypes().some((voxel) => world.blockOf(voxel)!.name.includes(':'));
    const info = hasMinecraft ? (await import('voxelight/minecraft')).describeSchematic(world) : null;
    return new Exhibit(renderer, controls, info, isModel ? options : undefined);
  }

  private constructor(
    readonly renderer: Renderer,
    private readonly controls: OrbitControls,
    readonly info: SchematicInfo | null,
    /** Only a model can be studied. */
    private readonly ofModel: ExhibitOptions | undefined,
  ) {
    renderer.on('frame', ({ deltaSeconds }) => this.advance(deltaSeconds));
  }

  set(state: Exhibit['state']): void {
    this.state = state;
    if (state.isSeen) this.renderer.start();
    else this.renderer.stop();
    if (state.isStudied === Boolean(this.study) || !this.ofModel) return;
    this.study?.abort();
    this.study = state.isStudied ? new AbortController() : undefined;
    if (this.study) this.openStudy(this.ofModel, this.study.signal).catch(this.ofModel.onError);
  }

  private async openStudy({ url, signal: whileShown }: ExhibitOptions, whileWanted: AbortSignal): Promise<void> {
    const { showStudy } = await import('../builds/study-panel.js');
    const [{ renderer, info }, signal] = [this, AbortSignal.any([whileShown, whileWanted])];
    const box = info ? { min: [0, 0, 0], max: info.size } : boundsOfCells(renderer.world);
    const parent = (renderer.canvas as HTMLCanvasElement).getRootNode() as ShadowRoot;
    const file = url.protocol.startsWith('http') ? url.pathname.replace(/^.*\/|\.\w+$/g, '') : '';
    const name =
      new URLSearchParams(`name=${file.replaceAll('+', '%2B').replaceAll('&', '%26')}`).get('name') || 'Build';
    if (box && !signal.aborted) showStudy(renderer, box, { parent, name, info, signal });
  }

  private advance(deltaSeconds: number): void {
    const { renderer, state } = this;
    const animate = !state.isPaused && !this.reducedMotion.matches;
    if (animate !== renderer.settings.animate) renderer.configure({ animate });
    this.controls.autoRotate = animate && state.rotates ? DEGREES_PER_SECOND : 0;
    if (!animate) return;
    this.seconds += deltaSeconds;
    for (const prop of renderer.world.props)
      prop.frame = Math.floor(this.seconds * FRAMES_PER_SECOND) % prop.frames.length;
  }
}

/** Orbits the point on the camera's line of sight that is nearest to the model's centre, with a limited zoom. */
function aroundModel({ camera, world }: Renderer): OrbitOptions {
  const { position, direction } = camera;
  const bounds = boundsOfAll(world);
  const middle = bounds ? middleOf(bounds) : position;
  const distance = Math.max(
    1,
    direction.reduce((sum, part, axis) => sum + part * (middle[axis] - position[axis]), 0),
  );
  return {
    target: position.map((value, axis) => value + direction[axis] * distance),
    pans: false,
    minDistance: distance * NEAREST,
    maxDistance: distance * FURTHEST,
  };
}
