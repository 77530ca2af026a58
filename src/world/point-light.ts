import { checkNumber } from '../base/errors.js';
import { checkVector, type Vec3, vec3, type Vector } from '../voxels/space.js';
import type { Rgb } from '../voxels/voxel.js';

export interface PointLightOptions {
  position?: Vector;
  /** sRGB, 0 to 255. Default: white. */
  color?: ArrayLike<number>;
  /** 1, the default, is about as bright as a lamp. Up to 100. */
  intensity?: number;
  /** The distance in blocks at which the light has faded to nothing, up to 256. Default: 12. */
  range?: number;
}

export const MAX_LIGHT_RANGE = 256;

/** A light that moves freely, and casts shadows. Assign to its fields, or change their elements. It is not saved. */
export class PointLight {
  private readonly values = { position: [0, 0, 0] as Vec3, color: [255, 255, 255] as Rgb, intensity: 1, range: 12 };

  /** @internal */
  constructor(
    private readonly siblings: Set<PointLight>,
    options: PointLightOptions,
  ) {
    const { values } = this;
    const {
      position = values.position,
      color = values.color,
      intensity = values.intensity,
      range = values.range,
    } = options ?? {};
    Object.assign(this, { position, color, intensity, range });
    siblings.add(this);
  }

  get position(): Vec3 {
    return this.values.position;
  }

  set position(position: Vector) {
    this.values.position = checkVector("A light's position", position);
  }

  get color(): Rgb {
    return this.values.color;
  }

  set color(color: ArrayLike<number>) {
    this.values.color = vec3((channel) => checkNumber(`A light's color[${channel}]`, color?.[channel], 0, 255));
  }

  get intensity(): number {
    return this.values.intensity;
  }

  set intensity(intensity: number) {
    this.values.intensity = checkNumber("A light's intensity", intensity, 0, 100);
  }

  get range(): number {
    return this.values.range;
  }

  set range(range: number) {
    this.values.range = checkNumber("A light's range", range, 0.1, MAX_LIGHT_RANGE);
  }

  remove(): void {
    this.siblings.delete(this);
  }
}
