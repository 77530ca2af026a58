import { checkNumber } from '../base/errors.js';
import type { Renderer } from '../renderer/renderer.js';
import { checkVector, type Vec3, type Vector } from '../voxels/space.js';
import { combine, Heading, UP } from './heading.js';
import { Controls, type ControlsOptions, type Gestures } from './input.js';

/** Angles are in degrees. */
export interface OrbitLimits {
  /** The distance from the camera to its target. Default: 1 to 50,000. */
  minDistance: number;
  maxDistance: number;
  /** The camera's angle above the horizontal plane of its target. Default: −90 to 90. */
  minElevation: number;
  maxElevation: number;
  /** The camera's angle around its target, from +z towards +x. Default: no limit. */
  minAzimuth: number;
  maxAzimuth: number;
}

export interface OrbitOptions extends ControlsOptions, Partial<OrbitLimits> {
  /** The point to circle. Default: what the camera looks at, or a point 30 blocks ahead. */
  target?: Vector;
  /** False keeps the target where it is, and has the arrow keys turn. Default: true. */
  pans?: boolean;
  /** In degrees a second. Default: 0. */
  autoRotate?: number;
}

const RADIANS = Math.PI / 180;
const RADIANS_PER_HEIGHT = 3.5;
const USUAL_DISTANCE = 30;
const USUAL_LIMITS: OrbitLimits = {
  minDistance: 1,
  maxDistance: 50_000,
  minElevation: -90,
  maxElevation: 90,
  minAzimuth: -Infinity,
  maxAzimuth: Infinity,
};
/** Auto-rotation waits this long after the user's last move. */
const PAUSE_SECONDS = 3;
/** In radians a second, and for zooming in doublings. */
const KEY_RATE = 1.4;

const clamp = (value: number, min: number, max: number): number => Math.min(max, Math.max(min, value));

/** Drag to circle a point, right-drag, two fingers or the keys to move it, and wheel, pinch, + or − to zoom. */
export class OrbitControls extends Controls {
  /** The distance from the camera to its target, which lies straight ahead. */
  distance: number;
  autoRotate: number;
  readonly limits = { ...USUAL_LIMITS };
  private readonly pans: boolean;
  private pauseLeft = 0;

  constructor(renderer: Renderer, options: OrbitOptions = {}) {
    super(renderer, options);
    const { camera, world } = renderer;
    for (const name of Object.keys(USUAL_LIMITS) as (keyof OrbitLimits)[])
      this.limits[name] = checkNumber(
        name,
        options[name] ?? USUAL_LIMITS[name],
        name.endsWith('Distance') ? 1e-3 : -Infinity,
        Infinity,
      );
    this.autoRotate = checkNumber('autoRotate', options.autoRotate ?? 0, -3600, 3600);
    this.pans = options.pans ?? true;
    if (options.target) {
      const target = checkVector('target', options.target);
      camera.lookAt(camera.position, target);
      this.distance = Math.hypot(...combine([target, 1], [camera.position, -1]));
    } else {
      const hit = world.raycast(camera.position, camera.direction, undefined, { within: renderer.settings.clip });
      this.distance = hit?.distance || USUAL_DISTANCE;
    }
  }

  get target(): Vec3 {
    return combine([this.renderer.camera.position, 1], [this.renderer.camera.direction, this.distance]);
  }

  protected move({ turn, pan, zoom: pinch }: Gestures, deltaSeconds: number): void {
    const keys = [this.axis('right'), this.axis('forward'), this.axis('up')];
    const zoom = pinch + this.axis('zoom') * KEY_RATE * deltaSeconds;
    const isMoved = [...turn, ...pan, zoom, ...keys].some(Boolean);
    this.pauseLeft = isMoved ? PAUSE_SECONDS : this.pauseLeft - deltaSeconds;
    const spin = this.pauseLeft > 0 ? 0 : this.autoRotate * RADIANS * deltaSeconds;
    if (!isMoved && !spin) return;

    const { camera } = this.renderer;
    const keyTurn = this.pans ? 0 : KEY_RATE * deltaSeconds;
    const heading = this.withinLimits(
      new Heading(camera.direction).turn(
        turn[0] * RADIANS_PER_HEIGHT - keys[0] * keyTurn - spin,
        turn[1] * RADIANS_PER_HEIGHT + keys[1] * keyTurn,
      ),
    );
    // At this rate, what is at the target stays under the pointer.
    const blocksPerHeight = camera.orthographicHeight ?? 2 * this.distance * Math.tan((camera.fov * RADIANS) / 2);
    const stride = Math.max(8, this.distance) * deltaSeconds * (1 + 2 * this.axis('hurry'));
    const shift = combine(
      [heading.right, keys[0] * stride - pan[0] * blocksPerHeight],
      [heading.up, pan[1] * blocksPerHeight],
      [heading.level, keys[1] * stride],
      [UP, keys[2] * stride],
    );
    const target = combine([this.target, 1], [shift, Number(this.pans)]);
    this.zoomBy(Math.exp(-zoom));
    camera.lookAt(combine([target, 1], [heading.forward, -this.distance]), target);
  }

  /**
   * An orthographic camera stays in place and changes its height of view. Its limits match those of a perspective
   * camera.
   */
  private zoomBy(factor: number): void {
    const { camera } = this.renderer;
    const { minDistance, maxDistance } = this.limits;
    const heightPerBlock = 2 * Math.tan((camera.fov * RADIANS) / 2);
    if (camera.orthographicHeight === null) this.distance = clamp(this.distance * factor, minDistance, maxDistance);
    else if (factor !== 1)
      camera.orthographicHeight = clamp(
        clamp((camera.orthographicHeight * factor) / heightPerBlock, minDistance, maxDistance) * heightPerBlock,
        0.01,
        2 ** 20,
      );
  }

  private withinLimits(heading: Heading): Heading {
    const { minElevation, maxElevation, minAzimuth, maxAzimuth } = this.limits;
    heading.pitch = -clamp(-heading.pitch, minElevation * RADIANS, maxElevation * RADIANS);
    // Angles repeat every 360°, so take the one nearest to the allowed range.
    const middle = (clamp(minAzimuth, -360, 360) + clamp(maxAzimuth, -360, 360)) / 2;
    const azimuth = -heading.yaw / RADIANS;
    heading.yaw = -clamp(azimuth - 360 * Math.round((azimuth - middle) / 360), minAzimuth, maxAzimuth) * RADIANS;
    return heading.turn(0, 0);
  }
}
