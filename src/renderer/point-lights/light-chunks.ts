import { Attachment } from '../../gpu/attachment.js';
import type { GpuContext } from '../../gpu/context.js';
import { type Bounds, forEachIn, volumeOf } from '../../voxels/space.js';
import { AIR_REF } from '../chunks/layouts.js';
import type { GpuWorld } from '../gpu-world/gpu-world.js';
import { LIGHT_CHUNKS_WIDTH } from './layouts.js';

/**
 * A table of the chunks within each light's range, for its shadow rays. A texel has the offsets of a chunk's opaque mask and
 * of its walls. Lights that reach the same chunks share their texels.
 */
export class LightChunks {
  readonly texture: Attachment;
  private firstTexels = new Map<string, number>();
  private version = -1;

  constructor(private readonly gpu: GpuContext) {
    const usage = GPUTextureUsage.TEXTURE_BINDING | GPUTextureUsage.COPY_DST;
    this.texture = new Attachment(gpu.memory, { label: "lights' chunks", format: 'rg32uint', usage });
  }

  /** Takes boxes of chunks, and returns the first texel of each. */
  place(boxes: Bounds[], gpuWorld: GpuWorld): number[] {
    const keys = boxes.map(({ min, max }) => [min, max].join());
    if (this.version !== gpuWorld.version || keys.some((key) => !this.firstTexels.has(key)))
      this.upload(new Map(keys.map((key, at) => [key, boxes[at]])), gpuWorld);
    return keys.map((key) => this.firstTexels.get(key)!);
  }

  private upload(boxes: Map<string, Bounds>, { store, version }: GpuWorld): void {
    const texelCount = [...boxes.values()].reduce((sum, box) => sum + volumeOf(box), 1);
    const size = {
      width: LIGHT_CHUNKS_WIDTH,
      height: 2 ** Math.ceil(Math.log2(Math.ceil(texelCount / LIGHT_CHUNKS_WIDTH))),
    };
    const words = new Uint32Array(size.width * size.height * 2);
    let texel = 0;
    this.version = version;
    this.firstTexels = new Map();
    for (const [key, box] of boxes) {
      this.firstTexels.set(key, texel);
      forEachIn(box, (x, y, z) => {
        const { opaque, walls } = store.get(0, x, y, z)?.ref ?? AIR_REF;
        words[texel * 2] = opaque;
        words[texel++ * 2 + 1] = walls;
      });
    }
    this.texture.resize(size);
    this.gpu.device.queue.writeTexture({ texture: this.texture.texture }, words, { bytesPerRow: size.width * 8 }, size);
  }
}
