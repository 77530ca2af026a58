import type { Commands } from '../gpu/commands.js';
import type { GpuContext } from '../gpu/context.js';
import type { FrameRequest } from './frame-request.js';
import { type Content, ScenePainter } from './scene-painter.js';
import type { Stages } from './stages.js';
import { type ViewOptions, ViewPainter } from './view-painter.js';

export interface PainterOptions extends ViewOptions {
  shadowMapSize: number;
}

/** Draws the resident chunks and the props. */
export class Painter {
  readonly scene: ScenePainter;
  readonly view: ViewPainter;
  /** The number of draw calls in the last frame. */
  drawCalls = 0;

  constructor(gpu: GpuContext, stages: Stages, content: Content, options: PainterOptions) {
    this.scene = new ScenePainter(gpu, stages, content, options.shadowMapSize);
    this.view = new ViewPainter(gpu, stages, this.scene, options);
  }

  /** Whether another frame would improve the picture, even if nothing changes. */
  get isSettling(): boolean {
    return this.view.isSettling || this.scene.shadows.hasStale;
  }

  /** Records one frame. */
  paint(commands: Commands, request: FrameRequest): void {
    const { scene, view } = this;
    const environment = scene.prepare(request);
    const current = view.prepare(commands, request, environment);

    scene.drawMaps(current.frame, current.resources);
    view.begin(current);
    view.drawVisibility(current);
    view.drawMeshes(current, 'drawDepth');
    view.traceLight(current);
    view.shadeSolid(current);
    view.drawMeshes(current, 'drawColor');
    view.drawTranslucent(current);
    view.postProcess(current);
    view.finish(current);
    this.drawCalls = current.frame.drawCalls;
  }
}
