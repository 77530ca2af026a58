import type { Renderer } from '../renderer/renderer.js';
import { checkVector, type Vec3, type Vector } from '../world/space.js';
import { combine, Heading, UP } from './heading.js';
import { Controls, type ControlsOptions, type Gestures } from './input.js';

export interface OrbitOptions extends ControlsOptions {
  /** The point to circle. Default: what the camera looks at, or a point 30 blocks ahead. */
  target?: Vector;
}

const RADIANS_PER_HEIGHT = 3.5;
const [NEAREST, FARTHEST] = [1, 50_000];
const USUAL_DISTANCE = 30;

/** Drag to circle a point, right-drag, two fingers or the keys to move it, and wheel or pinch to zoom. */
export class OrbitControls extends Controls {
  /** From the camera to the point that it circles, straight ahead. */
  distance: number;

  constructor(renderer: Renderer, options: OrbitOptions = {}) {
    super(renderer, options);
    const { camera, world } = renderer;
    if (options.target) {
      const target = checkVector('target', options.target);
      camera.lookAt(camera.position, target);
      this.distance = Math.hypot(...combine([target, 1], [camera.position, -1]));
    } else {
      this.distance = world.raycast(camera.position, camera.direction)?.distance || USUAL_DISTANCE;
    }
  }

  get target(): Vec3 {
    return combine([this.renderer.camera.position, 1], [this.renderer.camera.direction, this.distance]);
  }

  protected move({ turn, pan, zoom }: Gestures, deltaSeconds: number): void {
    const keys = [this.axis('right'), this.axis('forward'), this.axis('up')];
    if (![...turn, ...pan, zoom, ...keys].some(Boolean)) return;
    const { camera } = this.renderer;
    const heading = new Heading(camera.direction).turn(turn[0] * RADIANS_PER_HEIGHT, turn[1] * RADIANS_PER_HEIGHT);
    // At this rate, what is at the target stays under the pointer.
    const blocksPerHeight = 2 * this.distance * Math.tan((camera.fov * Math.PI) / 360);
    const stride = Math.max(8, this.distance) * deltaSeconds * (1 + 2 * this.axis('hurry'));
    const target = combine(
      [this.target, 1],
      [heading.right, keys[0] * stride - pan[0] * blocksPerHeight],
      [heading.up, pan[1] * blocksPerHeight],
      [heading.level, keys[1] * stride],
      [UP, keys[2] * stride],
    );
    this.distance = Math.min(FARTHEST, Math.max(NEAREST, this.distance * Math.exp(-zoom)));
    camera.lookAt(combine([target, 1], [heading.forward, -this.distance]), target);
  }
}
