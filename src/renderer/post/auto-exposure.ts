import type { GpuContext } from '../../gpu/context.js';
import type { Resources } from '../../gpu/shader.js';
import type { StorageBuffer } from '../../gpu/storage-buffer.js';
import type { Frame } from '../frame/frame.js';
import { Adaptation } from './layouts.js';
import type { PostStages } from './stages.js';

/** The inputs of one frame's exposure. */
export interface ExposureRequest {
  /** As in `Atmosphere`. */
  night: number;
  /** These two are as in `FrameRequest`. */
  stillSample: number | undefined;
  deltaSeconds?: number | undefined;
  /** Whether anything differs from the last frame. */
  isNew?: boolean;
}

/** The mean luminance that a view is exposed for by day, and by night. */
const [DAY_KEY, NIGHT_KEY] = [0.25, 0.065];
/** The time constant of adaptation, and how long frames are drawn for it after the last change. */
const [ADAPTATION_SECONDS, SETTLING_SECONDS] = [0.35, 2];
/** A call of `render()` counts as a frame of this length. */
const ASSUMED_SECONDS = 1 / 60;

/** Adapts the exposure to the picture, on the GPU. */
export class AutoExposure {
  readonly adaptation: StorageBuffer;
  private isOn = false;
  private share = 0;
  private secondsLeft = 0;

  constructor(
    gpu: GpuContext,
    private readonly stages: PostStages,
  ) {
    this.adaptation = gpu.storage('scratch', 'adaptation', Adaptation.byteSize, GPUBufferUsage.UNIFORM);
  }

  get isSettling(): boolean {
    return this.secondsLeft > 0;
  }

  /** Starts a frame. Returns its part of the `Post` uniform. */
  advance({ settings }: Frame, { night, stillSample, deltaSeconds = ASSUMED_SECONDS, isNew }: ExposureRequest) {
    const wasOn = this.isOn;
    this.isOn = settings.autoExposure && settings.debugView === 'none';
    if (wasOn && !this.isOn) this.adaptation.write(0, Adaptation.encode([{}]));
    const isStill = stillSample !== undefined;
    // A still picture is metered in its first sample.
    this.share = isStill ? Number(stillSample === 0) : wasOn ? 1 - Math.exp(-deltaSeconds / ADAPTATION_SECONDS) : 1;
    this.secondsLeft = !this.isOn || isStill ? 0 : isNew ? SETTLING_SECONDS : this.secondsLeft - deltaSeconds;
    return { exposureKey: DAY_KEY * (NIGHT_KEY / DAY_KEY) ** night, adaptationShare: this.share };
  }

  measure({ commands }: Frame, resources: Resources<'post' | 'adaptation' | 'scene' | 'linearSampler'>): void {
    if (this.isOn && this.share > 0)
      this.stages.autoExposure.run(commands, resources, { entry: 'main', workgroups: [1] });
  }
}
