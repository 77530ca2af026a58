import { Compiler } from '../gpu/compiler.js';
import { switchesOf } from '../gpu/declarations.js';
import { ModuleSwap, type Replacements } from '../gpu/module-swap.js';
import { defineAirStages } from './air/stages.js';
import { defineBounceStages } from './bounce/stages.js';
import { defineChunkStages } from './chunks/stages.js';
import { defineCullStages } from './culling/stages.js';
import { defineEditStages, type EditStages } from './editing/stages.js';
import { defineFarLampStages } from './far-lamps/stages.js';
import type { Formats } from './frame/formats.js';
import { ALL_FEATURES, type CompilerFor, frameVariant } from './frame/layouts.js';
import { defineFrameStages } from './frame/stages.js';
import { defineLightStages } from './lighting/stages.js';
import { defineMeshStages } from './meshing/stages.js';
import { defineOutlineStages } from './outlines/stages.js';
import { definePostStages } from './post/stages.js';
import { definePropStages } from './props/stages.js';
import { defineSeaStages } from './sea/stages.js';
import { RENDERER_SHADERS } from './shader-library.js';
import { defineShadingStages } from './shading/stages.js';
import { defineShadowStages } from './shadows/stages.js';
import { defineVisibilityStages } from './visibility/stages.js';
import { defineVolumeStages } from './volume/stages.js';

const UNTEXTURED = { ...ALL_FEATURES, textures: false, lampLight: false };

/** The stages of every feature. `warm-up.ts` says when their pipelines are compiled. */
export function defineStages(device: GPUDevice, formats: Formats, swap?: ModuleSwap) {
  const format = formats.scene;
  const compiler = new Compiler(device, RENDERER_SHADERS);
  // The stages of a frame depend on multisampling. The others are shared by all renderers on a device.
  const compilerFor: CompilerFor = (sampleCount, features = ALL_FEATURES) =>
    new Compiler(device, RENDERER_SHADERS, frameVariant(sampleCount), switchesOf(features), swap);
  const frameCompiler = compilerFor(format.sampleCount);
  return {
    chunks: defineChunkStages(compiler),
    meshing: defineMeshStages(compiler),
    lighting: defineLightStages(compiler),
    volume: defineVolumeStages(frameCompiler),
    frame: defineFrameStages(frameCompiler, format),
    culling: defineCullStages(frameCompiler),
    visibility: defineVisibilityStages(frameCompiler, format),
    shading: defineShadingStages(compilerFor, format),
    shadows: defineShadowStages(compilerFor, format),
    bounce: defineBounceStages(frameCompiler, compilerFor(format.sampleCount, UNTEXTURED)),
    air: defineAirStages(frameCompiler),
    sea: defineSeaStages(frameCompiler, format),
    farLamps: defineFarLampStages(frameCompiler, format),
    outlines: defineOutlineStages(frameCompiler, formats.overlay),
    post: definePostStages(frameCompiler, formats),
    props: definePropStages(compilerFor, format),
  };
}

/** The stages of an edit on the GPU, for the module of one rule. */
export function defineRuleStages(device: GPUDevice, modules?: Replacements): EditStages {
  return defineEditStages(new Compiler(device, RENDERER_SHADERS, '', {}, new ModuleSwap(modules)));
}

export type Stages = ReturnType<typeof defineStages>;
