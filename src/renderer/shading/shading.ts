import type { GpuContext } from '../../gpu/context.js';
import type { ResourcesOf } from '../../gpu/shader.js';
import { TRANSLUCENT_KINDS } from '../../world/block-types/block-type.js';
import type { Culler } from '../culling/culler.js';
import { TILE_VERTICES, TileSet } from '../culling/layouts.js';
import type { Frame } from '../frame/frame.js';
import { ALL_FEATURES, type Features } from '../frame/layouts.js';
import type { Settings } from '../frame/settings.js';
import { QuadList } from '../meshing/layouts.js';
import type { Mesher } from '../meshing/mesher.js';
import type { ShadingStages } from './stages.js';

type ShadingResources = ResourcesOf<ShadingStages>;

/** Chooses the variants of the shading stages, and shades the solid quads and the sky. */
export class Shading {
  features = ALL_FEATURES;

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
    const { drawTranslucent, drawWithReflections } = this.stages;
    if (this.hasTranslucent) (settings.reflections ? drawWithReflections : drawTranslucent).prepare(this.gpu, features);
  }

  /** A liquid around the camera is shaded like fog. */
  submerge(settings: Settings): void {
    this.setFeatures({ ...this.features, medium: true, submerged: true, caustics: settings.caustics }, settings);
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

  /** For a view that looks steeply down on a landscape. */
  drawRelief(frame: Frame, resources: ShadingResources): void {
    frame.pass('draw-relief', frame.targets.color, 'reads', (pass) => {
      this.stages.drawRelief.bind(pass, resources);
      frame.drawVertices(pass, 3);
    });
  }

  /** In the overdraw view, adds a little colour for every quad that the last phase has listed. */
  drawOverdraw(frame: Frame, resources: ShadingResources): void {
    if (frame.settings.debugView !== 'overdraw') return;
    frame.pass('debug-view', frame.targets.color, 'reads', (pass) => {
      this.stages.debugOverdraw.bind(pass, resources);
      for (const list of Object.values(QuadList)) this.culler.drawQuads(frame, pass, list);
    });
  }
}
