import type { Memory } from './memory.js';
import { Words } from './struct.js';
import { SubmissionTimer } from './submission-timer.js';
import { promptly, workDone } from './waits.js';

/** A compute pipeline and what it is bound to, ready to dispatch. */
export interface Dispatch {
  pipeline: GPUComputePipeline;
  bindGroup: GPUBindGroup;
  /** A buffer makes it an indirect dispatch, whose three numbers are at the buffer's start. */
  workgroups: readonly [x: number, y?: number, z?: number] | GPUBuffer;
}

/** Times and counts the passes of each submission, while a profiler runs. */
export interface PassWatcher {
  /** Whether passes that could be merged stay apart, so that each stage gets its own time. */
  readonly splitsPasses: boolean;
  /** Called before a submission's first command. */
  start(commands: Commands): void;
  /** Called after a submission's last command. */
  finish(commands: Commands): void;
}

/**
 * One submission to the queue. A pass is named after its stage. Compute stages that follow each other share a pass,
 * unless they are being timed, and each has a debug group in it.
 */
export class Commands {
  /** While a caller's hook records its passes: the name that the caller gave it. */
  hookName: string | undefined;
  private readonly commandEncoder: GPUCommandEncoder;
  private computePass: GPUComputePassEncoder | undefined;
  private timer: SubmissionTimer | undefined;
  private readonly afterSubmit: (() => void)[] = [];

  constructor(
    readonly memory: Memory,
    label: string,
    readonly watcher: PassWatcher | undefined,
  ) {
    this.commandEncoder = memory.device.createCommandEncoder({ label });
    watcher?.start(this);
  }

  /** The encoder, outside any pass. */
  get encoder(): GPUCommandEncoder {
    this.endComputePass();
    return this.commandEncoder;
  }

  compute(stage: string, dispatches: readonly Dispatch[]): void {
    const pass = (this.computePass ??= this.commandEncoder.beginComputePass(this.describePass(stage)));
    pass.pushDebugGroup(stage);
    for (const { pipeline, bindGroup, workgroups } of dispatches) {
      pass.setPipeline(pipeline);
      pass.setBindGroup(0, bindGroup);
      if (workgroups instanceof GPUBuffer) pass.dispatchWorkgroupsIndirect(workgroups, 0);
      else pass.dispatchWorkgroups(...workgroups);
    }
    pass.popDebugGroup();
    if (this.watcher?.splitsPasses) this.endComputePass();
  }

  /** The caller ends the pass. */
  beginRender(stage: string, descriptor: GPURenderPassDescriptor): GPURenderPassEncoder {
    return this.encoder.beginRenderPass({ ...this.describePass(stage), ...descriptor });
  }

  /**
   * Resolves to the GPU's milliseconds for the passes that `record` adds. That is undefined on a device without
   * timestamps, and while a profiler is using them.
   */
  timed(record: () => void): Promise<number | undefined> {
    const { device } = this.memory;
    const timer = device.features.has('timestamp-query') && !this.watcher ? new SubmissionTimer(device) : undefined;
    this.timer = timer;
    record();
    this.timer = undefined;
    if (!timer) return Promise.resolve(undefined);
    return this.read(timer.resolve(this.encoder), 0, SubmissionTimer.RESULT_BYTES).then(
      ({ buffer }) => SubmissionTimer.millisecondsOf(buffer),
      () => undefined,
    );
  }

  /** Reads back part of a buffer as it is at this point of the submission. Settles some time after `submit`. */
  read(source: GPUBuffer, byteOffset: number, byteSize: number): Promise<Words> {
    return this.readWith(byteSize, (staging) => {
      this.encoder.copyBufferToBuffer(source, byteOffset, staging, 0, byteSize);
    });
  }

  /** Reads whatever `copy` puts in a staging buffer. */
  async readWith(byteSize: number, copy: (staging: GPUBuffer) => void): Promise<Words> {
    const usage = GPUBufferUsage.MAP_READ | GPUBufferUsage.COPY_DST;
    const staging = this.memory.buffer('scratch', 'readback', byteSize, usage);
    try {
      copy(staging);
      const map = (): Promise<unknown> => promptly(this.memory.device, staging.mapAsync(GPUMapMode.READ));
      await new Promise((resolve) => this.afterSubmit.push(() => resolve(map())));
      return new Words(staging.getMappedRange().slice(0));
    } finally {
      this.memory.free(staging);
    }
  }

  /** Calls back when the GPU has finished this submission, or has been lost. */
  whenDone(callback: () => void): void {
    this.afterSubmit.push(() => void workDone(this.memory.device).then(callback, callback));
  }

  submit(): void {
    this.endComputePass();
    this.watcher?.finish(this);
    this.memory.queue.submit(this.encoder.finish());
    for (const callback of this.afterSubmit) this.memory.queue.whenSent(callback);
  }

  private describePass(stage: string): GPUComputePassDescriptor {
    return { label: stage, timestampWrites: this.timer?.nextWrites() };
  }

  private endComputePass(): void {
    const { computePass } = this;
    this.computePass = undefined;
    computePass?.end();
  }
}
