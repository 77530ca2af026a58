import type { GpuContext } from '../../gpu/context.js';
import type { StorageBuffer } from '../../gpu/storage-buffer.js';
import type { ValuesOf } from '../../gpu/struct.js';
import type { Frame } from '../frame/frame.js';
import { AutoExposure, type ExposureRequest } from './auto-exposure.js';
import { Bloom } from './bloom.js';
import type { History } from './history.js';
import { Post } from './layouts.js';
import { type PostStages, toneMapFor } from './stages.js';

/** From the scene's linear light to the picture: exposure, bloom, tone mapping and temporal antialiasing. */
export class PostProcessing {
  readonly resources: { post: GPUBuffer; adaptation: StorageBuffer; linearSampler: GPUSampler };
  readonly exposure: AutoExposure;
  private readonly bloom: Bloom;

  constructor(
    private readonly gpu: GpuContext,
    private readonly stages: PostStages,
  ) {
    this.bloom = new Bloom(gpu.memory, stages);
    this.exposure = new AutoExposure(gpu, stages);
    this.resources = {
      adaptation: this.exposure.adaptation,
      post: gpu.uniform('post', Post.byteSize),
      linearSampler: gpu.device.createSampler({ label: 'linear', magFilter: 'linear', minFilter: 'linear' }),
    };
  }

  prepare(frame: Frame, request: ExposureRequest, values: Partial<ValuesOf<typeof Post>>): void {
    this.bloom.prepare(frame);
    const adapting = this.exposure.advance(frame, request);
    const all = { ...values, ...adapting, exposure: frame.settings.exposure, bloomStrength: this.bloom.strength };
    this.gpu.device.queue.writeBuffer(this.resources.post, 0, Post.encode([all]));
  }

  /** With a `history`, the frame is also temporally antialiased. */
  draw(frame: Frame, history?: History): void {
    const { stages, bloom } = this;
    const { scene, toneMapped, callerDepth } = frame.targets;
    const resources = { ...this.resources, scene, bloom: bloom.view };
    frame.resolveScene();
    this.exposure.measure(frame, resources);
    bloom.draw(frame, resources);
    if (history) return history.draw(frame, resources);

    // A caller who shares their depth has drawn into the picture already.
    const pass = frame.beginPlain('tone-map', [toneMapped], callerDepth ? 'load' : 'clear');
    (callerDepth ? stages.toneMapOver : toneMapFor(stages, frame.settings)).bind(pass, resources);
    frame.drawVertices(pass, 3);
    pass.end();
  }
}
