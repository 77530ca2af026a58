// Turns users' materials into the modules that take the place of those in wgsl/user.

import { show, VoxelightError } from '../../base/errors.js';
import { NO_REPLACEMENTS, type Replacements } from '../../gpu/module-swap.js';
import { UserCode } from '../../gpu/user-code.js';
import { type Material, WIND } from '../../world/material.js';
import { MATERIAL_TYPES } from './layouts.js';
import { declareUniforms, loadUniforms, UNIFORM_NAMES } from './uniforms.js';

/** A material that is in the shaders. */
export interface LinkedMaterial {
  material: Material;
  code: UserCode;
  /** It counts from 1. */
  index: number;
  /** The place of its first uniform among those of all materials. Place 0 has the time. */
  firstValue: number;
  hasSurface: boolean;
  isDisplaced: boolean;
  usesTime: boolean;
}

const CONTRACT =
  'The code must have `fn surface(point: Point, albedo: vec4f) -> Surface`, `fn displace(point: Point) -> vec3f` or both';

/** The code is called from a compute shader here, as in a photo. So it cannot discard, or take derivatives. */
export async function mistakeIn(device: GPUDevice, material: Material): Promise<VoxelightError | undefined> {
  if (material === WIND) return undefined;
  const code = new UserCode(material.code);
  const calls = [
    code.declared.has('surface') ? 'let checked_surface: Surface = surface(Point(), vec4f());' : '',
    code.declared.has('displace') ? 'let checked_offset: vec3f = displace(Point());' : '',
  ].join('');
  const entry = `@compute @workgroup_size(1) fn check_material() { ${calls} }`;
  const surroundings = [MATERIAL_TYPES, declareUniforms(material.uniforms), entry].join('\n');
  const mistake = (await code.mistakeOn(device, surroundings, CONTRACT)) ?? (calls ? undefined : CONTRACT);
  if (mistake === undefined) return undefined;
  const message = `Material ${show(material.name)}, ${mistake.replace(/\.$/, '')}. What has this material keeps its plain look.`;
  return new VoxelightError('invalid-shader', message);
}

export function linkMaterials(materials: Material[]): LinkedMaterial[] {
  let valueCount = 1;
  return materials.map((material, at) => {
    const [code, firstValue] = [new UserCode(material.code), valueCount];
    valueCount += Object.keys(material.uniforms).length;
    const [hasSurface, isDisplaced] = ['surface', 'displace'].map((name) => code.declared.has(name));
    return { material, code, index: at + 1, firstValue, hasSurface, isDisplaced, usesTime: code.mentions('seconds') };
  });
}

/** See `wgsl/user/materials.wgsl` for the functions that the module has. */
export function modulesOf(linked: LinkedMaterial[]): Replacements {
  if (linked.length === 0) return NO_REPLACEMENTS;
  const [surfaces, displacements] = [
    linked.filter((each) => each.hasSurface),
    linked.filter((each) => each.isDisplaced),
  ];
  const materials = `
// import user/values
const HAS_USER_SURFACES = ${surfaces.length > 0};
const HAS_USER_DISPLACEMENTS = ${displacements.length > 0};
${linked.map(declare).join('\n')}
fn userSurface(material: u32, values: u32, point: Point, albedo: vec4f) -> Surface {
  var result = Surface(albedo, vec3f(0.0));
  ${switchOver(surfaces, 'surface(withSeconds(point), albedo)')}
  return result;
}
fn userDisplacement(material: u32, values: u32, point: Point) -> vec3f {
  var result = vec3f(0.0);
  ${switchOver(displacements, 'displace(withSeconds(point))')}
  return result;
}`;
  return {
    'user/materials': materials,
    ...(surfaces.length > 0 && { 'user/holes': '// import visibility/material-holes' }),
  };
}

function prefixOf({ index }: LinkedMaterial): string {
  return `material${index}_`;
}

function declare(linked: LinkedMaterial): string {
  const prefix = prefixOf(linked);
  return `${declareUniforms(linked.material.uniforms, prefix)}\n${linked.code.renamed(prefix, UNIFORM_NAMES)}`;
}

function switchOver(materials: LinkedMaterial[], call: string): string {
  const cases = materials.map((linked) => {
    const { material, index, firstValue } = linked;
    const load = loadUniforms(
      material.uniforms,
      prefixOf(linked),
      (at) => `materialValue(values + ${firstValue + at}u)`,
    );
    return `case ${index}u: { ${load} result = ${prefixOf(linked)}${call}; }`;
  });
  return `switch (material) {\n${cases.join('\n')}\ndefault: {} }`;
}
