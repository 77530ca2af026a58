import type { GpuContext } from '../../gpu/context.js';
import type { ResourcesOf } from '../../gpu/shader.js';
import { CHUNK_SIZE, forEachAround, type Vec3, vec3 } from '../../voxels/space.js';
import type { Frame } from '../frame/frame.js';
import { HDR_FORMAT } from '../frame/layouts.js';
import type { GpuWorld } from '../gpu-world/gpu-world.js';
import { AIR_SLICES, AIR_WORKGROUP_SIDE, NearChunks } from './layouts.js';
import type { AirStages } from './stages.js';

/** A column of the volume is at least this many pixels wide, and there are at most about this many columns. */
const [COLUMN_PIXELS, MAX_COLUMNS] = [8, 160 * 90];

/** The light in the air, in a volume that fills the camera's frustum. `wgsl/air/light-shafts.wgsl` explains it. */
export class LitAir {
  private readonly nearChunks: GPUBuffer;
  private texture: GPUTexture | undefined;
  private view!: GPUTextureView;
  private isOn = false;

  constructor(
    private readonly gpu: GpuContext,
    private readonly stages: AirStages,
    private readonly gpuWorld: GpuWorld,
  ) {
    this.nearChunks = gpu.uniform('near chunks', NearChunks.byteSize);
    this.resize([1, 1, 1]);
  }

  get resources() {
    return { litAir: this.view, writtenAir: this.view, nearChunks: this.nearChunks };
  }

  prepare({ targets: { size } }: Frame, eye: Readonly<Vec3>, isOn: boolean): void {
    this.isOn = isOn;
    const pixels = Math.max(COLUMN_PIXELS, Math.sqrt((size.width * size.height) / MAX_COLUMNS));
    this.resize(isOn ? [Math.ceil(size.width / pixels), Math.ceil(size.height / pixels), AIR_SLICES] : [1, 1, 1]);
    if (!isOn) return;
    const lookups: number[] = [];
    forEachAround(...vec3((axis) => Math.floor(eye[axis] / CHUNK_SIZE)), (x, y, z) =>
      lookups.push(...this.gpuWorld.lookupAt({ lod: 0, x, y, z })),
    );
    this.gpu.device.queue.writeBuffer(this.nearChunks, 0, NearChunks.encode([{ lookups }]));
  }

  /** Call it once the depth buffer and the shadow maps are drawn. */
  light({ commands }: Frame, resources: ResourcesOf<AirStages>): void {
    if (!this.isOn) return;
    const [x, y] = [this.texture!.width, this.texture!.height].map((side) => Math.ceil(side / AIR_WORKGROUP_SIDE));
    this.stages.lightShafts.run(commands, resources, { entry: 'main', workgroups: [x, y] });
  }

  private resize(size: Vec3): void {
    const { texture } = this;
    if (texture && [texture.width, texture.height, texture.depthOrArrayLayers].join() === size.join()) return;
    this.gpu.memory.free(texture);
    const [label, usage] = ['lit air', GPUTextureUsage.STORAGE_BINDING | GPUTextureUsage.TEXTURE_BINDING];
    this.texture = this.gpu.memory.texture('targets', { label, dimension: '3d', size, format: HDR_FORMAT, usage });
    this.view = this.texture.createView({ label });
  }
}
