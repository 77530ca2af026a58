import type { Commands } from '../../gpu/commands.js';
import type { ResourcesOf } from '../../gpu/shader.js';
import type { Vec3 } from '../../world/space.js';
import type { Settings } from '../settings.js';
import type { PassHook } from './hooks.js';
import type { FrameStages } from './stages.js';
import type { Targets } from './targets.js';

/**
 * Whether a pass writes depth, or only tests against it. Its shaders can read the depth buffer only in the second case.
 */
type DepthUse = 'writes' | 'reads';

/**
 * The render passes of one frame. The first pass to use a target clears it, so each feature can leave its passes out.
 */
export class Frame {
  drawCalls = 0;
  private readonly begun = new Set<GPUTextureView>();

  /** `background` is the linear colour that the picture is cleared to. */
  constructor(
    readonly commands: Commands,
    readonly targets: Targets,
    readonly settings: Settings,
    private readonly background: Vec3,
  ) {
    // A caller who shares their depth has drawn into the picture already.
    if (targets.callerDepth) this.begun.add(targets.color);
  }

  /** Records a pass on a colour target and the depth buffer. `stage` is its name in a profile. */
  pass(stage: string, target: GPUTextureView, depthUse: DepthUse, draw: (pass: GPURenderPassEncoder) => void): void {
    const pass = this.commands.beginRender(stage, this.attachments(target, depthUse));
    draw(pass);
    pass.end();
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

  runHooks(hooks: Iterable<PassHook>, matrix: ArrayLike<number>, eye: Readonly<Vec3>): void {
    const { commands, targets } = this;
    const { encoder } = commands;
    const beginRenderPass = (): GPURenderPassEncoder =>
      commands.beginRender('hook', this.attachments(targets.color, 'writes'));
    for (const hook of hooks) {
      hook({ encoder, beginRenderPass, clipFromRelative: Float32Array.from(matrix), eye, ...targets.size });
    }
  }

  /** With multisampling, averages the samples into the picture. */
  resolve(): void {
    const { color: view, resolved: resolveTarget } = this.targets;
    if (!resolveTarget) return;
    const attachment = { view, resolveTarget, loadOp: 'load', storeOp: 'discard' } as const;
    this.commands.beginRender('resolve', { colorAttachments: [attachment] }).end();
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

  private attachments(view: GPUTextureView, depthUse: DepthUse): GPURenderPassDescriptor {
    const { color, depth } = this.targets;
    const clearValue = view === color ? [...this.background, 1] : [0, 0, 0, 0];
    return {
      colorAttachments: [{ view, loadOp: this.loadOp(view), clearValue, storeOp: 'store' }],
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
