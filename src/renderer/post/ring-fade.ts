import { Attachment, UNUSED } from '../../gpu/attachment.js';
import type { GpuContext } from '../../gpu/context.js';
import type { Size } from '../../gpu/draw-stage.js';
import { compileAll } from '../../gpu/pipeline.js';
import type { Resources } from '../../gpu/shader.js';
import type { Frame } from '../frame/frame.js';
import { HDR_FORMAT } from '../frame/layouts.js';
import type { Pose } from '../frame/view.js';
import { type Novelty, reprojection } from './history.js';
import type { PostStages } from './stages.js';

type FadeResources = Resources<'post' | 'adaptation' | 'linearSampler'>;

const FADE_SECONDS = 0.25;

/**
 * Fades one LOD into the next when temporal antialiasing, which has the same effect, is off. When the rings change, the
 * last frame is still in the targets. That frame is copied, and blended over the next frames. At other times, nothing
 * is drawn.
 */
export class RingFade {
  private readonly kept: Attachment;
  private last: (Size & { pose: Pose }) | undefined;
  private fade: { from: Pose; seconds: number } | undefined;
  private isStarting = false;

  constructor(
    private readonly gpu: GpuContext,
    private readonly stages: PostStages,
  ) {
    this.kept = new Attachment(gpu.memory, { label: 'ring fade', format: HDR_FORMAT });
  }

  get isFading(): boolean {
    return this.fade !== undefined;
  }

  stop(): void {
    this.kept.resize(UNUSED);
    this.last = this.fade = undefined;
  }

  /** Starts a frame. A camera that has moved further than `maxStep` since the kept frame has cut to another view. */
  advance(pose: Pose, size: Size, novelty: Novelty, deltaSeconds: number, maxStep: number) {
    const pipelines = [this.stages.keepRings.pipeline, this.stages.fadeRings.pipeline];
    const isCompiled = pipelines.every((pipeline) => pipeline.isCompiled);
    if (novelty.hasNewRings && !isCompiled) compileAll(pipelines).catch(this.gpu.report);
    const last = this.last?.width === size.width && this.last.height === size.height ? this.last : undefined;
    this.last = { ...size, pose };
    this.isStarting = novelty.hasNewRings && isCompiled;
    if (last && this.isStarting) this.fade = { from: last.pose, seconds: 0 };
    if (!this.fade) return undefined;

    const { from } = this.fade;
    const newShare = (this.fade.seconds += deltaSeconds) / FADE_SECONDS;
    const step = Math.hypot(...from.position.map((value, axis) => value - pose.position[axis]));
    if (!last || novelty.hasEdits || newShare >= 1 || step > maxStep) return (this.fade = undefined);
    this.kept.resize(size);
    return { lastFromClip: reprojection(from, pose), newShare };
  }

  /** Call it before anything is drawn to the frame's targets. */
  keepLastFrame(frame: Frame, resources: FadeResources): void {
    if (!this.fade || !this.isStarting) return;
    const { scene, depth } = frame.targets;
    const pass = frame.beginPlain('ring-fade', [this.kept.view], 'clear');
    this.stages.keepRings.bind(pass, { ...resources, depth, scene, bloom: scene, history: scene });
    frame.drawVertices(pass, 3);
    pass.end();
  }

  draw(frame: Frame, resources: FadeResources): void {
    if (!this.fade) return;
    const { color, depth } = frame.targets;
    const { view } = this.kept;
    frame.pass('ring-fade', color, 'reads', (pass) => {
      this.stages.fadeRings.bind(pass, { ...resources, depth, scene: view, bloom: view, history: view });
      frame.drawVertices(pass, 3);
    });
  }
}
