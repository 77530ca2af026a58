import { allOf, Compiler } from '../gpu/compiler.js';
import type { TargetFormat } from '../gpu/draw-stage.js';
import { compileChunkStages } from './chunks/stages.js';
import { compileCullStages } from './culling/stages.js';
import { type Features, frameVariant } from './frame/layouts.js';
import { compileFrameStages } from './frame/stages.js';
import { compileLightStages } from './lighting/stages.js';
import { compileMeshStages } from './meshing/stages.js';
import { compileOutlineStages } from './outlines/stages.js';
import { compilePropStages } from './props/stages.js';
import { RENDERER_SHADERS } from './shader-library.js';
import { compileShadingStages } from './shading/stages.js';
import { compileVisibilityStages } from './visibility/stages.js';
import { compileVolumeStages } from './volume/stages.js';

/** Compiles the stages of every feature, for targets of one format. */
export function compileStages(device: GPUDevice, format: TargetFormat) {
  const compiler = new Compiler(device, RENDERER_SHADERS);
  // The stages of a frame depend on multisampling. The others are shared by all renderers on a device.
  const compilerFor = (features?: Features) =>
    new Compiler(device, RENDERER_SHADERS, frameVariant(format.sampleCount, features));
  const frameCompiler = compilerFor();
  return allOf({
    chunks: compileChunkStages(compiler),
    meshing: compileMeshStages(compiler),
    lighting: compileLightStages(compiler),
    volume: compileVolumeStages(compiler),
    frame: compileFrameStages(frameCompiler, format),
    culling: compileCullStages(frameCompiler),
    visibility: compileVisibilityStages(frameCompiler, format),
    shading: compileShadingStages(compilerFor, format),
    outlines: compileOutlineStages(frameCompiler, format),
    props: compilePropStages(frameCompiler, format),
  });
}

export type Stages = Awaited<ReturnType<typeof compileStages>>;
