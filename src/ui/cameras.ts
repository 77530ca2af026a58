import type { Box, Renderer, Vec3, Vector } from 'voxelight';
import { FlyControls, MapControls, OrbitControls, WalkControls } from 'voxelight/controls';
import { byId } from './dom.js';
import { attempt } from './messages.js';

export type Mode = 'map' | 'orbit' | 'fly' | 'walk';

/** The map camera starts at least this far above the ground. */
const MAP_HEIGHT = 160;

/** The way that the camera moves, the buttons that choose it, and the on-screen stick. */
export class Cameras {
  mode: Mode = 'orbit';
  /** The last known y of the ground, for where none is loaded. */
  groundHeight = 0;
  private controls!: MapControls | OrbitControls | FlyControls | WalkControls;
  private readonly buttons = [...document.querySelectorAll<HTMLButtonElement>('[data-mode]')];

  constructor(
    private readonly renderer: Renderer,
    signal: AbortSignal,
  ) {
    signal.addEventListener('abort', () => this.controls.destroy());
    for (const button of this.buttons) button.onclick = () => this.use(button.dataset.mode as Mode);
    byId('lock').onclick = () => this.lockPointer();
    document.addEventListener(
      'pointerlockchange',
      () => document.body.classList.toggle('locked', !!document.pointerLockElement),
      { signal },
    );
    this.wireStick();
    this.use('orbit');
  }

  /** The walker's body, which nothing should be built into. */
  get body(): Box | undefined {
    return this.controls instanceof WalkControls ? this.controls.walker.box : undefined;
  }

  use(mode: Mode, target?: Vec3): void {
    const options = { keyTarget: window };
    this.controls?.destroy();
    if ((mode === 'map') !== (this.mode === 'map')) this.changeOverview(mode);
    this.mode = mode;
    if (mode === 'map') this.controls = new MapControls(this.renderer, { ...options, groundHeight: this.groundHeight });
    else if (mode === 'orbit') this.controls = new OrbitControls(this.renderer, { ...options, target });
    else this.controls = new (mode === 'fly' ? FlyControls : WalkControls)(this.renderer, options);
    if (mode === 'map' || mode === 'orbit') document.exitPointerLock?.();
    for (const button of this.buttons) button.ariaPressed = String(button.dataset.mode === mode);
  }

  next(): void {
    const modes = this.buttons.map(({ dataset }) => dataset.mode as Mode);
    this.use(modes[(modes.indexOf(this.mode) + 1) % modes.length]);
  }

  frame(box: Box, from?: Vector): void {
    const { width, height } = this.renderer.canvas!;
    this.use('orbit', this.renderer.camera.frame(box, width / height, from));
  }

  lockPointer(): void {
    if (this.mode === 'map' || this.mode === 'orbit') this.use('fly');
    attempt(() => (this.controls as FlyControls).lockPointer());
  }

  /** Rises over what the camera looks at for the map, and comes back down to the middle of the map afterwards. */
  private changeOverview(mode: Mode): void {
    const { camera, world } = this.renderer;
    const { position, direction } = camera;
    const hit = world.raycast(position, direction);
    const [x, y, z] = position.map((value, axis) => value + direction[axis] * (hit?.distance ?? 0));
    const ground = (this.groundHeight = hit ? y : this.groundHeight);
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
