import { show, VoxelightError } from '../base/errors.js';
import type { Commands } from '../gpu/commands.js';
import { isSoftwareAdapter, requestDevice } from '../gpu/device.js';
import { DEPTH_FORMAT } from '../gpu/draw-stage.js';
import { workDone } from '../gpu/waits.js';
import { type Box, checkBox, type Vec3, vec3 } from '../voxels/space.js';
import type { Rgba, Voxel } from '../voxels/voxel.js';
import type { Mesh } from '../world/mesh.js';
import type { World } from '../world/world.js';
import { Adaptation } from './adaptation.js';
import { Camera } from './camera.js';
import { type Canvas, CanvasOutput } from './canvas-output.js';
import { DeviceHost } from './device-host.js';
import { GpuEdits } from './editing/gpu-edits.js';
import type { GpuEditOptions } from './editing/rule.js';
import type { Engine } from './engine.js';
import { FrameLoop, type SubmittedFrame } from './frame-loop.js';
import { checkTarget } from './frame/check-target.js';
import { type Formats, formatsFor } from './frame/formats.js';
import type { PassFormat, PassHook, RenderTarget } from './frame/hooks.js';
import { isSeeThrough, type Settings } from './frame/settings.js';
import type { MeshLighting } from './mesh-lighting.js';
import { checkMeshes, type Meshes } from './meshes/meshes.js';
import { type CheckedOptions, checkOptions, firstSettings, type RendererOptions } from './options.js';
import { Outline, type OutlineOptions } from './outlines/outline.js';
import { RendererEmitter, type RendererEvents } from './renderer-events.js';
import { environmentOf } from './scene-painter.js';
import { changeSettings, QUALITIES, type Quality } from './settings.js';
import { withLighting } from './shading/atmosphere.js';
import type { Stats } from './stats.js';
import { type Urgency, ViewRange } from './view-range.js';
import { Volume, type VolumeOptions } from './volume/volume.js';

// Every entry point whose declarations name a WebGPU type also names `Renderer`.
export type {} from '#webgpu-types';

/** @internal Lets a profiler time the main thread's work. */
export interface FrameObserver {
  measure<Result>(name: 'update' | 'draw', work: () => Result): Result;
}

interface DrawOptions {
  /** This field and the next are as in `FrameRequest`. */
  stillSample?: number;
  deltaSeconds?: number;
  /** True for `render()`, whose caller may never draw another frame. */
  isAlone?: boolean;
  /** For when the setting is null. */
  softwareRaster?: boolean;
  isTimed?: boolean;
}

const LOST_EDIT = 'The GPU device was lost during editOnGpu, so nothing was changed. Call it again.';

/** Draws a world. */
export class Renderer {
  readonly camera = new Camera();
  readonly world: World;
  readonly canvas: Canvas | undefined;
  /** The quality in use, also where the option was 'auto'. */
  readonly quality: Quality;
  readonly passFormat: Readonly<PassFormat>;
  /** The seconds that animations have run. Only `start()` advances it, so captures repeat exactly. */
  time = 0;
  /** @internal */
  observer: FrameObserver | undefined;
  /** @internal */
  readonly formats: Formats;
  private readonly events: RendererEmitter;
  private readonly loop = new FrameLoop((seconds) => this.tick(seconds));
  private readonly adaptation: Adaptation;
  private readonly output: CanvasOutput | undefined;
  private readonly host: DeviceHost;
  private readonly range: ViewRange;
  private readonly edits: GpuEdits;
  private readonly hooks = new Map<PassHook, string>();
  private readonly meshes = new Map<Meshes, string>();
  private readonly volumes = new Set<Volume>();
  private readonly outlines = new Set<Outline>();
  private currentSettings: Readonly<Settings>;
  /** The state that the canvas's picture was drawn from, or undefined if the picture is known to be out of date. */
  private drawnState: unknown[] | undefined;
  private framesDrawn = 0;
  /** Where the camera was when the engine's pools were first filled. They have grown to suit the chunks there. */
  private builtAt: Readonly<Vec3> | undefined;

  static create(options: RendererOptions): Promise<Renderer> {
    return Renderer.createWith(options, requestDevice);
  }

  /** @internal `request` gives the renderer its devices, unless the options have the caller's own. */
  static async createWith(options: RendererOptions, request: () => Promise<GPUDevice>): Promise<Renderer> {
    const checked = checkOptions(options);
    const device = checked.device ?? (await request());
    let renderer: Renderer | undefined;
    try {
      renderer = new Renderer(checked, device, checked.device ? undefined : request);
      await renderer.host.build(device);
      renderer.output?.configure(device);
      return renderer;
    } catch (error) {
      renderer?.destroy();
      if (!checked.device) device.destroy();
      throw error;
    }
  }

  private constructor(options: CheckedOptions, device: GPUDevice, requestOwnDevice?: () => Promise<GPUDevice>) {
    const { world, canvas, quality, memoryBudget } = options;
    this.world = world;
    this.canvas = canvas;
    this.events = new RendererEmitter(world);
    this.quality = quality !== 'auto' ? quality : isSoftwareAdapter(device) ? 'low' : 'medium';
    this.adaptation = new Adaptation(quality === 'auto' && !isSoftwareAdapter(device));
    this.currentSettings = firstSettings(options, this.quality);
    this.adaptation.noteAsked(options.changes);
    this.output = canvas && new CanvasOutput(canvas);
    this.range = new ViewRange(world, this.camera, this.quality);
    const { anisotropy, shadowMapSize } = QUALITIES[this.quality];
    this.formats = formatsFor(this.output?.format ?? options.format!, options.antialias ? 4 : 1, options.hdr);
    this.passFormat = { ...this.formats.overlay, depth: DEPTH_FORMAT };

    const engineOptions = {
      world,
      formats: this.formats,
      anisotropy,
      shadowMapSize,
      memoryBudget,
      volumes: this.volumes,
      outlines: this.outlines,
    };
    this.host = new DeviceHost(engineOptions, requestOwnDevice, {
      settings: () => withLighting(this.settings),
      error: (error) => this.events.report(error),
      needsDevice: (error) => this.events.emit('devicelost', error),
      makesRoom: () => this.makeRoom(),
      restored: () => this.onRestored(),
    });
    this.edits = new GpuEdits(world, (rule) => this.host.use((engine) => engine.ruleRunner.run(rule), LOST_EDIT));
    const { signal } = this.host.lifetime;
    signal.addEventListener(
      'abort',
      world.on('error', (error) => this.events.report(error)),
    );
    signal.addEventListener(
      'abort',
      world.on('warning', (warning) => this.events.warn(warning)),
    );
    signal.addEventListener('abort', () => this.loop.stop());
  }

  /** The device in use now. */
  get device(): GPUDevice {
    return this.engine.gpu.device;
  }

  get settings(): Readonly<Settings> {
    return this.currentSettings;
  }

  /** The direction towards the sun, or by night the moon, and its linear light. */
  get sun(): { direction: Vec3; color: Vec3 } {
    const request = { camera: this.camera, settings: this.frameSettings, seconds: this.time };
    const { lightDirection, directLight } = environmentOf(this.engine.painter.scene.content, request).atmosphere;
    return { direction: vec3((axis) => lightDirection[axis]), color: vec3((channel) => directLight[channel]) };
  }

  get meshLighting(): MeshLighting {
    return this.engine.painter.view.meshLighting;
  }

  /** @internal */
  get engine(): Engine {
    return this.host.engine;
  }

  /** @internal The settings that a frame is drawn with. */
  get frameSettings(): Settings {
    return withLighting({ ...this.settings, viewDistance: this.range.fogDistance(this.settings) });
  }

  /** @internal Runs some work on the engine, and again on the next one if the device is lost meanwhile. */
  use<Result>(work: (engine: Engine) => Promise<Result>): Promise<Result> {
    return this.host.use(work);
  }

  /** @internal Starts again with an empty engine on the same device, which then loads the world anew. */
  restart(): void {
    this.host.restart();
  }

  /** Changes some settings, from the next frame on. If one is invalid, none changes. */
  configure(changes: Partial<Settings>): void {
    this.currentSettings = changeSettings(this.currentSettings, changes);
    this.adaptation.noteAsked(changes);
  }

  /** Returns a function that unsubscribes. */
  on<Name extends keyof RendererEvents>(name: Name, listener: (event: RendererEvents[Name]) => void): () => void {
    return this.events.on(name, listener);
  }

  /** Draws whenever something has changed, until `stop()`. */
  start(): void {
    this.host.lifetime.signal.throwIfAborted();
    this.needCanvas('start()');
    this.loop.start();
  }

  stop(): void {
    this.loop.stop();
    this.adaptation.reset();
  }

  /** Makes `start()` draw the next frame even if it has seen no change. */
  invalidate(): void {
    this.drawnState = undefined;
  }

  /**
   * Submits one frame. It shows every edit, except that a `write` or a patch of more than 64 chunks is spread over
   * several frames. It depends on no earlier frame, unless you have set `temporalAntialias`, `bounceLight` or
   * `autoExposure` yourself. While the renderer is being rebuilt, it does nothing.
   */
  render(target?: RenderTarget): void {
    if (target)
      checkTarget(
        target,
        { ...this.formats.scene, color: this.formats.picture },
        this.engine.gpu.memory.maxBufferBytes,
      );
    else this.needCanvas('render() without a target');
    this.asOneSubmission(() => this.update('render') && this.draw(target, () => {}, { isAlone: true }));
  }

  /** Drives the work until everything in range is loaded, meshed and lit. */
  settled(): Promise<void> {
    return this.withoutAdapting(async (engine) => {
      engine.gpu.later(engine.warmUp(), () => {});
      while (engine === this.engine && this.update('settle')) {
        await engine.gpu.idle();
        await engine.residency.nextArrival();
        if (engine.isSettled(this.range.streaming(this.settings, 'settle'))) return engine.gpu.confirmAlive();
      }
    });
  }

  /** Draws a frame and returns its pixels. */
  async capture(): Promise<ImageData> {
    const output = this.needCanvas('capture()');
    let used = this.host.isReady && this.adaptation.scale === 1 ? this.engine : undefined;
    return this.withoutAdapting(async (engine) => {
      // A rebuilt renderer starts empty, and one that has adapted lacks detail.
      if (engine !== used) await this.settled();
      used = engine;
      if (!engine.painter.view.isAccelerated) await engine.warmUp();
      const linking = engine.linkMaterials(this.settings);
      if (linking) await linking;
      const image = this.update('read') && this.drawStill((commands) => output.read(commands));
      if (!image) throw new VoxelightError('invalid-argument', 'The canvas has no pixels to capture. Give it a size.');
      return image;
    });
  }

  stats(): Promise<Stats> {
    return this.host.use(async (engine) => ({ framesDrawn: this.framesDrawn, ...(await engine.stats()) }));
  }

  /**
   * The GPU mesher's quads for the cells in a box, cut off at its sides, with positions relative to `box.min`.
   * With `closed`, all outside the box counts as air, so the cuts get faces too.
   */
  async readMesh(box: Box, { closed = false }: { closed?: boolean } = {}): Promise<Mesh> {
    const bounds = checkBox(box);
    return this.host.use(async (engine) => {
      this.update('read');
      await engine.gpu.idle();
      return engine.readback.mesh(bounds, closed);
    });
  }

  /** Red, green, blue and sky, 0 to 15, for each cell in a box: x fastest, then z, then y. */
  async readLight(box: Box): Promise<Uint8Array> {
    const bounds = checkBox(box);
    return this.host.use(async (engine) => {
      this.update('read');
      return engine.readback.light(bounds);
    });
  }

  /**
   * Gives every cell of a box the result of some WGSL, as one change. It resolves when the world has that. A cell that is
   * edited meanwhile keeps that edit. If it rejects, nothing has changed.
   */
  editOnGpu(box: Box, options: GpuEditOptions): Promise<void> {
    return this.edits.edit(box, options);
  }

  /** The colour that a voxel has from afar: a block's top, with its texture averaged. Null for air. */
  averageColorOf(voxel: Voxel): Rgba | null {
    return this.engine.materials.averageColorOf(voxel);
  }

  /**
   * Runs the caller's own passes at the end of every frame. `name` is their row in a profile. Returns a function that
   * removes the hook.
   */
  addPass(hook: PassHook, { name = 'hook' }: { name?: string } = {}): () => void {
    return this.addNamed(this.hooks, hook, name);
  }

  /**
   * Draws the caller's own opaque meshes in every frame, with shadows and in the same light. `name` is their row in a
   * profile. Returns a function that removes them. Call `invalidate()` when they have moved.
   */
  addMeshes(meshes: Meshes, { name = 'meshes' }: { name?: string } = {}): () => void {
    checkMeshes(meshes);
    return this.addNamed(this.meshes, meshes, name);
  }

  /**
   * Adds lines around a block or a box, such as the one that the player aims at. The outline is hidden until its
   * `show`.
   */
  addOutline(options: OutlineOptions = {}): Outline {
    return new Outline(this.outlines, options);
  }

  createVolume(options: VolumeOptions = {}): Volume {
    this.host.lifetime.signal.throwIfAborted();
    const volume = new Volume(options, this.volumes);
    this.engine.attach(volume);
    this.volumes.add(volume);
    return volume;
  }

  /** Goes on with a new device of the caller's, after the 'devicelost' event. */
  setDevice(device: GPUDevice): void {
    this.host.replaceDevice(device);
  }

  /** Frees everything. Calls that are still waiting reject. */
  destroy(): void {
    this.host.end(new VoxelightError('destroyed', 'This renderer was destroyed. Create a new one.'));
    this.output?.destroy();
  }

  private addNamed<Item>(items: Map<Item, string>, item: Item, name: string): () => void {
    if (typeof name !== 'string' || name === '')
      throw new VoxelightError('invalid-argument', `A pass's name must be some text, not ${show(name)}.`);
    items.set(item, name);
    this.invalidate();
    return () => {
      if (items.delete(item)) this.invalidate();
    };
  }

  private withoutAdapting<Result>(work: (engine: Engine) => Promise<Result>): Promise<Result> {
    return this.adaptation.suspendFor(() => this.host.use(work));
  }

  /** Frames are slow for a while when a world loads, which says nothing about the GPU. */
  private adapt(frameMilliseconds: number, triedSoftware?: boolean): void {
    const { loaded, pending } = this.events.progress;
    if (pending <= loaded / 4) this.adaptation.noteFrame(frameMilliseconds, triedSoftware);
  }

  private tick(deltaSeconds: number): SubmittedFrame | undefined {
    if (this.settings.animate) this.time += deltaSeconds;
    this.events.emit('frame', { deltaSeconds });
    const drawn = this.host.isReady && this.asOneSubmission(() => this.drawIfChanged(deltaSeconds));
    if (!drawn) return undefined;
    return {
      done: workDone(this.device).then(() => drawn.gpuTime),
      onTime: (milliseconds) => this.adapt(milliseconds, drawn.softwareRaster),
    };
  }

  private drawIfChanged(deltaSeconds: number) {
    if (!this.update('frame')) return undefined;
    if (this.isDrawn && !this.engine.painter.isSettling) return undefined;
    const isFree = !this.adaptation.isSuspended;
    const isOnTrial = isFree && this.settings.softwareRaster === null && this.engine.painter.view.isAccelerated;
    const softwareRaster = isOnTrial ? this.adaptation.nextRasterizer() : undefined;
    const options = isFree ? { deltaSeconds, softwareRaster, isTimed: this.adaptation.isOn } : {};
    return { softwareRaster, gpuTime: this.draw(undefined, (_, gpuTime) => gpuTime, options) };
  }

  /**
   * Nothing is held back while there are hooks, as one may submit work of its own that reads the meshes and the light.
   */
  private asOneSubmission<Result>(work: () => Result): Result {
    return this.hooks.size + this.meshes.size > 0 ? work() : this.engine.gpu.memory.queue.hold(work);
  }

  private get isDrawn(): boolean {
    return this.state().every((value, index) => value === this.drawnState?.[index]);
  }

  /** Everything outside the world that the picture depends on. */
  private state(): unknown[] {
    const { camera, settings, time, canvas, output, engine } = this;
    return [
      camera.version,
      settings,
      this.adaptation.scale,
      this.adaptation.keepsBounceLight,
      engine.isAnimated ? time : engine.materials.textures.framesAt(time),
      canvas?.width,
      canvas?.height,
      output?.layout,
      output?.clears,
      globalThis.devicePixelRatio,
    ];
  }

  /** Brings the GPU up to date with the world. Returns whether there is an engine to draw with. */
  private update(urgency: Urgency): boolean {
    this.host.lifetime.signal.throwIfAborted();
    if (!this.host.isReady) return false;
    const { settings, range } = this;
    this.builtAt ??= [...this.camera.position];
    range.scale = this.adaptation.scale;
    range.pixelHeight = this.output?.heightAt(this.screenRatio) ?? range.pixelHeight;
    if (this.measure('update', () => this.engine.update(range.streaming(settings, urgency), settings)))
      this.invalidate();
    if (this.adaptation.limit(settings, urgency === 'render').bounceLight) this.engine.painter.view.bounce.warmUp();
    const { progress } = this.engine.residency;
    if (progress.pending === 0 && this.host.isReady) range.lengthen(settings, this.engine.gpuWorld.store.count);
    this.events.noteProgress(progress);
    return this.host.isReady;
  }

  private get screenRatio(): number {
    return Math.min(globalThis.devicePixelRatio ?? 1, QUALITIES[this.quality].maxPixelRatio) * this.adaptation.scale;
  }

  /** Draws a picture that depends on no frame before it. With temporal antialiasing, that takes a few frames. */
  private drawStill<Result>(after: (commands: Commands) => Result): Result | undefined {
    const last = this.engine.painter.view.stillSampleCount(this.settings) - 1;
    for (let sample = 0; sample < last; sample++) {
      this.draw(undefined, () => {}, { stillSample: sample });
      this.engine.gpu.memory.queue.flush();
    }
    return this.draw(undefined, after, { stillSample: last });
  }

  /** Submits a frame, followed by `after`. Does nothing on a canvas without pixels. */
  private draw<Result>(
    given: RenderTarget | undefined,
    after: (commands: Commands, gpuTime?: Promise<number | undefined>) => Result,
    { stillSample, deltaSeconds, isAlone = false, softwareRaster, isTimed = false }: DrawOptions = {},
  ): Result | undefined {
    const { camera, output, hooks, engine, range, time: seconds } = this;
    const { width, height } = given?.color ?? output!.fit(this.settings.pixelRatio ?? this.screenRatio);
    const isNew = !this.isDrawn;
    this.drawnState = this.state();
    if (width === 0 || height === 0) return undefined;
    if (given) range.pixelHeight = height;
    if (!stillSample) this.framesDrawn++;
    const settings = this.adaptation.limit(this.frameSettings, isAlone);
    settings.softwareRaster ??= softwareRaster ?? null;
    const target = given ?? {
      color: output!.textureWith(isSeeThrough(settings) ? 'premultiplied' : 'opaque'),
    };
    const request = {
      target,
      camera,
      settings,
      seconds,
      deltaSeconds,
      hooks,
      meshes: this.meshes,
      stillSample,
      isOnCanvas: !given,
      hasExactShadows: stillSample !== undefined || (isAlone && engine.residency.progress.pending === 0),
      detailDistance: range.ringStart(settings),
    };
    return this.measure('draw', () =>
      engine.gpu.submit('frame', (commands) => {
        const record = (): void => engine.draw(commands, request, isNew);
        if (isTimed) return after(commands, commands.timed(record));
        record();
        return after(commands);
      }),
    );
  }

  private measure<Result>(name: 'update' | 'draw', work: () => Result): Result {
    return this.observer ? this.observer.measure(name, work) : work();
  }

  /** Returns whether an engine with new pools may fare better than the one whose memory has run out. */
  private makeRoom(): boolean {
    const { range, settings } = this;
    const distance = range.shorten(settings, this.engine.gpuWorld.store.count);
    if (!distance) return this.builtAt !== undefined && range.hasLeft(this.builtAt, settings);
    const message = `GPU memory is short, so the view now ends at ${distance} blocks. Lower viewDistance or detailDistance to choose for yourself.`;
    this.events.warn(new VoxelightError('out-of-gpu-memory', message));
    return true;
  }

  private onRestored(): void {
    this.output?.configure(this.device);
    this.builtAt = undefined;
    this.events.forgetErrors();
    this.invalidate();
    this.events.emit('restored', { device: this.device });
  }

  private needCanvas(call: string): CanvasOutput {
    if (this.output) return this.output;
    throw new VoxelightError('invalid-argument', `${call} needs a canvas. This renderer has none: use render(target).`);
  }
}
