// What a plain picture does without. The engine loads this module when one of its features is first used.

import { Compiler } from '../gpu/compiler.js';
import type { GpuContext } from '../gpu/context.js';
import { wgslOf } from '../gpu/declarations.js';
import { compileAll } from '../gpu/pipeline.js';
import { FarLampPasses } from './far-lamps/far-lamp-passes.js';
import { defineFarLampStages } from './far-lamps/stages.js';
import type { Formats } from './frame/formats.js';
import { frameVariant } from './frame/layouts.js';
import type { Settings } from './frame/settings.js';
import { outlineDeclarations } from './outlines/layouts.js';
import { OutlineSet } from './outlines/outline-set.js';
import type { Outline } from './outlines/outline.js';
import { defineOutlineStages } from './outlines/stages.js';
import type { Content } from './painter.js';
import { LightList } from './point-lights/light-list.js';
import { Bloom } from './post/bloom.js';
import { defineEffectStages } from './post/effect-stages.js';
import { History } from './post/history.js';
import { RingFade } from './post/ring-fade.js';
import { RENDERER_SHADERS } from './shader-library.js';

const FILES = import.meta.glob<string>(
  [
    '../../wgsl/outlines/*.wgsl',
    '../../wgsl/*/{bloom,history,ring-fade,temporal-antialias,draw-lamps,expand-lamps}.wgsl',
  ],
  { query: '?raw', import: 'default', eager: true },
);

export const EXTRA_SHADERS = RENDERER_SHADERS.extend(FILES, { 'outlines/layouts': wgslOf(outlineDeclarations) });

export function defineExtraStages(device: GPUDevice, formats: Formats) {
  const compiler = new Compiler(device, EXTRA_SHADERS, frameVariant(formats.scene.sampleCount));
  return {
    effects: defineEffectStages(compiler, formats),
    farLamps: defineFarLampStages(compiler, formats.scene),
    outlines: defineOutlineStages(compiler, formats.overlay),
  };
}

export class Extras {
  readonly bloom: Bloom;
  readonly history: History;
  readonly ringFade: RingFade;
  readonly farLamps: FarLampPasses;
  readonly outlines: OutlineSet;
  readonly lights: LightList;
  private readonly stages: ReturnType<typeof defineExtraStages>;

  constructor(gpu: GpuContext, formats: Formats, { world, farLamps }: Content, outlines: ReadonlySet<Outline>) {
    const stages = (this.stages = defineExtraStages(gpu.device, formats));
    this.bloom = new Bloom(gpu.memory, stages.effects);
    this.history = new History(gpu.memory, stages.effects);
    this.ringFade = new RingFade(gpu, stages.effects);
    this.farLamps = new FarLampPasses(gpu, stages.farLamps, farLamps, world.blocks);
    this.outlines = new OutlineSet(gpu, stages.outlines, world, outlines);
    this.lights = new LightList(gpu, world.lights);
  }

  get resources() {
    return { ...this.farLamps.resources, ...this.lights.resources };
  }

  compileFor({ bloom, temporalAntialias }: Settings): Promise<void> {
    const { effects } = this.stages;
    return compileAll([
      ...(bloom ? [effects.firstBloom.pipeline, effects.blurBloom.pipeline] : []),
      ...(temporalAntialias ? effects.temporalAntialias.pipelines : []),
    ]);
  }

  /** Returns whether a light or an outline has changed since the last call. */
  update(): boolean {
    return [this.lights.update(), this.outlines.update()].includes(true);
  }
}
