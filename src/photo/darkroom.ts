import { Compiler } from '../gpu/compiler.js';
import type { GpuContext } from '../gpu/context.js';
import type { Size } from '../gpu/draw-stage.js';
import { formatsFor } from '../renderer/frame/formats.js';
import { Frame } from '../renderer/frame/frame.js';
import { frameVariant } from '../renderer/frame/layouts.js';
import { Targets } from '../renderer/frame/targets.js';
import { PostProcessing } from '../renderer/post/post-processing.js';
import { definePostStages } from '../renderer/post/stages.js';
import { readPicture } from '../renderer/read-picture.js';
import { RENDERER_SHADERS } from '../renderer/shader-library.js';
import type { Snapshot } from './snapshot.js';

const FORMATS = formatsFor('rgba8unorm-srgb', 1, false);

/** Turns a photo's linear light into a picture, with the renderer's own bloom and tone mapping. */
export class Darkroom {
  readonly targets: Targets;
  private readonly post: PostProcessing;
  private readonly picture: GPUTexture;

  constructor(
    private readonly gpu: GpuContext,
    size: Size,
    private readonly snapshot: Snapshot,
  ) {
    const usage = GPUTextureUsage.RENDER_ATTACHMENT | GPUTextureUsage.COPY_SRC;
    this.picture = gpu.memory.texture('targets', { label: 'photo', size, format: FORMATS.picture, usage });
    const compiler = new Compiler(gpu.device, RENDERER_SHADERS, frameVariant(1));
    this.post = new PostProcessing(gpu, definePostStages(compiler, FORMATS));
    this.targets = new Targets(gpu, FORMATS);
    this.targets.match({ color: this.picture }, false);
  }

  print(): Promise<ImageData> {
    const { settings, backdrop: behind, night } = this.snapshot;
    return this.gpu.submit('photo', (commands) => {
      const frame = new Frame(commands, this.targets, { ...settings, debugView: 'none' }, false);
      this.post.prepare(frame, { night, stillSample: 0 }, { ...behind, isOnCanvas: 1 });
      this.post.draw(frame);
      return readPicture(commands, this.picture, behind.backdrop[3] < 1);
    });
  }
}
