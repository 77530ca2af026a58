import type { Box, Renderer, Vec3, Vector } from 'voxelight';
import { FlyControls, MapControls, OrbitControls, WalkControls } from 'voxelight/controls';
import { keepOutOfGround, pivotOnGround, watchFalls } from './camera-guards.js';
import { byId } from './dom.js';
import { pointAlong } from './ground.js';
import { attempt, tell } from './messages.js';

export type Mode = 'map' | 'orbit' | 'fly' | 'walk';

export interface View {
  eye: Vector;
  target: Vector;
}

/** The camera's parameters in a page's address. */
interface Start {
  mode?: Mode;
  camera?: { eye: Vector; direction: Vector };
}

/** The map camera starts at least this far above the ground. */
const MAP_HEIGHT = 160;

/** The camera's mode and controls, the buttons that choose the mode, and the on-screen stick. */
export class Cameras {
  mode: Mode = 'orbit';
  /** The last known y of the ground, for where none is loaded. */
  groundHeight = 0;
  /** The view that the Home button and the Home key return to. */
  openingView: View | undefined;
  /** Aborted when the controls are replaced. */
  private inUse = new AbortController();
  private controls!: MapControls | OrbitControls | FlyControls | WalkControls;
  private readonly buttons = [...document.querySelectorAll<HTMLButtonElement>('[data-mode]')];

  constructor(
    private readonly renderer: Renderer,
    signal: AbortSignal,
  ) {
    signal.addEventListener('abort', () => this.inUse.abort());
    for (const button of this.buttons) button.onclick = () => this.use(button.dataset.mode as Mode);
    byId('home').onclick = () => this.goHome();
    addEventListener(
      'keydown',
      ({ key, target }) => {
        if (key === 'Home' && !(target instanceof Element && target.closest('input, select, dialog'))) this.goHome();
      },
      { signal },
    );
    byId('lock').onclick = () => this.lockPointer();
    document.addEventListener(
      'pointerlockchange',
      () => document.body.classList.toggle('locked', !!document.pointerLockElement),
      { signal },
    );
    this.wireStick();
    this.use('orbit', pointAlong(renderer.camera.position, renderer.camera.direction, MAP_HEIGHT));
  }

  /** The walker's body, which nothing should be built into. */
  get body(): Box | undefined {
    return this.controls instanceof WalkControls ? this.controls.walker.box : undefined;
  }

  /** How far ahead the middle of the view is: the pivot, or else the ground. */
  get focusDistance(): number {
    const { controls, renderer } = this;
    if (controls instanceof OrbitControls) return controls.distance;
    const { position, direction } = renderer.camera;
    const hit = renderer.world.raycast(position, direction, undefined, { within: renderer.settings.clip });
    return Math.max(1, hit?.distance ?? Math.abs(position[1] - this.groundHeight) / Math.max(0.25, -direction[1]));
  }

  get zoomsByKeys(): boolean {
    return this.mode === 'map' || this.mode === 'orbit';
  }

  /** Takes the camera and the mode from the address. Without a camera there, it shows the given view. */
  start({ eye, target }: View, { mode = 'orbit', camera: pose }: Start): void {
    const { camera } = this.renderer;
    this.groundHeight = target[1];
    if (pose) {
      camera.lookAt(pose.eye, pointAlong(pose.eye, pose.direction, 1));
      // The camera is already placed for this mode, and needs no move into or out of the map view.
      this.mode = mode;
      return this.use(mode);
    }
    camera.lookAt(eye, target);
    this.mode = 'orbit';
    this.use(mode, target);
  }

  /** Without a `target`, an orbit is about the ground in the middle of the view. */
  use(mode: Mode, target?: Vector): void {
    this.inUse.abort();
    const { signal } = (this.inUse = new AbortController());
    if ((mode === 'map') !== (this.mode === 'map')) this.changeOverview(mode, target);
    this.mode = mode;
    const controls = (this.controls = this.createControls(mode, target));
    signal.addEventListener('abort', () => controls.destroy());
    this.guard(target !== undefined, signal);
    if (mode === 'map' || mode === 'orbit') document.exitPointerLock?.();
    for (const button of this.buttons) button.ariaPressed = String(button.dataset.mode === mode);
  }

  next(): void {
    const modes = this.buttons.map(({ dataset }) => dataset.mode as Mode);
    this.use(modes[(modes.indexOf(this.mode) + 1) % modes.length]);
  }

  frame(box: Box, from?: Vector): void {
    const { width, height } = this.renderer.canvas!;
    this.mode = 'orbit';
    this.use('orbit', this.renderer.camera.frame(box, width / height, from));
  }

  /** A walker is not dropped from the height of the opening view. */
  goHome(): void {
    if (this.openingView) this.start(this.openingView, { mode: this.mode === 'walk' ? 'orbit' : this.mode });
  }

  lockPointer(): void {
    if (this.mode === 'map' || this.mode === 'orbit') this.use('fly');
    attempt(() => (this.controls as FlyControls).lockPointer());
  }

  private createControls(mode: Mode, target: Vector | undefined): Cameras['controls'] {
    const { renderer, groundHeight } = this;
    const options = { keyTarget: window };
    if (mode === 'map') return new MapControls(renderer, { ...options, groundHeight });
    if (mode === 'orbit') return new OrbitControls(renderer, { ...options, target });
    return new (mode === 'fly' ? FlyControls : WalkControls)(renderer, options);
  }

  private guard(hasTarget: boolean, signal: AbortSignal): void {
    const { renderer, controls } = this;
    const inEachFrame = (check: () => void): void => signal.addEventListener('abort', renderer.on('frame', check));
    if (controls instanceof OrbitControls) {
      inEachFrame(keepOutOfGround(renderer, controls));
      // A source reports its own failures.
      if (!hasTarget) pivotOnGround(renderer, controls, signal).catch(() => {});
    } else if (controls instanceof WalkControls) {
      inEachFrame(watchFalls(renderer, controls, (eye, hasStood) => signal.aborted || this.rescue(eye, hasStood)));
    }
  }

  private rescue(eye: Vec3, hasStood: boolean): void {
    const { camera } = this.renderer;
    camera.lookAt(eye, pointAlong(eye, camera.direction, MAP_HEIGHT));
    this.use(hasStood ? 'walk' : 'fly');
    tell(
      hasStood
        ? 'You fell off the world, and are back where you stood.'
        : 'There is no ground here, so you are flying.',
    );
  }

  /** Rises over what the camera looks at for the map, and comes back down to the middle of the map afterwards. */
  private changeOverview(mode: Mode, target: Vector | undefined): void {
    const { camera, world, settings } = this.renderer;
    const { position, direction } = camera;
    const hit = world.raycast(position, direction, undefined, { within: settings.clip });
    const [x, y, z] = target ? Array.from(target) : pointAlong(position, direction, hit?.distance ?? 0);
    const ground = (this.groundHeight = (target ?? hit) ? y : this.groundHeight);
    if (mode === 'map') camera.lookAt([x, Math.max(position[1], ground + MAP_HEIGHT), z], [x, ground, z]);
    else if (mode === 'walk') camera.lookAt([x, ground + 3, z], [x, ground + 3, z - 1]);
    else camera.lookAt([x, ground + 30, z + 40], [x, ground, z]);
  }

  private wireStick(): void {
    const stick = byId('stick');
    const tilt = (x: number, y: number): void => {
      const length = Math.max(1, Math.hypot(x, y));
      Object.assign(this.controls.stick, { right: x / length, forward: -y / length });
      stick.style.cssText = `--x: ${x / length}; --y: ${y / length}`;
    };
    stick.onpointerdown = stick.onpointermove = (event) => {
      if (event.buttons === 0) return;
      stick.setPointerCapture(event.pointerId);
      const { x, y, width } = stick.getBoundingClientRect();
      tilt(((event.clientX - x) / width - 0.5) * 2.6, ((event.clientY - y) / width - 0.5) * 2.6);
    };
    stick.onpointerup = stick.onpointercancel = () => tilt(0, 0);
    for (const [id, up] of Object.entries({ rise: 1, sink: -1 })) {
      const button = byId(id);
      button.onpointerdown = () => (this.controls.stick.up = up);
      button.onpointerup = button.onpointerleave = button.onpointercancel = () => (this.controls.stick.up = 0);
      button.oncontextmenu = (event) => event.preventDefault();
    }
  }
}
