import type { ResourcesOf } from '../../gpu/shader.js';
import { CUTOUT_KINDS } from '../../world/block-types/block-type.js';
import type { Culler } from '../culling/culler.js';
import { CullPhase, TILE_VERTICES, TileSet } from '../culling/layouts.js';
import type { Frame } from '../frame/frame.js';
import { QuadList } from '../meshing/layouts.js';
import type { Mesher } from '../meshing/mesher.js';
import { RasterStep } from './layouts.js';
import type { VisibilityStages } from './stages.js';

type VisibilityResources = ResourcesOf<VisibilityStages>;

/** Fills the visibility buffer and the depth buffer: small quads in a compute pass, and the others by the hardware. */
export class Rasterizer {
  usesSoftware = false;

  constructor(
    private readonly stages: VisibilityStages,
    private readonly culler: Culler,
    private readonly mesher: Mesher,
  ) {}

  /**
   * The software rasteriser does only perspective, with one sample. The overdraw view needs every quad to go through
   * the hardware.
   */
  prepare({ commands, targets, settings, isOrthographic }: Frame, isCompiled: boolean): void {
    const isPossible = isCompiled && !isOrthographic && !targets.isMultisampled && settings.debugView !== 'overdraw';
    this.usesSoftware = isPossible && settings.softwareRaster !== false;
    if (this.usesSoftware) targets.clearRasterKeys(commands);
  }

  /** The software rasteriser. It takes the small quads out of those that a phase has selected. */
  drawSmallQuads(frame: Frame, resources: VisibilityResources, phase: CullPhase): void {
    if (!this.usesSoftware) return;
    const workgroups = this.culler.resources.pageQueue.buffer;
    const steps = phase === CullPhase.early ? [RasterStep.depth] : [RasterStep.depth, RasterStep.indices];
    for (const step of steps)
      this.stages.softwareRaster.run(frame.commands, resources, { entry: 'main', workgroups, step });
  }

  /** Draws the opaque and cutout quads that a phase has listed. The last phase also merges in the small ones. */
  drawListedQuads(frame: Frame, resources: VisibilityResources, phase: CullPhase): void {
    const { stages, culler } = this;
    frame.pass('draw-solid', frame.targets.visibilityBuffer, 'writes', (pass) => {
      stages.drawOpaque.bind(pass, resources);
      culler.drawQuads(frame, pass, QuadList.opaque);
      if (this.mesher.kinds & CUTOUT_KINDS) {
        stages.drawCutout.bind(pass, resources);
        culler.drawQuads(frame, pass, QuadList.cutout);
      }
      if (this.usesSoftware && phase !== CullPhase.early) {
        stages.mergeRaster.bind(pass, resources);
        frame.drawVertices(pass, TILE_VERTICES, TileSet.rasterized);
      }
    });
  }
}
