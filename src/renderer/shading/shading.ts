import type { GpuContext } from '../../gpu/context.js';
import type { ResourcesOf } from '../../gpu/shader.js';
import { Kind } from '../../world/blocks.js';
import type { Culler } from '../culling/culler.js';
import { CullPhase, TILE_VERTICES, TileSet } from '../culling/layouts.js';
import type { Frame } from '../frame/frame.js';
import { SurfaceIndex } from '../meshing/layouts.js';
import type { Mesher } from '../meshing/mesher.js';
import type { AtmosphereValues } from './atmosphere.js';
import { Atmosphere } from './layouts.js';
import type { ShadingStages } from './stages.js';

const TRANSLUCENT_KINDS = (1 << Kind.translucent) | (1 << Kind.translucentShape);

type ShadingResources = ResourcesOf<ShadingStages>;

/** The passes that give the picture its colours. */
export class Shading {
  readonly resources: { atmosphere: GPUBuffer; textureSampler: GPUSampler };

  constructor(
    private readonly gpu: GpuContext,
    private readonly stages: ShadingStages,
    private readonly culler: Culler,
    private readonly mesher: Mesher,
    anisotropy: number,
  ) {
    this.resources = {
      atmosphere: gpu.uniform('atmosphere', Atmosphere.byteSize),
      textureSampler: gpu.device.createSampler({
        label: 'block textures',
        addressModeU: 'repeat',
        addressModeV: 'repeat',
        magFilter: 'linear',
        minFilter: 'linear',
        mipmapFilter: 'linear',
        maxAnisotropy: anisotropy,
      }),
    };
  }

  get hasTranslucent(): boolean {
    return (this.mesher.kinds & TRANSLUCENT_KINDS) !== 0;
  }

  setAtmosphere(atmosphere: AtmosphereValues): void {
    this.gpu.device.queue.writeBuffer(this.resources.atmosphere, 0, Atmosphere.encode([atmosphere]));
  }

  /** Colours each pixel once: from its quad in the visibility buffer, or else from the sky. */
  shadeSolid(frame: Frame, resources: ShadingResources): void {
    const { shadeSolid, debugView, drawSky } = this.stages;
    const { settings, targets } = frame;
    if (settings.debugView === 'overdraw') return;
    frame.pass('shade-solid', targets.color, 'reads', (pass) => {
      if (settings.debugView === 'none') {
        shadeSolid.bind(pass, resources);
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

  /** Order-independent transparency: one pass fills the k-buffer, and a second blends by it. */
  drawTranslucent(frame: Frame, resources: ShadingResources, phase: CullPhase): void {
    const { commands, targets, settings } = frame;
    if (!this.hasTranslucent || settings.debugView !== 'none') return;
    targets.clearKBuffer(commands);
    const passes = { 'sort-translucent': this.stages.sortTranslucent, 'draw-translucent': this.stages.drawTranslucent };
    for (const [name, stage] of Object.entries(passes)) {
      frame.pass(name, targets.color, 'reads', (pass) => {
        stage.bind(pass, resources);
        this.culler.drawQuads(frame, pass, phase, SurfaceIndex.translucent);
      });
    }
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
