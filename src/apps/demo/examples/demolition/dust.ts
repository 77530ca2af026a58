// Puffs of dust and fire. They share one model and one material, and each has its own uniforms.

import { Model, type Prop, rgb, type Vec3, type World } from 'voxelight';

const SIDE = 12;
const LIFE_SECONDS = 1.6;

const PUFF = `
  fn surface(point: Point, albedo: vec4f) -> Surface {
    let cell = floor(point.position);
    let grain = fract(sin(dot(cell, vec3f(12.9, 78.2, 37.7))) * 437.5);
    // The puff wears away from the outside, in grains.
    let depth = 1.0 - distance(cell, vec3f(${SIDE / 2 - 0.5})) / ${SIDE / 2};
    let fire = uniforms.heat * saturate(1.0 - uniforms.age * 4.5) * (0.4 + grain);
    return Surface(vec4f(albedo.rgb, step(uniforms.age, 0.2 + 0.5 * depth + 0.3 * grain)), vec3f(5, 1.4, 0.15) * fire);
  }`;

export class Dust {
  private readonly ball = new Model([SIDE, SIDE, SIDE]);
  private readonly puffs = new Map<Prop, { drift: Vec3; age: number }>();

  constructor(private readonly world: World) {
    world.defineMaterial('dust', { code: PUFF, uniforms: { age: 0, heat: 0 } });
    for (let at = 0; at < SIDE ** 3; at++) {
      const cell = [1, SIDE, SIDE ** 2].map((stride) => Math.floor(at / stride) % SIDE) as Vec3;
      if (Math.hypot(...cell.map((part) => part + 0.5 - SIDE / 2)) < SIDE / 2)
        this.ball.set(...cell, rgb(206, 194, 176));
    }
  }

  /** `heat` is 1 for fire, and 0 for plain dust. */
  raise(position: Vec3, count: number, heat: number): void {
    for (let puff = 0; puff < count; puff++) {
      const pivot = [SIDE / 2, SIDE / 2, SIDE / 2];
      const rotation = [...randomVector(1), 1];
      const prop = this.world.addProp(this.ball, {
        position,
        pivot,
        rotation,
        scale: 0.3,
        material: 'dust',
        uniforms: { heat },
        saved: false,
      });
      this.puffs.set(prop, { drift: randomVector(48), age: 0 });
    }
  }

  step(deltaSeconds: number): void {
    for (const [prop, puff] of this.puffs) {
      const age = (puff.age += deltaSeconds / LIFE_SECONDS);
      const speed = Math.exp(-age * 6) * deltaSeconds;
      prop.position = prop.position.map(
        (at, axis) => at + puff.drift[axis] * speed + (axis === 1 ? 6 * deltaSeconds : 0),
      );
      prop.scale = 0.3 + 0.9 * Math.sqrt(age);
      prop.uniforms.age = age;
      if (age > 1 && this.puffs.delete(prop)) prop.remove();
    }
  }
}

/** Each part is between −`size` and `size`. */
export function randomVector(size: number): Vec3 {
  return [0, 1, 2].map(() => (Math.random() * 2 - 1) * size) as Vec3;
}
