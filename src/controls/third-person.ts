import { checkNumber } from '../base/errors.js';
import type { Renderer } from '../renderer/renderer.js';
import { grow, type Vec3 } from '../voxels/space.js';
import type { SweepOptions } from '../world/sweep.js';
import { LookControls } from './first-person.js';
import { combine, type Heading } from './heading.js';
import type { ControlsOptions, Gestures } from './input.js';
import { Walker, type WalkerOptions } from './walker.js';

export interface ThirdPersonOptions extends ControlsOptions, WalkerOptions {
  /** How far the camera is behind the walker's head, where there is room. Default: 2.5 times the walker's height. */
  distance?: number;
}

/** The time constants with which the camera backs away again after a wall, and with which the body turns. */
const [BACKING_SECONDS, TURNING_SECONDS] = [0.3, 0.08];
/** The camera keeps this fraction of the walker's width clear around it. */
const CLEARANCE = 0.25;
/** The wheel changes the distance within these multiples of the walker's height. */
const ZOOM_RANGE = [0.5, 12];

/** As `WalkControls`, but seen from behind. The camera comes nearer where a wall would be in its way. The wheel zooms. */
export class ThirdPersonControls extends LookControls {
  /** Put it in its place with `walker.place`. */
  readonly walker: Walker;
  distance: number;
  /** The angle about y by which to turn a figure that looks along +z, so that it faces where the walker goes. */
  facing = 0;
  private readonly props: SweepOptions['props'];
  private shownDistance = Infinity;

  constructor(renderer: Renderer, options: ThirdPersonOptions = {}) {
    super(renderer, options);
    const { keyTarget: _, leavesScrolling: __, distance, ...walkerOptions } = options;
    this.walker = new Walker(renderer.world, walkerOptions);
    this.distance = checkNumber('distance', distance ?? this.size[1] * 2.5, 0, 1e4);
    this.props = options.props;
  }

  protected move(gestures: Gestures, deltaSeconds: number): void {
    const heading = this.headingAfter(gestures);
    const [x, , z] = combine([heading.right, this.axis('right')], [heading.level, this.axis('forward')]);
    this.walker.step(deltaSeconds, { x, z, up: this.axis('up'), run: this.axis('hurry') > 0 });
    if (x !== 0 || z !== 0) this.turnTowards(Math.atan2(x, z), deltaSeconds);
    if (gestures.zoom !== 0) {
      const [least, most] = ZOOM_RANGE.map((times) => times * this.size[1]);
      this.distance = Math.min(most, Math.max(least, this.distance * Math.exp(-gestures.zoom)));
    }
    const eye = this.eyeFor(heading, deltaSeconds);
    const hasMoved = eye.some((value, axis) => Math.abs(value - this.renderer.camera.position[axis]) > 1e-6);
    if (hasMoved || gestures.turn.some(Boolean)) this.look(eye, heading);
  }

  private get size(): Vec3 {
    return combine([this.walker.box.max, 1], [this.walker.box.min, -1]);
  }

  private turnTowards(angle: number, deltaSeconds: number): void {
    const shortest = Math.atan2(Math.sin(angle - this.facing), Math.cos(angle - this.facing));
    this.facing += shortest * (1 - Math.exp(-deltaSeconds / TURNING_SECONDS));
  }

  /** The camera starts within the walker's own box, which is always clear, so no wall can be behind it already. */
  private eyeFor({ forward }: Heading, deltaSeconds: number): Vec3 {
    const { walker, distance, props, size } = this;
    const radius = Math.min(size[0], size[1]) * CLEARANCE;
    const { min, max } = grow(walker.box, -radius);
    const head = walker.eye.map((at, axis) => Math.min(max[axis], Math.max(min[axis], at))) as Vec3;
    const hit = this.renderer.world.sweep(grow({ min: head, max: head }, radius), combine([forward, -distance]), {
      props,
    });
    const room = distance * (hit?.fraction ?? 1);
    const lag = Math.max(0, room - this.shownDistance) * Math.exp(-deltaSeconds / BACKING_SECONDS);
    this.shownDistance = room - lag;
    return combine([head, 1], [forward, -this.shownDistance]);
  }
}
