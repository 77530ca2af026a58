import type { GpuContext } from '../../gpu/context.js';
import type { Size } from '../../gpu/draw-stage.js';
import type { Pose } from '../frame/view.js';
import { History, type Novelty } from './history.js';
import { RingFade } from './ring-fade.js';
import type { PostStages } from './stages.js';

/** The fields of a frame request that the temporal effects read. */
export interface TemporalRequest {
  novelty: Novelty;
  stillSample: number | undefined;
  deltaSeconds: number | undefined;
  detailDistance: number;
  settings: { ringFade: boolean };
}

/** The two effects that reuse earlier frames. Temporal antialiasing fades rings by itself, so at most one runs. */
export class Temporal {
  readonly ringFade: RingFade;
  private readonly antialiasing: History;
  private isAntialiasing = false;

  constructor(gpu: GpuContext, stages: PostStages) {
    this.antialiasing = new History(gpu.memory, stages);
    this.ringFade = new RingFade(gpu, stages);
  }

  /** Undefined in a frame without temporal antialiasing. */
  get history(): History | undefined {
    return this.isAntialiasing ? this.antialiasing : undefined;
  }

  /** Whether further frames of the same picture would still change it. */
  get isSettling(): boolean {
    return this.antialiasing.isSettling || this.ringFade.isFading;
  }

  /** Starts a frame. Returns the running effect's part of the `Post` uniform. */
  advance(request: TemporalRequest, pose: Pose, size: Size, isAntialiasing: boolean) {
    const { novelty, stillSample, deltaSeconds, detailDistance, settings } = request;
    const fades = !isAntialiasing && settings.ringFade && deltaSeconds !== undefined;
    this.isAntialiasing = isAntialiasing;
    if (!isAntialiasing) this.antialiasing.stop();
    if (!fades) this.ringFade.stop();
    return fades
      ? this.ringFade.advance(pose, size, novelty, deltaSeconds, detailDistance / 2)
      : this.history?.advance(pose, size, novelty, stillSample);
  }
}
