import type { GpuContext } from '../../gpu/context.js';
import type { DrawStage } from '../../gpu/draw-stage.js';
import type { ResourcesOf } from '../../gpu/shader.js';
import { TRANSLUCENT_KINDS } from '../../world/block-types/block-type.js';
import type { Culler } from '../culling/culler.js';
import { CullPhase, TILE_VERTICES, TileSet } from '../culling/layouts.js';
import type { Frame } from '../frame/frame.js';
import { ALL_FEATURES, type Features } from '../frame/layouts.js';
import type { Settings } from '../frame/settings.js';
import { SurfaceIndex } from '../meshing/layouts.js';
import type { Mesher } from '../meshing/mesher.js';
import type { ShadingStages } from './stages.js';

type ShadingResources = ResourcesOf<ShadingStages>;

/** Draws something other than quads in one of the two passes of order-independent transparency. */
export type TranslucentDraw = (pass: GPURenderPassEncoder, step: 'sort' | 'draw') => void;

/** The passes that give the picture its colours. */
export class Shading {
  private features = ALL_FEATURES;

  constructor(
    private readonly gpu: GpuContext,
    private readonly stages: ShadingStages,
    private readonly culler: Culler,
    private readonly mesher: Mesher,
  ) {}

  get hasTranslucent(): boolean {
    return (this.mesher.kinds & TRANSLUCENT_KINDS) !== 0;
  }

  /** Whether water needs a copy of the solid colour, for its reflections. */
  mirrors({ reflections }: Settings): boolean {
    return reflections && this.hasTranslucent;
  }

  /** Sets the features that the scene uses now, so that the passes can leave out the others. */
  setFeatures(features: Features, settings: Settings): void {
    this.features = features;
    if (this.mesher.kinds !== 0) this.stages.shadeSolid.prepare(this.gpu, features);
    if (this.hasTranslucent) this.stages.drawTranslucent.prepare(this.gpu, features);
    if (this.mirrors(settings)) this.stages.drawReflections.prepare(this.gpu, features);
  }

  /** A liquid around the camera is shaded like fog. */
  submerge(settings: Settings): void {
    this.setFeatures({ ...this.features, medium: true }, settings);
  }

  /** Colours each pixel once: from its quad in the visibility buffer, or else from the sky. */
  shadeSolid(frame: Frame, resources: ShadingResources): void {
    const { shadeSolid, debugView, drawSky } = this.stages;
    const { settings, targets } = frame;
    if (settings.debugView === 'overdraw') return;
    frame.pass('shade-solid', targets.color, 'reads', (pass) => {
      if (settings.debugView === 'none') {
        shadeSolid.for(this.features).bind(pass, resources);
        frame.drawVertices(pass, TILE_VERTICES, TileSet.withQuads);
      } else {
        debugView.bind(pass, resources);
        frame.drawVertices(pass, 3);
      }
      if (settings.background) return;
      drawSky.bind(pass, resources);
      frame.drawVertices(pass, 3);
    });
  }

  /**
   * Order-independent transparency: one pass fills the k-buffer, and a second blends by it. Props take part in both.
   */
  drawTranslucent(
    frame: Frame,
    resources: ShadingResources,
    phase: CullPhase,
    drawProps: TranslucentDraw | undefined,
  ): void {
    const { commands, targets, settings } = frame;
    if (!(this.hasTranslucent || drawProps) || settings.debugView !== 'none') return;
    targets.clearKBuffer(commands);
    if (this.mirrors(settings)) frame.keepSolidColor();
    const { sortTranslucent, drawTranslucent, drawReflections } = this.stages;
    const drawQuads = (pass: GPURenderPassEncoder, stage: DrawStage<keyof ShadingResources>): void => {
      stage.bind(pass, resources);
      this.culler.drawQuads(frame, pass, phase, SurfaceIndex.translucent);
    };
    frame.pass('sort-translucent', targets.color, 'reads', (pass) => {
      drawProps?.(pass, 'sort');
      if (this.hasTranslucent) drawQuads(pass, sortTranslucent);
    });
    frame.inOnePass(() => {
      frame.pass('draw-translucent', targets.color, 'reads', (pass) => {
        drawProps?.(pass, 'draw');
        if (this.hasTranslucent) drawQuads(pass, drawTranslucent.for(this.features));
      });
      if (this.mirrors(settings))
        frame.pass('reflections', targets.color, 'reads', (pass) =>
          drawQuads(pass, drawReflections.for(this.features)),
        );
    });
  }

  /** In the overdraw view, adds a little colour for every quad that a phase has listed. */
  drawOverdraw(frame: Frame, resources: ShadingResources, phase: CullPhase): void {
    if (frame.settings.debugView !== 'overdraw') return;
    frame.pass('debug-view', frame.targets.color, 'reads', (pass) => {
      this.stages.debugOverdraw.bind(pass, resources);
      for (const surface of Object.values(SurfaceIndex)) this.culler.drawQuads(frame, pass, phase, surface);
    });
  }
}
