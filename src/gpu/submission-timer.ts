import { getOrMake } from '../base/get-or-make.js';

/** Metal allows only 32 query sets in all. The queue runs submissions in order, so a device's timers can share one. */
const queries = new WeakMap<GPUDevice, { querySet: GPUQuerySet; results: GPUBuffer }>();

/** Times one submission on the GPU, from the start of its first pass to the end of its last. */
export class SubmissionTimer {
  static readonly RESULT_BYTES = 16;
  private readonly querySet: GPUQuerySet;
  private readonly results: GPUBuffer;
  private hasBegun = false;

  /** The device needs the feature 'timestamp-query'. */
  constructor(device: GPUDevice) {
    const usage = GPUBufferUsage.QUERY_RESOLVE | GPUBufferUsage.COPY_SRC;
    ({ querySet: this.querySet, results: this.results } = getOrMake(queries, device, () => ({
      querySet: device.createQuerySet({ label: 'frame time', type: 'timestamp', count: 2 }),
      results: device.createBuffer({ label: 'frame time', size: SubmissionTimer.RESULT_BYTES, usage }),
    })));
  }

  /** Undefined for timestamps that make no sense, as after a GPU has changed its clock. */
  static millisecondsOf(results: ArrayBuffer): number | undefined {
    const [start, end] = new BigUint64Array(results);
    return start > 0 && end >= start ? Number(end - start) / 1e6 : undefined;
  }

  /** The timestamps for the next pass. Each pass overwrites the end that the one before it wrote. */
  nextWrites(): GPUComputePassTimestampWrites {
    const beginningOfPassWriteIndex = this.hasBegun ? undefined : 0;
    this.hasBegun = true;
    return { querySet: this.querySet, beginningOfPassWriteIndex, endOfPassWriteIndex: 1 };
  }

  /** Returns the buffer that the results are in, for the rest of this submission. */
  resolve(encoder: GPUCommandEncoder): GPUBuffer {
    encoder.resolveQuerySet(this.querySet, 0, 2, this.results, 0);
    return this.results;
  }
}
