import { allOf, Compiler } from '../gpu/compiler.js';
import { compileChunkStages } from './chunks/stages.js';
import { compileCullStages } from './culling/stages.js';
import { compileFarLampStages } from './far-lamps/stages.js';
import type { Formats } from './frame/formats.js';
import { type Features, frameVariant } from './frame/layouts.js';
import { compileFrameStages } from './frame/stages.js';
import { compileLightStages } from './lighting/stages.js';
import { compileMeshStages } from './meshing/stages.js';
import { compileOutlineStages } from './outlines/stages.js';
import { compilePostStages } from './post/stages.js';
import { compilePropStages } from './props/stages.js';
import { RENDERER_SHADERS } from './shader-library.js';
import { compileShadingStages } from './shading/stages.js';
import { compileVisibilityStages } from './visibility/stages.js';
import { compileVolumeStages } from './volume/stages.js';

/** Compiles the stages of every feature. */
export function compileStages(device: GPUDevice, formats: Formats) {
  const format = formats.scene;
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
    outlines: compileOutlineStages(frameCompiler, formats.overlay),
    farLamps: compileFarLampStages(frameCompiler, format),
    post: compilePostStages(compiler, formats.toneMapped),
    props: compilePropStages(frameCompiler, format),
  });
}

export type Stages = Awaited<ReturnType<typeof compileStages>>;
