import type { Commands } from '../../gpu/commands.js';
import type { ResourcesOf } from '../../gpu/shader.js';
import type { Vec3 } from '../../voxels/space.js';
import type { PassHooks } from './hooks.js';
import type { Settings } from './settings.js';
import type { FrameStages } from './stages.js';
import type { Targets } from './targets.js';

/**
 * Whether a pass writes depth, or only tests against it. Its shaders can read the depth buffer only in the second case.
 */
type DepthUse = 'writes' | 'reads';

interface Pass {
  stage: string;
  target: GPUTextureView | undefined;
  depthUse: DepthUse;
  draw: (pass: GPURenderPassEncoder) => void;
}

/**
 * The render passes of one frame. The first pass to use a target clears it, so each feature can leave its passes out.
 */
export class Frame {
  drawCalls = 0;
  private readonly begun = new Set<GPUTextureView>();
  private merging: Pass[] | undefined;

  constructor(
    readonly commands: Commands,
    readonly targets: Targets,
    readonly settings: Settings,
    readonly isOrthographic: boolean,
  ) {}

  /** Begins a pass without a depth buffer. The caller ends it. */
  beginPlain(stage: string, views: GPUTextureView[], loadOp: GPULoadOp): GPURenderPassEncoder {
    for (const view of views) this.begun.add(view);
    return this.commands.beginRender(stage, {
      colorAttachments: views.map((view) => ({ view, loadOp, storeOp: 'store' })),
    });
  }

  /** Records a pass on the depth buffer and on a colour target, if there is one. `stage` is its name in a profile. */
  pass(stage: string, target: Pass['target'], depthUse: DepthUse, draw: (pass: GPURenderPassEncoder) => void): void {
    if (this.merging) this.merging.push({ stage, target, depthUse, draw });
    else this.record([{ stage, target, depthUse, draw }]);
  }

  /**
   * Merges the passes of `record`, so that a tiled GPU loads and stores their targets once. They must have the same
   * target, and sample the depth buffer only if none writes it. While passes are timed they stay apart, to give each
   * stage its own time.
   */
  inOnePass(record: () => void): void {
    const passes: Pass[] = [];
    this.merging = this.commands.watcher?.splitsPasses ? undefined : passes;
    record();
    this.merging = undefined;
    if (passes.length > 0) this.record(passes);
  }

  /** Draws vertices that come from no buffer, with the pipeline that is set. */
  drawVertices(pass: GPURenderPassEncoder, vertexCount: number, instance = 0): void {
    pass.draw(vertexCount, 1, 0, instance);
    this.drawCalls++;
  }

  /** Starts the depth buffer from the caller's, if they share one. */
  takeInDepth(stages: FrameStages, view: GPUBuffer): void {
    const { callerDepth, depth } = this.targets;
    if (callerDepth) this.copyDepth(stages.takeInDepth, { view, sourceDepth: callerDepth }, depth);
  }

  giveOutDepth(stages: FrameStages, view: GPUBuffer): void {
    const { callerDepth, depth } = this.targets;
    if (callerDepth) this.copyDepth(stages.giveOutDepth, { view, sourceDepth: depth }, callerDepth);
  }

  runHooks(hooks: PassHooks, matrix: ArrayLike<number>, eye: Readonly<Vec3>): void {
    const { commands, targets } = this;
    const { encoder } = commands;
    for (const [hook, name] of hooks) {
      commands.hookName = name;
      hook({
        encoder,
        beginComputePass: () => encoder.beginComputePass({ label: name }),
        beginRenderPass: () => commands.beginRender(name, this.attachments(targets.overlay, 'writes')),
        clipFromRelative: Float32Array.from(matrix),
        eye,
        ...targets.size,
      });
      commands.hookName = undefined;
    }
  }

  resolveScene(): void {
    this.resolve(this.targets.color, this.targets.scene);
  }

  resolvePicture(): void {
    this.resolve(this.targets.toneMapped, this.targets.picture);
  }

  private record(parts: Pass[]): void {
    const [{ stage, target }] = parts;
    const depthUse = parts.some((part) => part.depthUse === 'writes') ? 'writes' : 'reads';
    const pass = this.commands.beginRender(stage, this.attachments(target, depthUse));
    for (const { draw } of parts) draw(pass);
    pass.end();
  }

  /** With multisampling, averages the samples. Without it, the two views are one. */
  private resolve(view: GPUTextureView, resolveTarget: GPUTextureView): void {
    if (view === resolveTarget) return;
    this.commands
      .beginRender('resolve', { colorAttachments: [{ view, resolveTarget, loadOp: 'load', storeOp: 'discard' }] })
      .end();
  }

  private copyDepth(
    stage: FrameStages['takeInDepth'],
    resources: ResourcesOf<FrameStages>,
    target: GPUTextureView,
  ): void {
    const depthStencilAttachment = this.writableDepth(target);
    const pass = this.commands.beginRender('share-depth', { colorAttachments: [], depthStencilAttachment });
    stage.bind(pass, resources);
    this.drawVertices(pass, 3);
    pass.end();
  }

  private attachments(view: Pass['target'], depthUse: DepthUse): GPURenderPassDescriptor {
    const { depth } = this.targets;
    return {
      colorAttachments: view ? [{ view, loadOp: this.loadOp(view), storeOp: 'store' }] : [],
      depthStencilAttachment: depthUse === 'reads' ? { view: depth, depthReadOnly: true } : this.writableDepth(depth),
    };
  }

  private writableDepth(view: GPUTextureView): GPURenderPassDepthStencilAttachment {
    return { view, depthLoadOp: this.loadOp(view), depthClearValue: 0, depthStoreOp: 'store' };
  }

  private loadOp(view: GPUTextureView): GPULoadOp {
    if (this.begun.has(view)) return 'load';
    this.begun.add(view);
    return 'clear';
  }
}
