import { bitRange } from '../../base/bits.js';
import type { GpuContext } from '../../gpu/context.js';
import type { DrawStage, Size } from '../../gpu/draw-stage.js';
import type { ResourcesOf } from '../../gpu/shader.js';
import type { StorageBuffer } from '../../gpu/storage-buffer.js';
import type { Vec3 } from '../../voxels/space.js';
import type { Culler } from '../culling/culler.js';
import { Layers, SCREEN_TILES } from '../culling/layouts.js';
import type { Frame } from '../frame/frame.js';
import type { Features } from '../frame/layouts.js';
import { tilesAround } from '../frame/screen-tiles.js';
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
  /** The tiles that translucent props may cover, as a word for each row. Undefined if there are none. */
  propTiles: Int32Array | undefined;
  /** Whether water reflects and refracts the solid colour. */
  mirrors: boolean;
}

/** The `propTiles` for some boxes. The tiles are those of `wgsl/culling/tiles.wgsl`, whose sides are even. */
export function tilesOfBoxes(boxes: Vec3[][], clipFromRelative: ArrayLike<number>, size: Size): Int32Array | undefined {
  const tileCounts = [size.width, size.height].map((side) => side / (2 * Math.ceil(side / (2 * SCREEN_TILES))));
  const rows = new Int32Array(SCREEN_TILES);
  for (const { first, last } of boxes.flatMap((corners) => tilesAround(corners, clipFromRelative, tileCounts) ?? [])) {
    for (let row = first[1]; row <= last[1]; row++) rows[row] |= bitRange(first[0], last[0] + 1);
  }
  return rows.some(Boolean) ? rows : undefined;
}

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

  /** Resets the layered tiles. A prop may have any number of layers, so each of its tiles counts as layered. */
  prepare({ targets: { size } }: Frame, { hasQuads, propTiles }: TranslucentContent): void {
    if (!hasQuads && !propTiles) return;
    const copyWorkgroups = [size.width, size.height].map((side) => Math.ceil(side / COPY_WORKGROUP_SIDE));
    this.resources.layers.write(0, Layers.encode([{ copyWorkgroups, rows: propTiles }]));
  }

  draw(
    frame: Frame,
    resources: ShadingResources,
    { hasQuads, propTiles, mirrors }: TranslucentContent,
    features: Features,
    drawProps: TranslucentDraw,
  ): void {
    if (!hasQuads && !propTiles) return;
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
    // Dimming could share this pass's draws, but the pass would then load and store the colour even where nothing overlaps.
    frame.pass('sort-translucent', undefined, 'reads', (pass) => {
      if (propTiles) drawProps(pass, 'sort');
      drawQuads(pass, stages.sortTranslucent, [QuadList.layered]);
    });
    frame.pass('draw-translucent', targets.color, 'reads', (pass) => {
      if (propTiles) drawProps(pass, 'dim');
      drawQuads(pass, stages.dimTranslucent, [QuadList.layered]);
      if (propTiles) drawProps(pass, 'draw');
      const shade = mirrors ? stages.drawWithReflections : stages.drawTranslucent;
      drawQuads(pass, shade.for(features), [QuadList.translucent, QuadList.layered]);
    });
  }
}
