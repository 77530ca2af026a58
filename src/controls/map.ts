import type { Renderer } from '../renderer/renderer.js';
import type { Vec3 } from '../voxels/space.js';
import { combine, Heading } from './heading.js';
import { Controls, type ControlsOptions, type Gestures } from './input.js';

export interface MapOptions extends ControlsOptions {
  /** The y of the ground, for as long as none is loaded under the camera. Default: 0. */
  groundHeight?: number;
}

const RADIANS_PER_HEIGHT = 3.5;
const NEAREST = 4;
const STRAIGHT_DOWN: Vec3 = [0, -1, -1e-3];

/** Looks straight down. Drag or the keys move the map, wheel, pinch, + or − zoom, and right-drag or two fingers turn it. */
export class MapControls extends Controls {
  private groundHeight: number;

  constructor(renderer: Renderer, options: MapOptions = {}) {
    super(renderer, options);
    this.groundHeight = options.groundHeight ?? 0;
    const { position, direction } = renderer.camera;
    if (direction[1] > -0.9999) this.look(position, new Heading(STRAIGHT_DOWN));
  }

  protected move({ turn: drag, pan: twist, zoom }: Gestures, deltaSeconds: number): void {
    const keys = [this.axis('right'), this.axis('forward'), this.axis('up') - this.axis('zoom')];
    if (![...drag, ...twist, zoom, ...keys].some(Boolean)) return;
    const { camera, world, settings } = this.renderer;
    const [x, y, z] = camera.position;
    const hit = world.raycast(camera.position, [0, -1, 0], undefined, { within: settings.clip });
    if (hit) this.groundHeight = y - hit.distance;
    const height = Math.max(NEAREST, y - this.groundHeight);
    const heading = new Heading(camera.direction).turn(twist[0] * RADIANS_PER_HEIGHT, 0);
    // At this rate, the ground stays under the pointer.
    const blocksPerHeight = 2 * height * Math.tan((camera.fov * Math.PI) / 360);
    const stride = deltaSeconds * (1 + 2 * this.axis('hurry'));
    const zoomed = Math.min(settings.viewDistance / 2, Math.max(NEAREST, height * Math.exp(keys[2] * stride - zoom)));
    const eye = combine(
      [[x, this.groundHeight + zoomed, z], 1],
      [heading.right, (keys[0] * stride - drag[0]) * blocksPerHeight],
      [heading.level, (keys[1] * stride + drag[1]) * blocksPerHeight],
    );
    this.look(eye, heading);
  }

  private look(eye: Readonly<Vec3>, heading: Heading): void {
    this.renderer.camera.lookAt(eye, combine([eye, 1], [heading.turn(0, Math.PI).forward, 1024]));
  }
}
