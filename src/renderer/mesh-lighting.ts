import { DEPTH_FORMAT } from '../gpu/draw-stage.js';
import { BindGroupCache, type Resources, Shader } from '../gpu/shader.js';
import { UserCode } from '../gpu/user-code.js';
import type { Formats } from './frame/formats.js';
import type { PassFormat } from './frame/hooks.js';
import { frameVariant } from './frame/layouts.js';
import { RENDERER_SHADERS } from './shader-library.js';
import { SHADOW_FORMAT } from './shadows/layouts.js';

const MODULE = 'meshes/shade-mesh';
const FUNCTIONS = `
fn voxelightShade(pixel: vec2f, relative: vec3f, normal: vec3f, albedo: vec3f, emission: vec3f) -> vec3f {
  return voxelight_shadeMesh(pixel, relative, normal, albedo, emission);
}
fn voxelightRelativeAt(pixel: vec2f, depth: f32) -> vec3f {
  return voxelight_relativeAtDepth(pixel, depth);
}
`;

/** What a pipeline needs in order to draw meshes in the renderer's light. After a 'restored' event, there is a new one. */
export class MeshLighting {
  /** The layout of the bind group that `drawColor` is given. It has four storage buffers, for the fragment stage. */
  readonly layout: GPUBindGroupLayout;
  /** The formats of `drawColor`. `drawDepth` has the same, without the colour. */
  readonly format: Readonly<PassFormat>;
  /** The depth format of `drawShadow`, which has one sample. */
  readonly shadowFormat: GPUTextureFormat = SHADOW_FORMAT;
  private readonly bindGroups: BindGroupCache;

  /** @internal */
  constructor(device: GPUDevice, { scene }: Formats) {
    const shader = new Shader(
      device,
      MODULE,
      RENDERER_SHADERS.link(MODULE, 0, frameVariant(1)),
      GPUShaderStage.FRAGMENT,
    );
    this.layout = shader.layout;
    this.format = { ...scene, depth: DEPTH_FORMAT };
    this.bindGroups = new BindGroupCache(shader);
  }

  /** WGSL with `voxelightShade` and `voxelightRelativeAt`, to put before your own. Its bindings are in `group`. */
  wgsl(group: number): string {
    return meshLightingWgsl(group);
  }

  /** @internal */
  bindGroupFor(resources: Resources<string>): GPUBindGroup {
    return this.bindGroups.get(resources);
  }
}

export function meshLightingWgsl(group: number): string {
  const { code } = RENDERER_SHADERS.link(MODULE, group, frameVariant(1).replaceAll('override ', 'const '));
  return new UserCode(code).renamed('voxelight_') + FUNCTIONS;
}
