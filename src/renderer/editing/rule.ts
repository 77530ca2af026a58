// A user's rule for an edit on the GPU: its options, and its WGSL.

import { isIntegerIn, show, VoxelightError } from '../../base/errors.js';
import type { Replacements } from '../../gpu/module-swap.js';
import { UserCode } from '../../gpu/user-code.js';
import { type Bounds, type Box, checkBox, sizeOf, volumeOf } from '../../voxels/space.js';
import { checkCode, checkUniforms, type Uniforms } from '../../world/uniforms.js';
import type { World } from '../../world/world.js';
import { declareUniforms, loadUniforms, UNIFORM_NAMES } from '../user/uniforms.js';

export interface GpuEditOptions {
  /** WGSL with `fn cell(at: vec3i) -> u32`. It may call `voxelAt(at: vec3i) -> u32`, and read `stepNumber` and `uniforms`. */
  code: string;
  /** How many times the rule is applied, up to 4,096. Default: 1. */
  steps?: number;
  /** As a material's. Other values need no new compile. */
  uniforms?: Uniforms;
}

export interface Rule extends Required<GpuEditOptions> {
  box: Bounds;
}

/** As many cells as in a box of 256 × 128 × 256. */
const MAX_CELLS = 2 ** 23;
const [MAX_SIDE, MAX_STEPS] = [4096, 4096];
const CONTRACT = 'The code must have `fn cell(at: vec3i) -> u32`';
const PREFIX = 'rule_';

export function checkRule(world: World, given: Box, options: GpuEditOptions): Rule {
  const box = checkBox(given);
  const { code, steps = 1, uniforms = {}, ...unknown } = options ?? {};
  world.warnOfOptions('editOnGpu', unknown);
  if (volumeOf(box) > MAX_CELLS || Math.max(...sizeOf(box)) > MAX_SIDE) {
    const message = `editOnGpu takes at most ${MAX_CELLS} cells, and ${MAX_SIDE} along a side, not ${sizeOf(box).join('×')}. Edit the box in parts.`;
    throw new VoxelightError('limit-exceeded', message);
  }
  if (!isIntegerIn(steps, 0, MAX_STEPS))
    throw new VoxelightError(
      'invalid-argument',
      `steps must be a whole number from 0 to ${MAX_STEPS}, not ${show(steps)}.`,
    );
  return { box, steps, code: checkCode('editOnGpu', code), uniforms: checkUniforms('editOnGpu', uniforms) };
}

/** Rules with the same key have the same shader. */
export function keyOfRule({ code, uniforms }: Rule): string {
  return declareUniforms(uniforms) + code;
}

/** Checks a rule's code, and gives the module that takes the place of `wgsl/user/rule.wgsl`. */
export async function modulesOfRule(device: GPUDevice, { code: text, uniforms }: Rule): Promise<Replacements> {
  const code = new UserCode(text);
  const surroundings = `${declareUniforms(uniforms)}
    var<private> stepNumber: u32;
    fn voxelAt(at: vec3i) -> u32 { return 0u; }
    @compute @workgroup_size(1) fn check_rule() { let checked_voxel: u32 = cell(vec3i()); }`;
  const mistake = await code.mistakeOn(device, surroundings, CONTRACT);
  if (mistake)
    throw new VoxelightError('invalid-shader', `editOnGpu, ${mistake.replace(/\.$/, '')}. Nothing was changed.`);
  return {
    'user/rule': `${declareUniforms(uniforms, PREFIX)}
      var<private> ${PREFIX}stepNumber: u32;
      fn ${PREFIX}voxelAt(at: vec3i) -> u32 { return voxelForRule(at); }
      ${code.renamed(PREFIX, [...UNIFORM_NAMES, 'stepNumber', 'voxelAt'])}
      fn userRule(at: vec3i) -> u32 {
        ${loadUniforms(uniforms, PREFIX, (at) => `job.values[${at}]`)}
        ${PREFIX}stepNumber = stepOfRule();
        return ${PREFIX}cell(at);
      }`,
  };
}
