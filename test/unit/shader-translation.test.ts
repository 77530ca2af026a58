// naga, which Firefox uses, translates every shader for the three native APIs. No machine runs all three.
import { readdirSync, readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import * as naga from 'wgsl-wasm-transpiler-bundler/wgsl_wasm_transpiler_bg.js';
import { depthVariant } from '../../src/gpu/draw-stage.js';
import { assemble, shaderText } from '../../src/gpu/shader-source.js';
import { VOXELIZE_VARIANT } from '../../src/gpu/voxelize-layouts.js';
import { Volume } from '../../src/renderer/volume/volume.js';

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

function variantsOf(name) {
  if (name.includes('voxelize')) return [[name, VOXELIZE_VARIANT]];
  const sampleCounts = /SAMPLE_COUNT|DepthTexture|IdTexture/.test(assemble(name).code) ? [1, 4] : [1];
  return sampleCounts.map((sampleCount) => [`${name} ×${sampleCount}`, depthVariant({ sampleCount })]);
}

const library = filesIn('wgsl')
  .filter((path) => ENTRY_POINT.test(read(`wgsl/${path}`)))
  .map((path) => path.replace('.wgsl', ''))
  .flatMap((name) => variantsOf(name).map(([title, variant]) => [title, assemble(name, variant).code]));
const volumes = [undefined, 'tiles', 'linear'].map((layout) => {
  const volume = new Volume({ size: [32, 32, 32], texture: layout && { layout, width: 256, height: 256 } }, new Set());
  return [`particles on a volume (${layout ?? '3D'})`, volume.wgsl(1) + read('src/demo/examples/particles.wgsl')];
});
const demo = filesIn('src')
  .filter((path) => !path.endsWith('particles.wgsl'))
  .map((path) => [path, read(`src/${path}`)]);

describe.each([
  ['metal', /#include <metal_stdlib>/],
  ['hlsl', /SV_|numthreads/],
  ['spirv-asm', /OpEntryPoint/],
])('to %s', (target, mark) => {
  test.each([...library, ...volumes, ...demo])('%s', (_, code) =>
    expect(naga.compileShader(code, target)).toMatch(mark),
  );

  test('a wrong shader is refused', () => {
    expect(() => naga.compileShader('@compute @workgroup_size(1) fn main() { let a: u32 = 1.5; }', target)).toThrow();
  });
});

test('every file in wgsl is part of some translated shader', () => {
  const all = [...library, ...volumes].map(([, code]) => code).join();
  expect(filesIn('wgsl').filter((path) => !all.includes(shaderText(path.replace('.wgsl', ''))))).toEqual([]);
});
