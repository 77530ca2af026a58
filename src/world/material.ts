import { show, VoxelightError } from '../base/errors.js';
import { isName } from './block-types/checks.js';
import { checkCode, checkUniform, checkUniforms, sizeOfUniform, type Uniforms } from './uniforms.js';

export interface MaterialDefinition<Values extends Uniforms = Uniforms> {
  /**
   * WGSL with one or both of `fn surface(point: Point, albedo: vec4f) -> Surface` and `fn displace(point: Point) -> vec3f`.
   */
  code: string;
  /** Up to 16, with their first values. The code reads them from `uniforms`. */
  uniforms?: Values;
}

/** The look of some blocks or props, written in WGSL. */
export class Material<Values extends Uniforms = Uniforms> {
  /** Assign to these, or change their elements. That shows in the next frame, and compiles nothing. */
  readonly uniforms: Values;
  /** @internal */
  readonly code: string;

  /** @internal */
  constructor(
    readonly name: string,
    definition: MaterialDefinition<Values>,
  ) {
    if (!isName(name))
      throw new VoxelightError('invalid-argument', `A material's name must be some text, not ${show(name)}.`);
    const owner = `Material ${show(name)}`;
    this.code = checkCode(owner, definition?.code);
    const values = checkUniforms(owner, definition.uniforms ?? {});
    const accessors = Object.entries(values).map(([key, first]): [string, PropertyDescriptor] => [
      key,
      {
        enumerable: true,
        get: () => values[key],
        set: (value: Uniforms[string]) => (values[key] = checkUniform(owner, key, value, sizeOfUniform(first))),
      },
    ]);
    this.uniforms = Object.seal(Object.defineProperties({}, Object.fromEntries(accessors))) as Values;
  }
}

export const MAX_MATERIALS = 64;

/**
 * Every world has this material, so maps and saves that name it need no code. A plant's texture has v = 1 at its root.
 * Nothing has moved at time 0, which is what a photo shows.
 */
export const WIND = new Material('wind', {
  code: `
    fn sway(phase: f32, seconds: f32) -> vec2f {
      return sin(vec2f(1.7, 1.1) * seconds + vec2f(phase, phase * 1.3)) + 0.4 * sin(vec2f(3.9, 4.7) * seconds + phase * 3.1);
    }
    fn displace(point: Point) -> vec3f {
      let phase = dot(point.position, vec3f(-0.35, 0.3, -0.23));
      let moved = (sway(phase, point.seconds) - sway(phase, 0.0)) * (1.0 - point.uv.y);
      return vec3f(moved.x * 0.06, moved.x * moved.y * 0.01, moved.y * 0.04);
    }`,
});
