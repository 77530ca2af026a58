// naga, which Firefox uses, translates every shader for the three native APIs. No machine runs all three.

import { readdirSync, readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import * as naga from 'wgsl-wasm-transpiler-bundler/wgsl_wasm_transpiler_bg.js';
import { withoutComments } from '../../scripts/strip-shaders.js';
import { PHOTO_SHADERS, PHOTO_VARIANT } from '../../src/photo/stages.js';
import { frameVariant } from '../../src/renderer/frame/layouts.js';
import { meshLightingWgsl } from '../../src/renderer/mesh-lighting.js';
import { RENDERER_SHADERS } from '../../src/renderer/shader-library.js';
import { linkMaterials, modulesOf } from '../../src/renderer/user/material-code.js';
import { Volume } from '../../src/renderer/volume/volume.js';
import { voxelizeShaders } from '../../src/voxelize/stages.js';
import { Material, WIND } from '../../src/world/material.js';
import { metalErrors } from '../support/metal.js';

const wasm = readFileSync('node_modules/wgsl-wasm-transpiler-bundler/wgsl_wasm_transpiler_bg.wasm');
const { instance } = await WebAssembly.instantiate(wasm, { './wgsl_wasm_transpiler_bg.js': naga });
naga.__wbg_set_wasm(instance.exports);
instance.exports.__wbindgen_start();

const ENTRY_POINT = /@(vertex|fragment|compute)\b/;
const read = (path) => readFileSync(path, 'utf8');
const filesIn = (folder) =>
  readdirSync(folder, { recursive: true })
    .filter((path) => path.endsWith('.wgsl'))
    .map((path) => path.replaceAll('\\', '/'));

/** A browser puts in the values of `override` constants before it translates, which this build of naga cannot do. */
const withDefaults = (variant) => variant.replaceAll('override ', 'const ');

/** Each module, linked by itself, for each number of samples that makes a difference to it. */
const modules = [RENDERER_SHADERS, voxelizeShaders()].flatMap((shaders) =>
  shaders.names.flatMap((name) => {
    const sampleCounts = /SAMPLE_COUNT|DepthTexture|ColorTexture|VisibilityTexture/.test(shaders.link(name).code)
      ? [1, 4]
      : [1];
    return sampleCounts.map((count) => [
      `${name} ×${count}`,
      shaders.link(name, 0, withDefaults(frameVariant(count))).code,
    ]);
  }),
);
for (const name of PHOTO_SHADERS.names.filter((name) => name.startsWith('photo/')))
  modules.push([name, PHOTO_SHADERS.link(name, 0, withDefaults(PHOTO_VARIANT)).code]);
const library = modules.filter(([, code]) => ENTRY_POINT.test(code));
const volumes = [undefined, 'tiles', 'linear'].map((layout) => {
  const volume = new Volume({ size: [32, 32, 32], texture: layout && { layout, width: 256, height: 256 } }, new Set());
  return [`particles on a volume (${layout ?? '3D'})`, volume.wgsl(1) + read('src/apps/demo/examples/particles.wgsl')];
});
const meshes = [['three.js in the light', meshLightingWgsl(1) + withoutComments(read('wgsl/three/copy-meshes.wgsl'))]];
const GLOWING = new Material('glowing', {
  uniforms: { glow: [1, 0, 0] },
  code: 'fn surface(point: Point, albedo: vec4f) -> Surface { return Surface(albedo, uniforms.glow); }',
});
const withMaterials = RENDERER_SHADERS.extend({}, modulesOf(linkMaterials([WIND, GLOWING])));
const materials = ['shading/shade-solid', 'visibility/expand-quads', 'visibility/draw-solid', 'props/draw-props'].map(
  (name) => [`${name} with materials`, withMaterials.link(name, 0, withDefaults(frameVariant(1))).code],
);
const demo = filesIn('src')
  .filter((path) => !path.endsWith('particles.wgsl'))
  .map((path) => [path, read(`src/${path}`)]);

describe.each([
  ['metal', /#include <metal_stdlib>/],
  ['hlsl', /SV_|numthreads/],
  ['spirv-asm', /OpEntryPoint/],
])('to %s', (target, mark) => {
  test.each([...library, ...volumes, ...meshes, ...materials, ...demo])('%s', (_, code) =>
    expect(naga.compileShader(code, target)).toMatch(mark),
  );

  test('a wrong shader is refused', () => {
    expect(() => naga.compileShader('@compute @workgroup_size(1) fn main() { let a: u32 = 1.5; }', target)).toThrow();
  });
});

describe('the Metal, as C++,', () => {
  const errorsOf = (shaders) => metalErrors(shaders.map(([name, code]) => [name, naga.compileShader(code, 'metal')]));

  test('compiles', () => expect(errorsOf([...library, ...volumes, ...meshes, ...materials, ...demo])).toEqual([]));

  test('does not compile where an operator on bools gives an int in braces', () => {
    const shaderWith = (statement) => [
      statement,
      `struct Flags { isSet: bool }
       @compute @workgroup_size(1) fn main(@builtin(local_invocation_index) index: u32) {
         let a = index > 1;
         let b = index < 5;
         ${statement};
       }`,
    ];
    const wrong = ['let c = Flags(a | b)', 'let c = Flags(a & b)', 'let c = array(a, a | b)'];
    const errors = errorsOf([...wrong, 'let c = Flags(a || b)', 'let c = a | b; let d = Flags(c)'].map(shaderWith));
    expect(errors).toEqual(wrong.map((statement) => expect.stringContaining(`${statement}: `)));
    for (const error of errors) expect(error).toMatch(/narrow/);
  });
});

// `Volume.wgsl` generates what volume/lookups needs, as users choose its bind group.
test.each(modules.filter(([title]) => !title.startsWith('volume/lookups')))(
  '%s imports all that it needs',
  (_, code) => {
    expect(naga.compileShader(`${code}\n@compute @workgroup_size(1) fn nothing() {}`, 'metal')).toMatch('nothing');
  },
);

test('every file in wgsl is part of some translated shader', () => {
  const all =
    [...library, ...volumes, ...meshes, ...materials].map(([, code]) => code).join() +
    RENDERER_SHADERS.link('meshes/shade-mesh').code;
  const codeOf = (path) => withoutComments(read(`wgsl/${path}`)).replace(/^@bind .*$/gm, '');
  expect(filesIn('wgsl').filter((path) => !all.includes(codeOf(path)))).toEqual([]);
});
