import type { Commands } from '../gpu/commands.js';
import type { GpuContext } from '../gpu/context.js';
import type { StorageBuffer } from '../gpu/storage-buffer.js';
import { roundUp, type ValuesOf } from '../gpu/struct.js';
import { workDone } from '../gpu/waits.js';
import { BRICK_WORDS, BRICK_WORKGROUP_SIZE } from '../renderer/tracing/layouts.js';
import type { Darkroom } from './darkroom.js';
import { PixelSums, Slice, WORKGROUP_SIDE } from './layouts.js';
import type { CheckedPhotoOptions } from './options.js';
import type { SceneResources } from './snapshot.js';
import type { PhotoStages } from './stages.js';

/** The sums of this many pixels fit the smallest storage binding that WebGPU allows. */
const MAX_BAND_PIXELS = 2 ** 21;
const DENOISER_STRIDES = [1, 1, 2, 4, 8, 16];
/** Bands overlap by the denoiser's reach, so that no seam shows. */
const OVERLAP = DENOISER_STRIDES.reduce((sum, stride) => sum + stride);
/** A submission is sized to take about this long, far below the two seconds after which a watchdog resets a GPU. */
const SLICE_MILLISECONDS = 150;
const FIRST_SLICE_PATHS = 2 ** 12;
/** This limit bounds the work of one invocation. */
const MAX_SLICE_SAMPLES = 8;

type Band = Pick<ValuesOf<typeof Slice>, 'bandTop' | 'bandHeight'>;

/**
 * Traces one photo, a band of rows at a time, in short submissions. The result does not depend on how the work is cut.
 */
export class Exposure {
  private readonly buffers: Record<'sums' | 'source' | 'filtered', StorageBuffer>;
  private readonly slice: GPUBuffer;
  private readonly rowsPerBand: number;
  private slicePaths = FIRST_SLICE_PATHS;

  constructor(
    private readonly gpu: GpuContext,
    private readonly stages: PhotoStages,
    private readonly scene: { resources: SceneResources; chunkCount: number; darkroom: Darkroom },
    private readonly options: CheckedPhotoOptions,
  ) {
    const { width, height } = options.size;
    const mostRows = Math.min(height, Math.floor(MAX_BAND_PIXELS / width));
    this.rowsPerBand = mostRows === height ? height : mostRows - 2 * OVERLAP;
    const [source, filtered] = [0, 1].map(() => gpu.storage('scratch', 'photo light', mostRows * width * 16));
    this.buffers = {
      sums: gpu.storage('scratch', 'photo sums', mostRows * width * PixelSums.byteSize),
      source,
      filtered,
    };
    this.slice = gpu.uniform('photo slice', Slice.byteSize);
  }

  async run(): Promise<ImageData> {
    const { size, samples, onPreview, onProgress } = this.options;
    const { chunkCount, darkroom } = this.scene;
    await this.submit({}, (commands) =>
      this.stages.buildBricks.run(commands, this.resources, {
        entry: 'main',
        workgroups: [BRICK_WORDS / BRICK_WORKGROUP_SIZE, chunkCount],
      }),
    );
    const bandCount = Math.ceil(size.height / this.rowsPerBand);
    for (let index = 0; index < bandCount; index++) {
      const [top, bottom] = [index * this.rowsPerBand, Math.min(size.height, (index + 1) * this.rowsPerBand)];
      const bandTop = Math.max(0, top - OVERLAP);
      const band = { bandTop, bandHeight: Math.min(size.height, bottom + OVERLAP) - bandTop };
      this.gpu.submit('photo', ({ encoder }) => encoder.clearBuffer(this.buffers.sums.buffer));
      for (let done = 0; done < samples;) {
        const goal = onPreview ? Math.min(samples, Math.max(1, done * 2)) : samples;
        await this.trace(band, done, goal, (reached) => onProgress?.((0.98 * (index + reached / samples)) / bandCount));
        await this.develop(band, (done = goal), top, bottom);
        if (onPreview && (done < samples || index < bandCount - 1)) onPreview(await darkroom.print());
      }
    }
    const image = await darkroom.print();
    onProgress?.(1);
    return image;
  }

  private get resources() {
    return { ...this.scene.resources, ...this.buffers, slice: this.slice };
  }

  private async trace(band: Band, from: number, to: number, report: (samples: number) => void): Promise<void> {
    const { width } = this.options.size;
    for (let firstSample = from; firstSample < to;) {
      const sampleCount = Math.min(
        to - firstSample,
        MAX_SLICE_SAMPLES,
        Math.ceil(this.slicePaths / (width * band.bandHeight)),
      );
      for (let firstRow = 0; firstRow < band.bandHeight;) {
        const rowCount = roundUp(
          Math.min(band.bandHeight - firstRow, Math.ceil(this.slicePaths / (width * sampleCount))),
          WORKGROUP_SIDE,
        );
        const start = performance.now();
        await this.submit({ ...band, firstRow, firstSample, sampleCount }, (commands) =>
          this.stages.tracePaths.run(commands, this.resources, {
            entry: 'main',
            workgroups: this.workgroupsFor(rowCount),
          }),
        );
        // Rows of sky are quick, and say little about those that follow, so slices grow slowly and shrink at once.
        const fitting = (width * rowCount * sampleCount * SLICE_MILLISECONDS) / (performance.now() - start + 1);
        this.slicePaths = Math.max(FIRST_SLICE_PATHS, Math.min(this.slicePaths * 1.3, fitting));
        firstRow = Math.min(band.bandHeight, firstRow + rowCount);
        report(firstSample + (sampleCount * firstRow) / band.bandHeight);
      }
      firstSample += sampleCount;
    }
  }

  /** Denoises a band, and draws its rows from `top` to `bottom` into the darkroom's scene colour. */
  private async develop(band: Band, sampleCount: number, top: number, bottom: number): Promise<void> {
    const { stages, buffers } = this;
    const { width } = this.options.size;
    // Filtering a pixel is far cheaper than tracing a path.
    const rowsAtOnce = roundUp(Math.ceil((8 * this.slicePaths) / width), WORKGROUP_SIDE);
    for (const stride of [0, ...(this.options.denoise ? DENOISER_STRIDES : [])]) {
      for (let firstRow = 0; firstRow < band.bandHeight; firstRow += rowsAtOnce) {
        const workgroups = this.workgroupsFor(Math.min(rowsAtOnce, band.bandHeight - firstRow));
        await this.submit({ ...band, firstRow, stride }, (commands) =>
          stages.denoise.run(commands, this.resources, { entry: stride === 0 ? 'start' : 'spread', workgroups }),
        );
      }
      [buffers.source, buffers.filtered] = [buffers.filtered, buffers.source];
    }
    await this.submit({ ...band, sampleCount }, (commands) => {
      const view = this.scene.darkroom.targets.scene;
      const pass = commands.beginRender('develop', { colorAttachments: [{ view, loadOp: 'load', storeOp: 'store' }] });
      pass.setScissorRect(0, top, width, bottom - top);
      stages.develop.bind(pass, this.resources);
      pass.draw(3);
      pass.end();
    });
  }

  private workgroupsFor(rowCount: number): [x: number, y: number] {
    return [Math.ceil(this.options.size.width / WORKGROUP_SIDE), Math.ceil(rowCount / WORKGROUP_SIDE)];
  }

  private async submit(slice: Partial<ValuesOf<typeof Slice>>, record: (commands: Commands) => void): Promise<void> {
    this.options.signal?.throwIfAborted();
    this.gpu.device.queue.writeBuffer(this.slice, 0, Slice.encode([slice]));
    this.gpu.submit('photo', record);
    await workDone(this.gpu.device);
  }
}
