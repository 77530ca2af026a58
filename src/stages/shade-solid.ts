import { type DrawStage, drawStage, type TargetFormat } from '../gpu/draw-stage.js';

/** The depth test leaves out the samples that show sky. */
export function shadeSolid(device: GPUDevice, format: TargetFormat): Promise<DrawStage> {
  return drawStage({
    vertex: ['cover-tiles', 'main'],
    fragment: ['shade-solid', format.sampleCount > 1 ? 'multisampled' : 'single'],
    depth: { depthCompare: 'less', depthWriteEnabled: false },
  })(device, format);
}
