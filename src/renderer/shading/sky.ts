import { Attachment, UNUSED } from '../../gpu/attachment.js';
import type { GpuContext } from '../../gpu/context.js';
import type { Resources } from '../../gpu/shader.js';
import type { Frame } from '../frame/frame.js';
import type { AtmosphereValues } from './atmosphere.js';
import { Atmosphere, CLOUD_MAP_FORMAT, CLOUD_MAP_TEXELS } from './layouts.js';
import type { ShadingStages } from './stages.js';

/** The atmosphere's uniform, and the map of the clouds' shadows. */
export class Sky {
  private readonly atmosphere: GPUBuffer;
  private readonly cloudMap: Attachment;
  /** All that the map depends on. The clouds drift across the map, so it seldom changes. */
  private state = '';
  private needsDrawing = false;

  constructor(
    private readonly gpu: GpuContext,
    private readonly stages: ShadingStages,
  ) {
    this.atmosphere = gpu.uniform('atmosphere', Atmosphere.byteSize);
    this.cloudMap = new Attachment(gpu.memory, { label: 'cloud map', format: CLOUD_MAP_FORMAT });
  }

  get resources() {
    return { atmosphere: this.atmosphere, cloudMap: this.cloudMap.view };
  }

  prepare(atmosphere: AtmosphereValues): void {
    this.gpu.device.queue.writeBuffer(this.atmosphere, 0, Atmosphere.encode([atmosphere]));
    const isUsed = atmosphere.cloudShade > 0;
    const state = isUsed ? [...Array.from(atmosphere.cloudMapCenter), atmosphere.cloudCover].join() : '';
    this.needsDrawing = isUsed && (this.needsDrawing || state !== this.state);
    this.state = state;
    this.cloudMap.resize(isUsed ? { width: CLOUD_MAP_TEXELS, height: CLOUD_MAP_TEXELS } : UNUSED);
  }

  drawCloudMap(frame: Frame, resources: Resources<'view' | 'atmosphere'>): void {
    if (!this.needsDrawing) return;
    this.needsDrawing = false;
    const pass = frame.beginPlain('cloud-shadows', [this.cloudMap.view], 'clear');
    this.stages.drawCloudMap.bind(pass, resources);
    frame.drawVertices(pass, 3);
    pass.end();
  }
}
