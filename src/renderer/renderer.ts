import { checkNumber, messageOf, show, VoxelightError } from '../errors.js';
import { Emitter } from '../events.js';
import type { Commands } from '../gpu/commands.js';
import { isSoftwareAdapter, requestDevice } from '../gpu/device.js';
import type { Viewpoint } from '../terrain/ring-node.js';
import type { Mesh } from '../world/mesh.js';
import { type Box, checkBox } from '../world/space.js';
import { World } from '../world.js';
import { Camera } from './camera.js';
import { type Canvas, CanvasSurface } from './canvas-surface.js';
import { Engine } from './engine.js';
import { FrameLoop } from './frame-loop.js';
import type { Streaming } from './residency.js';
import {
  changeSettings,
  checkBoolean,
  checkChoice,
  DEFAULT_SETTINGS,
  DETAIL_WITHOUT_TERRAIN,
  QUALITIES,
  type Quality,
  type Settings,
} from './settings.js';
import type { Stats } from './stats.js';

export interface RendererOptions extends Partial<Settings> {
  canvas: Canvas;
  world: World;
  /** Defaults for the rest. 'auto' is 'low' on a software adapter and 'medium' elsewhere. */
  quality?: Quality | 'auto';
  /** 4× multisampling. */
  antialias?: boolean;
  /** The bytes of GPU memory past which voxels, quads and light stop growing. */
  memoryBudget?: number;
  /** The caller's own device. `destroy()` leaves it alive. */
  device?: GPUDevice;
}

export interface RendererEvents {
  /** Something failed in the background. With no listener, it goes to the console. */
  error: VoxelightError;
  /** Under `start()`, before each frame that might be drawn: the place for game logic. */
  frame: { deltaSeconds: number };
  /** Chunks on screen, and those still to come. `pending` grows as coarse ones arrive, and is 0 when all is loaded. */
  progress: { loaded: number; pending: number };
}

/** Draws a world on a canvas. */
export class Renderer {
  readonly camera = new Camera();
  /** The seconds that animations have run. Only `start()` advances it, so captures repeat exactly. */
  time = 0;
  /** @internal */
  engine!: Engine;
  private readonly events = new Emitter<RendererEvents>(['error', 'frame', 'progress']);
  private readonly loop = new FrameLoop((seconds) => this.tick(seconds));
  private readonly surface: CanvasSurface;
  private readonly lifetime = new AbortController();
  private currentSettings: Readonly<Settings>;
  /** What the picture on the canvas was drawn from, or undefined if it is known to be out of date. */
  private drawnState: unknown[] | undefined;
  private framesDrawn = 0;
  private lastErrorMessage = '';
  private lastProgress = { loaded: 0, pending: 0 };
  private viewpoint: Viewpoint = this.camera;

  static async create(options: RendererOptions): Promise<Renderer> {
    const { canvas, world, quality = 'auto', antialias, memoryBudget, device: given, ...changes } = options ?? {};
    if (typeof canvas?.getContext !== 'function') {
      throw new VoxelightError('invalid-argument', `canvas must be a canvas, not ${show(canvas)}.`);
    }
    if (!(world instanceof World)) {
      throw new VoxelightError('invalid-argument', `world must be a World, not ${show(world)}.`);
    }
    checkChoice('quality', quality, ['auto', ...Object.keys(QUALITIES)]);
    if (antialias !== undefined) checkBoolean('antialias', antialias);
    if (memoryBudget !== undefined) checkNumber('memoryBudget', memoryBudget, 2 ** 20, Infinity);
    const settings = changeSettings(DEFAULT_SETTINGS, changes);

    const device = given ?? (await requestDevice());
    const chosen = quality !== 'auto' ? quality : isSoftwareAdapter(device) ? 'low' : 'medium';
    let renderer: Renderer | undefined;
    try {
      renderer = new Renderer(canvas, world, chosen, settings, !given);
      await renderer.attach(device, antialias ?? QUALITIES[chosen].antialias, memoryBudget);
      return renderer;
    } catch (error) {
      renderer?.surface.destroy();
      if (!given) device.destroy();
      throw error;
    }
  }

  private constructor(
    readonly canvas: Canvas,
    readonly world: World,
    /** What 'auto' came to. */
    readonly quality: Quality,
    settings: Settings,
    private readonly ownsDevice: boolean,
  ) {
    this.currentSettings = settings;
    this.surface = new CanvasSurface(canvas);
  }

  get device(): GPUDevice {
    return this.engine.gpu.device;
  }

  get settings(): Readonly<Settings> {
    return this.currentSettings;
  }

  /** Changes some settings, from the next frame on. If one is invalid, none changes. */
  configure(changes: Partial<Settings>): void {
    this.currentSettings = changeSettings(this.currentSettings, changes);
  }

  /** Returns a function that unsubscribes. */
  on<Name extends keyof RendererEvents>(name: Name, listener: (event: RendererEvents[Name]) => void): () => void {
    return this.events.on(name, listener);
  }

  /** Draws whenever something has changed, until `stop()`. */
  start(): void {
    this.lifetime.signal.throwIfAborted();
    this.loop.start();
  }

  stop(): void {
    this.loop.stop();
  }

  /** Submits one frame, with every edit made so far. */
  render(): void {
    this.update();
    this.draw(() => {});
  }

  /** Drives the work until everything in range is loaded, meshed and lit. */
  async settled(): Promise<void> {
    do {
      this.update(true);
      await this.whileAlive(this.engine.gpu.idle());
      await this.whileAlive(Promise.resolve(this.engine.residency.nextArrival()));
    } while (
      this.engine.hasWork(this.streaming(true)) ||
      this.engine.gpu.pendingCount > 0 ||
      this.lastProgress.pending > 0
    );
  }

  /** Draws a frame and returns its pixels. */
  async capture(): Promise<ImageData> {
    this.update();
    const image = this.draw((commands) => this.surface.read(commands));
    if (!image) throw new VoxelightError('invalid-argument', 'The canvas has no pixels to capture. Give it a size.');
    return this.whileAlive(image);
  }

  async stats(): Promise<Stats> {
    this.lifetime.signal.throwIfAborted();
    const { framesDrawn } = this;
    return { ...(await this.whileAlive(this.engine.stats())), framesDrawn };
  }

  /** The GPU mesher's quads for the cells in a box, cut off at its sides, with positions relative to `box.min`. */
  async readMesh(box: Box): Promise<Mesh> {
    const bounds = checkBox(box);
    this.update();
    await this.whileAlive(this.engine.gpu.idle());
    return this.whileAlive(this.engine.inspector.mesh(bounds));
  }

  /** Red, green, blue and sky, 0 to 15, for each cell in a box: x fastest, then z, then y. */
  async readLight(box: Box): Promise<Uint8Array> {
    const bounds = checkBox(box);
    this.update();
    return this.whileAlive(this.engine.inspector.light(bounds));
  }

  /** Frees everything. Calls that are still waiting reject. */
  destroy(): void {
    if (this.lifetime.signal.reason?.code === 'destroyed') return;
    this.lifetime.abort(new VoxelightError('destroyed', 'This renderer was destroyed. Create a new one.'));
    this.loop.stop();
    this.surface.destroy();
    this.engine.destroy();
    if (this.ownsDevice) this.device.destroy();
  }

  private async attach(device: GPUDevice, antialias: boolean, memoryBudget: number | undefined): Promise<void> {
    // Errors that come before `create` has returned wait for the caller to subscribe.
    const report = (error: VoxelightError): void => {
      if (this.engine) this.report(error);
      else early.push(error);
    };
    const early: VoxelightError[] = [];
    this.surface.configure(device);
    const format = { color: this.surface.format, sampleCount: antialias ? 4 : 1 };
    const { anisotropy } = QUALITIES[this.quality];
    this.engine = await Engine.create(device, { world: this.world, format, anisotropy, memoryBudget, report });
    if (early.length > 0)
      this.engine.gpu.later(new Promise((resolve) => setTimeout(resolve)), () => early.forEach(report));

    const onError = ({ error }: GPUUncapturedErrorEvent): void =>
      report(new VoxelightError('gpu-error', `WebGPU reported: ${error.message}`, { cause: error }));
    this.lifetime.signal.addEventListener('abort', this.world.on('error', report));
    device.addEventListener('uncapturederror', onError, { signal: this.lifetime.signal });
    void device.lost.then(({ message }) => {
      const error = new VoxelightError('device-lost', `The GPU device was lost (${message}). Create a new renderer.`);
      report(error);
      this.lifetime.abort(error);
      this.loop.stop();
    });
  }

  private tick(deltaSeconds: number): Promise<unknown> | undefined {
    this.events.emit('frame', { deltaSeconds });
    if (this.lifetime.signal.aborted) return undefined;
    if (this.settings.animate && this.engine.hasLiquid) this.time += deltaSeconds;
    this.update();
    if (this.state().every((value, index) => value === this.drawnState?.[index])) return undefined;
    this.draw(() => {});
    return this.device.queue.onSubmittedWorkDone();
  }

  private state(): unknown[] {
    const { camera, settings, time, canvas } = this;
    return [
      camera.version,
      settings,
      time,
      canvas.width,
      canvas.height,
      this.surface.layout,
      globalThis.devicePixelRatio,
    ];
  }

  private streaming(isExact: boolean): Streaming {
    const { detailDistance, viewDistance, chunksPerFrame, freezeCulling } = this.settings;
    if (!freezeCulling) this.viewpoint = { position: this.camera.position, direction: this.camera.direction };
    const usualDetail = this.world.terrain ? QUALITIES[this.quality].detailDistance : DETAIL_WITHOUT_TERRAIN;
    const { position, direction } = this.viewpoint;
    return {
      position,
      direction,
      detailDistance: detailDistance ?? usualDetail,
      viewDistance,
      chunksPerFrame,
      isExact,
    };
  }

  private update(isExact = false): void {
    this.lifetime.signal.throwIfAborted();
    if (this.engine.update(this.streaming(isExact))) this.drawnState = undefined;
    const { progress } = this.engine.residency;
    if (progress.loaded === this.lastProgress.loaded && progress.pending === this.lastProgress.pending) return;
    this.lastProgress = progress;
    this.events.emit('progress', { ...progress });
  }

  /** Submits a frame, followed by `after`. Does nothing on a canvas without pixels. */
  private draw<Result>(after: (commands: Commands) => Result): Result | undefined {
    const { camera, settings, time: seconds } = this;
    const screenRatio = Math.min(globalThis.devicePixelRatio ?? 1, QUALITIES[this.quality].maxPixelRatio);
    const { width, height } = this.surface.fit(settings.pixelRatio ?? screenRatio);
    this.drawnState = this.state();
    if (width === 0 || height === 0) return undefined;
    this.framesDrawn++;
    return this.engine.gpu.submit('frame', (commands) => {
      this.engine.draw(commands, { target: this.surface.texture, camera, settings, seconds });
      return after(commands);
    });
  }

  private async whileAlive<Result>(work: Promise<Result>): Promise<Result> {
    try {
      const result = await work;
      this.lifetime.signal.throwIfAborted();
      return result;
    } catch (cause) {
      this.lifetime.signal.throwIfAborted();
      if (cause instanceof VoxelightError) throw cause;
      throw new VoxelightError('gpu-error', `Reading from the GPU failed: ${messageOf(cause)}`, { cause });
    }
  }

  private report(error: VoxelightError): void {
    if (this.lifetime.signal.aborted || error.message === this.lastErrorMessage) return;
    this.lastErrorMessage = error.message;
    if (!this.events.emit('error', error)) console.error(error);
  }
}
