// Times and counts passes by watching the calls on each command encoder. So no stage reports its own work, and a
// caller's passes are measured in the same way as the renderer's.

import type { Commands, PassWatcher } from '../gpu/commands.js';
import type { GpuContext } from '../gpu/context.js';
import { byteSizeOf, imageBytesOf } from '../gpu/memory.js';
import { targetsOf } from '../gpu/target-views.js';
import { type PassRecord, sumOf } from './records.js';
import { rowNameOfHook } from './stage-table.js';
import { workgroupSizeOf } from './workgroup-size.js';

/** The passes and the indirect calls that are measured in one submission. A frame has about 30 of each. */
const [MAX_PASSES, MAX_INDIRECT_CALLS] = [256, 256];
const TIMESTAMP_BYTES = 2 * 8;
/** The first three words of an indirect call's arguments tell its size. */
const ARGUMENT_BYTES = 3 * 4;
const ARGUMENTS_START = MAX_PASSES * TIMESTAMP_BYTES;
const INDICES_PER_QUAD = 6;

export interface Submission {
  passes: PassRecord[];
  transferBytes: number;
}

interface Recording extends Submission {
  /** For each indirect call, the function that counts it once its arguments have been read back. */
  indirectCalls: ((sizes: Uint32Array) => void)[];
}

type Method<Host, Name extends keyof Host> = Extract<Host[Name], (...args: never[]) => unknown>;

/** Calls `watcher` after each call of one object's method. */
function after<Host extends object, Name extends keyof Host>(
  host: Host,
  name: Name,
  watcher: (...args: Parameters<Method<Host, Name>>) => unknown,
): void {
  const original = (host[name] as (...args: unknown[]) => void).bind(host);
  Object.assign(host, {
    [name]: (...args: Parameters<Method<Host, Name>>) => void (original(...args), watcher(...args)),
  });
}

/**
 * Metal allows only 32 query sets in all, so every submission uses the same set and the same buffer of results. Each
 * submission ends by copying its results out, and the queue runs submissions in order.
 */
export class PassMeter implements PassWatcher {
  splitsPasses = true;
  private readonly querySet: GPUQuerySet | undefined;
  private readonly results: GPUBuffer;
  private readonly recordings = new WeakMap<Commands, Recording>();

  /** `onSubmit` is called at each submission with a promise of its measurements. */
  constructor(
    private readonly gpu: GpuContext,
    private readonly onSubmit: (submission: Promise<Submission>) => void,
  ) {
    if (gpu.device.features.has('timestamp-query'))
      this.querySet = gpu.device.createQuerySet({ label: 'timestamps', type: 'timestamp', count: MAX_PASSES * 2 });
    const usage = GPUBufferUsage.QUERY_RESOLVE | GPUBufferUsage.COPY_SRC | GPUBufferUsage.COPY_DST;
    this.results = gpu.memory.buffer(
      'scratch',
      'profile',
      ARGUMENTS_START + MAX_INDIRECT_CALLS * ARGUMENT_BYTES,
      usage,
    );
  }

  start(commands: Commands): void {
    const { encoder, memory } = commands;
    const recording: Recording = { passes: [], transferBytes: 0, indirectCalls: [] };
    this.recordings.set(commands, recording);
    const beginComputePass = encoder.beginComputePass.bind(encoder);
    const beginRenderPass = encoder.beginRenderPass.bind(encoder);
    encoder.beginComputePass = (descriptor = {}) => {
      const [record, timed] = this.addPass(commands, 'compute', descriptor);
      return this.watchCompute(commands, beginComputePass(timed), record);
    };
    encoder.beginRenderPass = (descriptor) => {
      const [record, timed] = this.addPass(commands, 'render', descriptor);
      countAttachments(descriptor, record);
      return this.watchRender(commands, beginRenderPass(timed), record);
    };
    after(encoder, 'copyTextureToTexture', ({ texture }) => (recording.transferBytes += 2 * imageBytesOf(texture)));
    after(encoder, 'clearBuffer', (buffer, offset = 0, size = buffer.size - offset) => {
      if (memory.poolOf(buffer) === 'targets') recording.transferBytes += size;
    });
  }

  finish(commands: Commands): void {
    const { passes, transferBytes, indirectCalls } = this.recordings.get(commands)!;
    if (passes.length === 0) return;
    const timedCount = passes.findLastIndex(({ isTimed }) => isTimed) + 1;
    if (timedCount > 0) commands.encoder.resolveQuerySet(this.querySet!, 0, timedCount * 2, this.results, 0);
    const results = commands.read(this.results, 0, ARGUMENTS_START + indirectCalls.length * ARGUMENT_BYTES);
    this.onSubmit(
      results.then(({ buffer }) => {
        const stamps = new BigUint64Array(buffer, 0, timedCount * 2);
        for (const [index, pass] of passes.entries()) {
          if (!pass.isTimed) continue;
          pass.startMs = Number(stamps[index * 2] / 1000n) / 1000;
          // Browsers blur timestamps, so a short pass may seem to end before it began.
          pass.durationMs = Math.max(0, Number(stamps[index * 2 + 1] - stamps[index * 2]) / 1e6);
        }
        indirectCalls.forEach((count, index) =>
          count(new Uint32Array(buffer, ARGUMENTS_START + index * ARGUMENT_BYTES, 3)),
        );
        return { passes, transferBytes };
      }),
    );
  }

  destroy(): void {
    const { memory } = this.gpu;
    memory.queue.whenSent(() => this.querySet?.destroy());
    memory.free(this.results);
  }

  /** Returns the new pass's record, and its descriptor with the timestamp queries added. */
  private addPass<Descriptor extends GPUComputePassDescriptor>(
    commands: Commands,
    kind: PassRecord['kind'],
    descriptor: Descriptor,
  ): [PassRecord, Descriptor] {
    const { querySet } = this;
    const { passes } = this.recordings.get(commands)!;
    const stage = commands.hookName === undefined ? descriptor.label! : rowNameOfHook(commands.hookName);
    const isTimed = querySet !== undefined && passes.length < MAX_PASSES && !descriptor.timestampWrites;
    const work = { calls: 0, workgroups: 0, invocations: 0, quads: 0, pixels: 0, targetBytes: 0, sampledBytes: 0 };
    const record = { stage, kind, isTimed, startMs: 0, durationMs: 0, ...work };
    const first = (passes.push(record) - 1) * 2;
    const timestampWrites = { querySet, beginningOfPassWriteIndex: first, endOfPassWriteIndex: first + 1 };
    return [record, isTimed ? { ...descriptor, timestampWrites } : descriptor];
  }

  private watchCompute(commands: Commands, pass: GPUComputePassEncoder, record: PassRecord): GPUComputePassEncoder {
    const isOwn = commands.hookName === undefined;
    let workgroupSize = 0;
    const counter =
      (size: number) =>
      (x: number, y = 1, z = 1): void => {
        record.calls++;
        record.workgroups += x * y * z;
        record.invocations += x * y * z * size;
      };
    after(pass, 'setPipeline', (pipeline) => (workgroupSize = isOwn ? workgroupSizeOf(pipeline) : 0));
    after(pass, 'dispatchWorkgroups', (x, y, z) => counter(workgroupSize)(x, y, z));
    after(pass, 'dispatchWorkgroupsIndirect', (buffer, offset) =>
      this.countIndirect(commands, pass, buffer, offset, counter(workgroupSize)),
    );
    countSampledTargets(pass, record);
    return pass;
  }

  private watchRender(commands: Commands, pass: GPURenderPassEncoder, record: PassRecord): GPURenderPassEncoder {
    const count = (vertices: number, instances = 1): void => {
      record.calls++;
      record.invocations += vertices * instances;
    };
    const countIndexed = (indices: number, instances = 1): void => {
      count(indices, instances);
      record.quads += (indices * instances) / INDICES_PER_QUAD;
    };
    after(pass, 'draw', count);
    after(pass, 'drawIndexed', countIndexed);
    after(pass, 'drawIndirect', (buffer, offset) => this.countIndirect(commands, pass, buffer, offset, count));
    after(pass, 'drawIndexedIndirect', (buffer, offset) =>
      this.countIndirect(commands, pass, buffer, offset, countIndexed),
    );
    countSampledTargets(pass, record);
    return pass;
  }

  /** Only the GPU knows the size of an indirect call, so its arguments are copied out once the pass has ended. */
  private countIndirect(
    commands: Commands,
    pass: GPUComputePassEncoder | GPURenderPassEncoder,
    buffer: GPUBuffer,
    offset: number,
    count: (first: number, second: number, third: number) => void,
  ): void {
    const { indirectCalls } = this.recordings.get(commands)!;
    if (!(buffer.usage & GPUBufferUsage.COPY_SRC) || indirectCalls.length === MAX_INDIRECT_CALLS) return count(0, 0, 0);
    const place = ARGUMENTS_START + (indirectCalls.push(([x, y, z]) => count(x, y, z)) - 1) * ARGUMENT_BYTES;
    after(pass, 'end', () => commands.encoder.copyBufferToBuffer(buffer, offset, this.results, place, ARGUMENT_BYTES));
  }
}

function countAttachments(
  { colorAttachments, depthStencilAttachment: depth }: GPURenderPassDescriptor,
  record: PassRecord,
): void {
  const add = (view: object | undefined, transferCount: number): void => {
    const texture = view && targetsOf.get(view)?.[0];
    if (!texture) return;
    record.pixels = texture.width * texture.height;
    record.targetBytes += imageBytesOf(texture) * transferCount;
  };
  for (const color of Array.isArray(colorAttachments)
    ? (colorAttachments as (GPURenderPassColorAttachment | null)[])
    : []) {
    add(color?.view, Number(color?.loadOp === 'load') + Number(color?.storeOp === 'store'));
    add(color?.resolveTarget, 1);
  }
  add(depth?.view, Number(depth?.depthLoadOp !== 'clear') + Number(depth?.depthStoreOp === 'store'));
}

function countSampledTargets(pass: GPUBindingCommandsMixin, record: PassRecord): void {
  const sampled = new Set<GPUTexture>();
  after(pass, 'setBindGroup', (_, group) => {
    for (const texture of (group && targetsOf.get(group)) ?? []) sampled.add(texture);
    record.sampledBytes = sumOf([...sampled], byteSizeOf);
  });
}
