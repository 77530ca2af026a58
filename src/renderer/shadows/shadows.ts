import { UNUSED } from '../../gpu/attachment.js';
import type { GpuContext } from '../../gpu/context.js';
import { compiled } from '../../gpu/pipeline.js';
import { SHADOW_FORMAT, Shadows as ShadowUniform } from './layouts.js';
import type { ShadowCasters, ShadowMaps } from './shadow-maps.js';

/**
 * The shadow maps, or while shadows are off, something to bind in their place. The code that draws them is loaded on
 * first use.
 */
export class Shadows {
  /** Undefined while shadows are off, and until their code has come. */
  maps: ShadowMaps | undefined;
  private create: (() => ShadowMaps) | undefined;
  private loading: Promise<void> | undefined;
  private isOn = false;
  private readonly none: { shadows: GPUBuffer; shadowMaps: GPUTextureView };

  constructor(
    private readonly gpu: GpuContext,
    private readonly casters: ShadowCasters,
    private readonly size: number,
  ) {
    const descriptor = {
      label: 'no shadow maps',
      size: UNUSED,
      format: SHADOW_FORMAT,
      usage: GPUTextureUsage.TEXTURE_BINDING,
    } as const;
    this.none = {
      shadows: gpu.uniform('no shadows', ShadowUniform.byteSize),
      shadowMaps: gpu.memory
        .texture('targets', descriptor)
        .createView({ label: descriptor.label, dimension: '2d-array' }),
    };
  }

  get resources() {
    return this.maps?.resources ?? this.none;
  }

  /** Resolves when shadows can be drawn, or it is known that they cannot. */
  load(): Promise<void> {
    const { gpu, casters, size } = this;
    const load = async (): Promise<void> => {
      const { defineShadowStages, ShadowMaps } = await import('./shadow-maps.js');
      const stages = defineShadowStages(gpu.device, casters.sceneFormat);
      const { cullCasters, clearTiles, drawOpaque, drawCutout } = stages;
      await compiled({ cullCasters, clearTiles, drawOpaque, ...(casters.world.blocks.count > 0 && { drawCutout }) });
      this.create = () => new ShadowMaps(gpu, stages, casters, size);
    };
    return (this.loading ??= load().catch((cause: unknown) => gpu.reportUnloaded('Shadows', cause)));
  }

  /** Returns whether there are maps now that were not there before. */
  turn(isOn: boolean): boolean {
    const hadMaps = this.maps !== undefined;
    if (isOn && !this.isOn && !this.create) this.gpu.later(this.load(), () => {});
    if (!isOn) this.maps?.destroy();
    this.isOn = isOn;
    this.maps = isOn ? (this.maps ?? this.create?.()) : undefined;
    return !hadMaps && this.maps !== undefined;
  }
}
