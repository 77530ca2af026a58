import type { GpuContext } from '../../gpu/context.js';
import type { ValuesOf } from '../../gpu/struct.js';
import type { Frame } from '../frame/frame.js';
import { Bloom } from './bloom.js';
import { History } from './history.js';
import { Post } from './layouts.js';
import { type PostStages, toneMapFor } from './stages.js';

/** From the scene's linear light to the picture: bloom, tone mapping and temporal antialiasing. */
export class PostProcessing {
  readonly history: History;
  private readonly bloom: Bloom;
  private readonly post: GPUBuffer;
  private readonly linearSampler: GPUSampler;

  constructor(
    private readonly gpu: GpuContext,
    private readonly stages: PostStages,
  ) {
    this.history = new History(gpu.memory);
    this.bloom = new Bloom(gpu.memory, stages);
    this.post = gpu.uniform('post', Post.byteSize);
    this.linearSampler = gpu.device.createSampler({ label: 'linear', magFilter: 'linear', minFilter: 'linear' });
  }

  prepare(frame: Frame, values: Partial<ValuesOf<typeof Post>>): void {
    this.bloom.prepare(frame);
    const all = { ...values, exposure: frame.settings.exposure, bloomStrength: this.bloom.strength };
    this.gpu.device.queue.writeBuffer(this.post, 0, Post.encode([all]));
  }

  draw(frame: Frame, isTemporal: boolean): void {
    const { stages, post, linearSampler } = this;
    const { scene, depth, toneMapped, callerDepth } = frame.targets;
    const [history, nextHistory] = this.history.views;
    const resources = { post, scene, linearSampler, bloom: this.bloom.view, depth, history };
    frame.resolveScene();
    this.bloom.draw(frame, resources);

    // A caller who shares their depth has drawn into the picture already.
    const pass = isTemporal
      ? frame.beginPlain('temporal-antialias', [toneMapped, nextHistory], 'clear')
      : frame.beginPlain('tone-map', [toneMapped], callerDepth ? 'load' : 'clear');
    const toneMap = callerDepth ? stages.toneMapOver : toneMapFor(stages, frame.settings);
    (isTemporal ? stages.temporalAntialias : toneMap).bind(pass, resources);
    frame.drawVertices(pass, 3);
    pass.end();
  }
}
