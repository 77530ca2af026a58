import { Attachment, UNUSED } from '../../gpu/attachment.js';
import type { GpuContext } from '../../gpu/context.js';
import type { Resources } from '../../gpu/shader.js';
import type { StorageBuffer } from '../../gpu/storage-buffer.js';
import type { ValuesOf } from '../../gpu/struct.js';
import { type Vec3, vec3 } from '../../voxels/space.js';
import type { Blocks } from '../../world/block-types/blocks.js';
import type { Frame } from '../frame/frame.js';
import { HDR_FORMAT } from '../frame/layouts.js';
import type { FarLamps } from './far-lamps.js';
import { FarLamp, LAMP_MAP_SIZE, LAMP_TEXEL_BLOCKS, LampField, LampWord } from './layouts.js';
import type { FarLampStages } from './stages.js';

/** The map moves by this many blocks at a time. */
const MAP_STEP = 64 * LAMP_TEXEL_BLOCKS;

/** Draws the far lamps: their light into a map around the camera, and their glow into the picture. */
export class FarLampPasses {
  private readonly records: StorageBuffer;
  private readonly field: GPUBuffer;
  private readonly map: Attachment;
  private count = 0;
  /** The inputs that the map was last drawn from. */
  private state = '';
  private needsDrawing = false;

  constructor(
    private readonly gpu: GpuContext,
    private readonly stages: FarLampStages,
    private readonly lamps: FarLamps,
    private readonly blocks: Blocks,
  ) {
    this.records = gpu.storage('light', 'far lamps');
    this.field = gpu.uniform('lamp field', LampField.byteSize);
    this.map = new Attachment(gpu.memory, { label: 'lamp map', format: HDR_FORMAT });
  }

  get resources() {
    return { farLamps: this.records, lampField: this.field, lampMap: this.map.view };
  }

  prepare(eye: Readonly<Vec3>, isOn: boolean): void {
    const isUsed = isOn && this.lamps.hasAny;
    const center = vec3((axis) => Math.round(eye[axis] / MAP_STEP) * MAP_STEP);
    const state = isUsed ? `${center.join()} ${this.lamps.version}` : '';
    if (state === this.state) return;
    const records = isUsed ? this.describeLamps() : [];
    if (isUsed) this.records.upload(FarLamp.encode(records));
    this.gpu.device.queue.writeBuffer(this.field, 0, LampField.encode([{ center, count: records.length }]));
    this.map.resize(isUsed ? { width: LAMP_MAP_SIZE, height: LAMP_MAP_SIZE } : UNUSED);
    Object.assign(this, { state, count: records.length, needsDrawing: isUsed });
  }

  drawMap(frame: Frame, { view, atmosphere }: Resources<'view' | 'atmosphere'>): void {
    if (!this.needsDrawing) return;
    this.needsDrawing = false;
    const pass = frame.beginPlain('draw-lamp-map', [this.map.view], 'clear');
    this.stages.drawMap.bind(pass, { view, atmosphere, ...this.resources });
    frame.drawVertices(pass, this.count * 6);
    pass.end();
  }

  drawGlows(frame: Frame, { view, atmosphere }: Resources<'view' | 'atmosphere'>): void {
    if (this.count === 0 || frame.settings.debugView !== 'none') return;
    frame.pass('draw-lamp-glows', frame.targets.color, 'reads', (pass) => {
      this.stages.drawGlows.bind(pass, { view, atmosphere, ...this.resources });
      frame.drawVertices(pass, this.count * 6);
    });
  }

  private describeLamps(): ValuesOf<typeof FarLamp>[] {
    const { byChunk } = this.lamps;
    // Sums of floats depend on their order, which must not depend on the order of loading.
    return [...byChunk.keys()].sort().flatMap((key) => {
      const { lod, lamps } = byChunk.get(key)!;
      return lamps.map(([x, y, z, voxel]) => {
        const [red, green, blue] = this.blocks.lightOf(voxel);
        const isVisible = Number(!this.blocks.isInvisible(voxel));
        return { cell: [x, y, z], light: LampWord.pack({ red, green, blue, lod, isVisible }) };
      });
    });
  }
}
