import { type Pipeline, pipelinesOf } from '../src/gpu/pipeline.js';
import { ALL_PHOTO_FEATURES, definePhotoStages } from '../src/photo/stages.js';
import { defineReferenceStage } from '../src/profiler/reference-pass.js';
import { formatsFor } from '../src/renderer/frame/formats.js';
import { defineRuleStages, defineStages } from '../src/renderer/stages.js';
import { defineVoxelizeStages } from '../src/voxelize/stages.js';

const MULTISAMPLED = ' ×4';

/**
 * Every pipeline of the library by its name, with all features of its shaders on. Those of a frame are there twice:
 * with one sample, and with four.
 */
export function everyPipeline(device: GPUDevice): Map<string, Pipeline> {
  const ofRenderer = (sampleCount: number): Pipeline[] =>
    pipelinesOf(...Object.values(defineStages(device, formatsFor('rgba8unorm-srgb', sampleCount, false))));
  const others = pipelinesOf(
    definePhotoStages(device, ALL_PHOTO_FEATURES),
    defineVoxelizeStages(device),
    defineRuleStages(device),
    {
      reference: defineReferenceStage(device),
    },
  );
  const single = new Set([...ofRenderer(1), ...others]);
  const multisampled = ofRenderer(4).filter((pipeline) => !single.has(pipeline));
  const nameOf = ({ label }: Pipeline): string => label.replace(/ ×\d$/, '');
  return new Map([
    ...Array.from(single, (pipeline) => [nameOf(pipeline), pipeline] as const),
    ...multisampled.map((pipeline) => [nameOf(pipeline) + MULTISAMPLED, pipeline] as const),
  ]);
}
