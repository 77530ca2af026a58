import { FULL_ROW } from '../../base/bits.js';
import type { GpuContext } from '../../gpu/context.js';
import type { DrawStage } from '../../gpu/draw-stage.js';
import type { ResourcesOf } from '../../gpu/shader.js';
import type { StorageBuffer } from '../../gpu/storage-buffer.js';
import type { Culler } from '../culling/culler.js';
import { Layers, SCREEN_TILES } from '../culling/layouts.js';
import type { Frame } from '../frame/frame.js';
import type { Features } from '../frame/layouts.js';
import { QuadList } from '../meshing/layouts.js';
import { COPY_WORKGROUP_SIDE } from './layouts.js';
import type { ShadingStages } from './stages.js';

type ShadingResources = ResourcesOf<ShadingStages>;

/** Draws something other than quads in one of the three steps of order-independent transparency. */
export type TranslucentDraw = (pass: GPURenderPassEncoder, step: 'sort' | 'dim' | 'draw') => void;

/** What is translucent in one frame. */
export interface TranslucentContent {
  /** Whether any chunk with translucent quads is in the frustum. */
  hasQuads: boolean;
  hasProps: boolean;
  /** Whether water reflects and refracts the solid colour. */
  mirrors: boolean;
}

const ALL_TILES = new Int32Array(SCREEN_TILES).fill(FULL_ROW);

/**
 * Blends the translucent quads and props over the solid colour. Without any in the frustum, it records nothing. The GPU
 * sizes all the rest of its work, so quads that are hidden cost no copy, clear or draw.
 */
export class Transparency {
  readonly resources: Record<'layers' | 'layeredTiles', StorageBuffer>;

  constructor(
    gpu: GpuContext,
    private readonly stages: ShadingStages,
    private readonly culler: Culler,
  ) {
    const layers = gpu.storage('scratch', 'layers', Layers.byteSize, GPUBufferUsage.INDIRECT | GPUBufferUsage.UNIFORM);
    this.resources = { layers, layeredTiles: layers };
  }

  /** Resets the layered tiles. A prop may have any number of layers, so with props every tile counts as layered. */
  prepare({ targets: { size } }: Frame, { hasQuads, hasProps }: TranslucentContent): void {
    if (!hasQuads && !hasProps) return;
    const copyWorkgroups = [size.width, size.height].map((side) => Math.ceil(side / COPY_WORKGROUP_SIDE));
    this.resources.layers.write(0, Layers.encode([{ copyWorkgroups, rows: hasProps ? ALL_TILES : undefined }]));
  }

  draw(
    frame: Frame,
    resources: ShadingResources,
    { hasQuads, hasProps, mirrors }: TranslucentContent,
    features: Features,
    drawProps: TranslucentDraw,
  ): void {
    if (!hasQuads && !hasProps) return;
    const { stages } = this;
    const { commands, targets } = frame;
    const drawQuads = (pass: GPURenderPassEncoder, stage: DrawStage<keyof ShadingResources>, lists: number[]): void => {
      if (!hasQuads) return;
      stage.bind(pass, resources);
      for (const list of lists) this.culler.drawQuads(frame, pass, list);
    };

    if (hasQuads && mirrors)
      stages.keepSolidColor.run(commands, resources, { entry: 'main', workgroups: this.resources.layers.buffer });
    stages.clearKBuffer.run(commands, resources, { entry: 'main', workgroups: [SCREEN_TILES, SCREEN_TILES] });
    frame.pass('sort-translucent', undefined, 'reads', (pass) => {
      if (hasProps) drawProps(pass, 'sort');
      drawQuads(pass, stages.sortTranslucent, [QuadList.layered]);
    });
    frame.pass('draw-translucent', targets.color, 'reads', (pass) => {
      if (hasProps) drawProps(pass, 'dim');
      drawQuads(pass, stages.dimTranslucent, [QuadList.layered]);
      if (hasProps) drawProps(pass, 'draw');
      const shade = mirrors ? stages.drawWithReflections : stages.drawTranslucent;
      drawQuads(pass, shade.for(features), [QuadList.translucent, QuadList.layered]);
    });
  }
}
