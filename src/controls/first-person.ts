import { checkNumber } from '../base/errors.js';
import type { Renderer } from '../renderer/renderer.js';
import type { Vec3 } from '../voxels/space.js';
import { combine, Heading, UP } from './heading.js';
import { Controls, type ControlsOptions, type Gestures } from './input.js';
import { Walker, type WalkerOptions } from './walker.js';

export interface FlyOptions extends ControlsOptions {
  /** In blocks a second. Default: 20. */
  speed?: number;
}

const RADIANS_PER_HEIGHT = 1.8;
const HURRY_FACTOR = 6;
/** A wheel or a pinch moves the camera as far as this many seconds of flight, for each doubling. */
const ZOOM_SECONDS = 1.2;
/** The camera looks at a point this far ahead, as a near one would round the direction where coordinates are large. */
const SIGHT = 1024;

/** Controls that turn the view as the pointer moves. */
export abstract class LookControls extends Controls {
  /** Hides the pointer, so that the mouse turns the view without a button. Call it from a click or a key. */
  async lockPointer(): Promise<void> {
    await this.canvas.requestPointerLock();
  }

  protected headingAfter({ turn }: Gestures): Heading {
    return new Heading(this.renderer.camera.direction).turn(turn[0] * RADIANS_PER_HEIGHT, turn[1] * RADIANS_PER_HEIGHT);
  }

  protected look(eye: Vec3, heading: Heading): void {
    this.renderer.camera.lookAt(eye, combine([eye, 1], [heading.forward, SIGHT]));
  }
}

/** Drag to look. WASD or the arrows move, Space rises, C sinks and Shift hurries. Nothing is in the way. */
export class FlyControls extends LookControls {
  speed: number;

  constructor(renderer: Renderer, options: FlyOptions = {}) {
    super(renderer, options);
    this.speed = checkNumber('speed', options.speed ?? 20, 0, 1e6);
  }

  protected move(gestures: Gestures, deltaSeconds: number): void {
    const { turn, pan, zoom } = gestures;
    const keys = [this.axis('right'), this.axis('forward'), this.axis('up')];
    if (![...turn, ...pan, zoom, ...keys].some(Boolean)) return;
    const heading = this.headingAfter(gestures);
    const speed = this.speed * (this.axis('hurry') ? HURRY_FACTOR : 1);
    const stride = (speed * deltaSeconds) / Math.max(1, Math.hypot(...keys));
    const eye = combine(
      [this.renderer.camera.position, 1],
      [heading.right, keys[0] * stride - pan[0] * speed],
      [heading.forward, keys[1] * stride + zoom * speed * ZOOM_SECONDS],
      [heading.up, pan[1] * speed],
      [UP, keys[2] * stride],
    );
    this.look(eye, heading);
  }
}

/** Drag to look. WASD or the arrows walk, Space jumps or swims up, C dives and Shift runs. */
export class WalkControls extends LookControls {
  readonly walker: Walker;
  /** The eye position that these controls last set. If other code has moved the camera since, the body follows. */
  private eye: Readonly<Vec3> | undefined;

  constructor(renderer: Renderer, options: ControlsOptions & WalkerOptions = {}) {
    super(renderer, options);
    const { keyTarget: _, leavesScrolling: __, ...walkerOptions } = options;
    this.walker = new Walker(renderer.world, walkerOptions);
  }

  protected move(gestures: Gestures, deltaSeconds: number): void {
    const { walker, renderer } = this;
    const { position } = renderer.camera;
    if (position !== this.eye) walker.place(combine([position, 1], [UP, -walker.eyeHeight]));
    const heading = this.headingAfter(gestures);
    const [x, , z] = combine([heading.right, this.axis('right')], [heading.level, this.axis('forward')]);
    walker.step(deltaSeconds, { x, z, up: this.axis('up'), run: this.axis('hurry') > 0 });
    const { eye } = walker;
    const hasMoved = eye.some((value, axis) => Math.abs(value - position[axis]) > 1e-6);
    if (hasMoved || gestures.turn.some(Boolean)) this.look(eye, heading);
    this.eye = renderer.camera.position;
  }
}
