import type { GpuContext } from '../../gpu/context.js';
import type { ValuesOf } from '../../gpu/struct.js';
import type { Frame } from '../frame/frame.js';
import { Bloom } from './bloom.js';
import type { History } from './history.js';
import { Post } from './layouts.js';
import { type PostStages, toneMapFor } from './stages.js';

/** From the scene's linear light to the picture: bloom, tone mapping and temporal antialiasing. */
export class PostProcessing {
  readonly resources: { post: GPUBuffer; linearSampler: GPUSampler };
  private readonly bloom: Bloom;

  constructor(
    private readonly gpu: GpuContext,
    private readonly stages: PostStages,
  ) {
    this.bloom = new Bloom(gpu.memory, stages);
    this.resources = {
      post: gpu.uniform('post', Post.byteSize),
      linearSampler: gpu.device.createSampler({ label: 'linear', magFilter: 'linear', minFilter: 'linear' }),
    };
  }

  prepare(frame: Frame, values: Partial<ValuesOf<typeof Post>>): void {
    this.bloom.prepare(frame);
    const all = { ...values, exposure: frame.settings.exposure, bloomStrength: this.bloom.strength };
    this.gpu.device.queue.writeBuffer(this.resources.post, 0, Post.encode([all]));
  }

  /** With a `history`, the frame is also temporally antialiased. */
  draw(frame: Frame, history?: History): void {
    const { stages, bloom } = this;
    const { scene, toneMapped, callerDepth } = frame.targets;
    const resources = { ...this.resources, scene, bloom: bloom.view };
    frame.resolveScene();
    bloom.draw(frame, resources);
    if (history) return history.draw(frame, resources);

    // A caller who shares their depth has drawn into the picture already.
    const pass = frame.beginPlain('tone-map', [toneMapped], callerDepth ? 'load' : 'clear');
    (callerDepth ? stages.toneMapOver : toneMapFor(stages, frame.settings)).bind(pass, resources);
    frame.drawVertices(pass, 3);
    pass.end();
  }
}
