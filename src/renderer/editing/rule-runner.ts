import { VoxelightError } from '../../base/errors.js';
import { Recent, remember } from '../../base/recent.js';
import type { Commands } from '../../gpu/commands.js';
import { MAX_STEPS } from '../../gpu/compute-stage.js';
import type { GpuContext } from '../../gpu/context.js';
import type { Replacements } from '../../gpu/module-swap.js';
import { compiled } from '../../gpu/pipeline.js';
import type { StorageBuffer } from '../../gpu/storage-buffer.js';
import { workDone } from '../../gpu/waits.js';
import { type Bounds, chunksOf, forEachIn, grow, sizeOf, volumeOf } from '../../voxels/space.js';
import { MAX_UNIFORMS } from '../../world/uniforms.js';
import type { World } from '../../world/world.js';
import { AIR_REF, ChunkRef, type ChunkRefValues } from '../chunks/layouts.js';
import { writeUniform } from '../user/uniforms.js';
import { CHANGE_BYTES, EDIT_MARGIN, EDIT_ROW_WORKGROUPS, EDIT_WORKGROUP_SIZE, EditJob } from './layouts.js';
import { keyOfRule, modulesOfRule, type Rule } from './rule.js';
import type { EditStages } from './stages.js';

const KEPT_RULES = 8;
/** A submission does about this many cells' steps at most, which keeps it far from any GPU's watchdog. */
const SLICE_CELLS = 2 ** 24;
/** The first readback takes this many changes more than the last edit had, so that one is mostly enough. */
const SPARE_CHANGES = 1024;
/** Buffers up to this size are kept for the next edit. */
const KEPT_BYTES = 2 ** 23;

/** Runs users' rules over boxes of the world, and reads back the cells that change. One may run at a time. */
export class RuleRunner {
  private readonly buffers: Record<'chunks' | 'voxels' | 'lastCells' | 'nextCells' | 'changes', StorageBuffer>;
  private readonly job: GPUBuffer;
  private readonly stages = new Recent<string, Promise<EditStages>>(KEPT_RULES);
  private lastChangeCount = 0;

  constructor(
    private readonly gpu: GpuContext,
    private readonly world: World,
    private readonly defineStages: (modules: Replacements) => EditStages,
  ) {
    this.buffers = gpu.storages('scratch', 'edit', ['chunks', 'voxels', 'lastCells', 'nextCells', 'changes']);
    this.job = gpu.uniform('edit job', EditJob.byteSize);
  }

  /** Resolves to pairs of a cell's index in the box and its new voxel. */
  async run(rule: Rule): Promise<Uint32Array> {
    const stages = await remember(this.stages, keyOfRule(rule), 1, async () =>
      compiled(this.defineStages(await modulesOfRule(this.gpu.device, rule))),
    );
    const cellCount = volumeOf(rule.box);
    if (cellCount === 0 || rule.steps === 0) return new Uint32Array(0);
    const { buffers } = this;
    const chunks = chunksOf(grow(rule.box, EDIT_MARGIN));
    try {
      this.uploadChunks(chunks);
      for (const cells of [buffers.lastCells, buffers.nextCells]) cells.reserve(cellCount * 4);
      buffers.changes.reserve((cellCount + 1) * CHANGE_BYTES);
      await this.applySteps(stages, rule, chunks);
      return await this.readChanges(stages, cellCount);
    } finally {
      if (!this.gpu.memory.isDestroyed) for (const buffer of Object.values(buffers)) buffer.trim(KEPT_BYTES);
    }
  }

  /** The chunks stay palette-compressed. Word 0 is the air that uniform ones point at. */
  private uploadChunks(range: Bounds): void {
    const refs: ChunkRefValues[] = [];
    const parts: [firstWord: number, data: Uint32Array<ArrayBuffer>][] = [[0, new Uint32Array(1)]];
    let wordCount = 1;
    forEachIn(range, (x, y, z) => {
      const chunk = this.world.chunkAt(x, y, z);
      refs.push(
        chunk ? { ...AIR_REF, planes: chunk.bits && wordCount, bits: chunk.bits, voxel: chunk.uniform } : AIR_REF,
      );
      if (!chunk?.bits) return;
      parts.push([wordCount, chunk.data]);
      wordCount += chunk.data.length;
    });
    if (!this.buffers.voxels.reserve(wordCount * 4))
      throw new VoxelightError(
        'limit-exceeded',
        'The chunks around the box do not fit in one GPU buffer. Edit it in parts.',
      );
    for (const [firstWord, data] of parts) this.buffers.voxels.write(firstWord * 4, data);
    this.buffers.chunks.upload(ChunkRef.encode(refs));
  }

  /** Afterwards, `lastCells` has the result. */
  private async applySteps({ applyRule }: EditStages, { box, steps, uniforms }: Rule, chunks: Bounds): Promise<void> {
    const { gpu, buffers } = this;
    const [cellCount, values] = [volumeOf(box), new Float32Array(MAX_UNIFORMS * 4)];
    Object.values(uniforms).forEach((value, at) => writeUniform(values, at, value));
    const job = {
      boxMin: box.min,
      boxSize: sizeOf(box),
      cellCount,
      firstChunk: chunks.min,
      chunkCounts: sizeOf(chunks),
      values,
    };
    const sliceSteps = Math.min(MAX_STEPS, Math.floor(SLICE_CELLS / cellCount));
    for (let firstStep = 0; firstStep < steps; firstStep += sliceSteps) {
      if (firstStep > 0) await workDone(gpu.device);
      gpu.device.queue.writeBuffer(this.job, 0, EditJob.encode([{ ...job, firstStep }]));
      gpu.submit('edit', (commands) => {
        for (let step = 0; step < Math.min(sliceSteps, steps - firstStep); step++) {
          applyRule.run(commands, this.resources, { entry: 'main', workgroups: workgroupsFor(cellCount), step });
          [buffers.lastCells, buffers.nextCells] = [buffers.nextCells, buffers.lastCells];
        }
      });
    }
  }

  private async readChanges({ listChanges }: EditStages, cellCount: number): Promise<Uint32Array> {
    const { buffer } = this.buffers.changes;
    const read = (commands: Commands, count: number) => commands.read(buffer, 0, (count + 1) * CHANGE_BYTES);
    const guess = Math.min(cellCount, Math.ceil(this.lastChangeCount * 1.25) + SPARE_CHANGES);
    let { u32: words } = await this.gpu.submit('edit', (commands) => {
      commands.encoder.clearBuffer(buffer, 0, CHANGE_BYTES);
      listChanges.run(commands, this.resources, { entry: 'main', workgroups: workgroupsFor(cellCount) });
      return read(commands, guess);
    });
    const count = (this.lastChangeCount = words[0]);
    if (count > guess) words = (await this.gpu.submit('edit', (commands) => read(commands, count))).u32;
    return words.subarray(2, 2 + count * 2);
  }

  private get resources() {
    return { ...this.buffers, job: this.job };
  }
}

function workgroupsFor(cellCount: number): [x: number, y: number] {
  const count = Math.ceil(cellCount / EDIT_WORKGROUP_SIZE);
  return [Math.min(count, EDIT_ROW_WORKGROUPS), Math.ceil(count / EDIT_ROW_WORKGROUPS)];
}
