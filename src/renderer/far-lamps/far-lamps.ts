import { Attachment, UNUSED } from '../../gpu/attachment.js';
import type { GpuContext } from '../../gpu/context.js';
import type { ResourcesOf } from '../../gpu/shader.js';
import type { StorageBuffer } from '../../gpu/storage-buffer.js';
import type { ValuesOf } from '../../gpu/struct.js';
import type { ChunkChange } from '../../lod/octree.js';
import type { Blocks } from '../../world/block-types/blocks.js';
import { type Vec3, vec3 } from '../../world/space.js';
import type { Frame } from '../frame/frame.js';
import { HDR_FORMAT } from '../frame/layouts.js';
import { FarLamp, LAMP_MAP_SIZE, LAMP_TEXEL_BLOCKS, LampField } from './layouts.js';
import type { FarLampStages } from './stages.js';

/** The map moves by this many blocks at a time. */
const MAP_STEP = 64 * LAMP_TEXEL_BLOCKS;

/** The lamps of the coarse chunks that are on screen. */
export class FarLamps {
  /** Each chunk's records, by its place. */
  private readonly byChunk = new Map<string, Uint32Array>();
  private readonly records: StorageBuffer;
  private readonly field: GPUBuffer;
  private readonly map: Attachment;
  private count = 0;
  private hasChanged = false;
  private mapCenter = '';
  private needsDrawing = false;

  constructor(
    private readonly gpu: GpuContext,
    private readonly stages: FarLampStages,
    private readonly blocks: Blocks,
  ) {
    this.records = gpu.storage('light', 'far lamps');
    this.field = gpu.uniform('lamp field', LampField.byteSize);
    this.map = new Attachment(gpu.memory, { label: 'lamp map', format: HDR_FORMAT });
  }

  get resources() {
    return { farLamps: this.records, lampField: this.field, lampMap: this.map.view };
  }

  get hasAny(): boolean {
    return this.byChunk.size > 0;
  }

  apply(changes: ChunkChange[]): void {
    for (const { place, lamps = [] } of changes) {
      const key = `${place.lod} ${place.x} ${place.y} ${place.z}`;
      const records = lamps.map(([x, y, z, voxel]): ValuesOf<typeof FarLamp> => {
        const [red, green, blue] = this.blocks.lightOf(voxel);
        return { cell: [x, y, z], light: red | (green << 8) | (blue << 16) | (place.lod << 24) };
      });
      if (records.length > 0) this.byChunk.set(key, new Uint32Array(FarLamp.encode(records)));
      if (records.length > 0 || this.byChunk.delete(key)) this.hasChanged = true;
    }
  }

  prepare(eye: Readonly<Vec3>, isOn: boolean): void {
    const isUsed = isOn && this.hasAny;
    const center = vec3((axis) => Math.round(eye[axis] / MAP_STEP) * MAP_STEP);
    const mapCenter = isUsed ? center.join() : '';
    if (mapCenter === this.mapCenter && !(isUsed && this.hasChanged)) return;
    // Sums of floats depend on their order, which must not depend on the order of loading.
    const lists = isUsed ? [...this.byChunk.keys()].sort().map((key) => this.byChunk.get(key)!) : [];
    const words = Uint32Array.from(lists.flatMap((list) => [...list]));
    if (isUsed) this.records.upload(words);
    this.count = words.byteLength / FarLamp.byteSize;
    this.gpu.device.queue.writeBuffer(this.field, 0, LampField.encode([{ center, count: this.count }]));
    this.map.resize(isUsed ? { width: LAMP_MAP_SIZE, height: LAMP_MAP_SIZE } : UNUSED);
    Object.assign(this, { mapCenter, hasChanged: false, needsDrawing: isUsed });
  }

  drawMap(frame: Frame, resources: ResourcesOf<FarLampStages>): void {
    if (!this.needsDrawing) return;
    this.needsDrawing = false;
    const pass = frame.beginPlain('draw-lamp-map', [this.map.view], 'clear');
    this.stages.drawMap.bind(pass, resources);
    frame.drawVertices(pass, this.count * 6);
    pass.end();
  }

  drawGlows(frame: Frame, resources: ResourcesOf<FarLampStages>): void {
    if (this.count === 0 || frame.settings.debugView !== 'none') return;
    frame.pass('draw-lamp-glows', frame.targets.color, 'reads', (pass) => {
      this.stages.drawGlows.bind(pass, resources);
      frame.drawVertices(pass, this.count * 6);
    });
  }
}
