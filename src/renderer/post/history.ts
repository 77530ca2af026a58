import { mat4d } from 'wgpu-matrix';
import { Attachment, UNUSED } from '../../gpu/attachment.js';
import type { Size } from '../../gpu/draw-stage.js';
import type { Memory } from '../../gpu/memory.js';
import type { Resources } from '../../gpu/shader.js';
import { vec3 } from '../../voxels/space.js';
import type { Frame } from '../frame/frame.js';
import { HDR_FORMAT } from '../frame/layouts.js';
import type { Pose } from '../frame/view.js';
import type { PostStages } from './stages.js';

/** A still picture averages these jitters, in pixels: the rotated grid of 4× multisampling. */
const STILL_JITTERS = [
  [-1, -3],
  [3, -1],
  [1, 3],
  [-3, 1],
].map((offset) => offset.map((eighths) => eighths / 8));
export const STILL_SAMPLES = STILL_JITTERS.length;
/** In motion, the pattern of 8× multisampling. */
const JITTERS = [
  [1, -3],
  [-1, 3],
  [5, 1],
  [-3, -5],
  [-5, 5],
  [-7, -1],
  [3, 7],
  [7, -7],
].map((offset) => offset.map((sixteenths) => sixteenths / 16));
const NEW_SHARE = 1 / 8;
/** The frames that are drawn after the last change, and after the last change of rings. */
const [SETTLING_FRAMES, FADING_FRAMES] = [JITTERS.length, 20];

/** The changes since the last frame. */
export interface Novelty {
  isAny: boolean;
  /** Whether one LOD has taken the place of another. */
  hasNewRings: boolean;
  /** Whether the world was edited, which must show at once. */
  hasEdits: boolean;
  hasNewMaterials: boolean;
}

/** The frames that temporal antialiasing has blended so far. */
export class History {
  /** This frame's shift, in pixels, and how far the noise of the alpha test is moved with it. */
  jitter = [0, 0];
  noiseShift = 0;
  /** The texture to read, and the texture to write. */
  private readonly textures: Attachment[];
  private last: Pose | undefined;
  private frameCount = 0;
  private settlingLeft = 0;
  private fadingLeft = 0;

  constructor(
    memory: Memory,
    private readonly stages: PostStages,
  ) {
    this.textures = [0, 1].map(() => new Attachment(memory, { label: 'history', format: HDR_FORMAT }));
  }

  /** Whether further frames of the same picture would still improve it. */
  get isSettling(): boolean {
    return Math.max(this.settlingLeft, this.fadingLeft) > 0;
  }

  stop(): void {
    for (const texture of this.textures) texture.resize(UNUSED);
    Object.assign(this, { jitter: [0, 0], noiseShift: 0, last: undefined, settlingLeft: 0, fadingLeft: 0 });
  }

  /** Starts a frame. `stillSample` counts the frames of a picture that must not depend on any before it. */
  advance(pose: Pose, size: Size, novelty: Novelty, stillSample: number | undefined) {
    const isResized = this.textures.reverse().map((texture) => texture.resize(size))[0];
    const last = isResized ? undefined : this.last;
    const isStill = stillSample !== undefined;
    this.last = pose;
    this.frameCount = isStill ? stillSample : last ? this.frameCount + 1 : 0;
    this.jitter = isStill ? STILL_JITTERS[stillSample] : last ? JITTERS[this.frameCount % JITTERS.length] : [0, 0];
    this.noiseShift = isStill ? stillSample / STILL_SAMPLES : (this.frameCount * 0.375) % 1;
    this.settlingLeft = isStill ? 0 : novelty.isAny ? SETTLING_FRAMES : this.settlingLeft - 1;
    this.fadingLeft = isStill || novelty.hasEdits ? 0 : novelty.hasNewRings ? FADING_FRAMES : this.fadingLeft - 1;
    return {
      lastFromClip: reprojection(last ?? pose, pose),
      newShare: Math.max(NEW_SHARE, 1 / (this.frameCount + 1)),
      isStill: Number(isStill),
      isFading: Number(this.fadingLeft > 0),
    };
  }

  /** Tone-maps the scene, and blends it into the history and the picture. */
  draw(frame: Frame, resources: Resources<'post' | 'adaptation' | 'scene' | 'bloom' | 'linearSampler'>): void {
    const { toneMapped, depth } = frame.targets;
    const [history, next] = this.textures.map(({ view }) => view);
    const pass = frame.beginPlain('temporal-antialias', [toneMapped, next], 'clear');
    this.stages.temporalAntialias.bind(pass, { ...resources, depth, history });
    frame.drawVertices(pass, 3);
    pass.end();
  }
}

export function reprojection(last: Pose, now: Pose): Float64Array {
  const [before, after] = [last, now].map(({ clipFromView, viewFromRelative }) =>
    mat4d.multiply(clipFromView, viewFromRelative),
  );
  const moved = mat4d.translate(
    before,
    vec3((axis) => now.position[axis] - last.position[axis]),
  );
  return mat4d.multiply(moved, mat4d.inverse(after));
}
