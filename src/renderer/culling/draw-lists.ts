import type { Commands } from '../../gpu/commands.js';
import type { GpuContext } from '../../gpu/context.js';
import type { ResourcesOf } from '../../gpu/shader.js';
import type { StorageBuffer } from '../../gpu/storage-buffer.js';
import { BATCH_QUADS } from '../meshing/layouts.js';
import type { Mesher } from '../meshing/mesher.js';
import { PAGES_PER_GROUP, PAGES_PER_WORKGROUP, SCAN_WIDTH, ScanStep } from './layouts.js';
import type { CullStages } from './stages.js';

type ListResources = ResourcesOf<Pick<CullStages, 'orderPages' | 'listDraws'>>;

/** The size of an entry of `Sums`, and the entries that its header takes. */
const [SUM_BYTES, HEADER_SUMS] = [16, 2];

/** Runs the two prefix sums that list the selected quads from near to far. */
export class DrawLists {
  readonly resources: Record<'slotRanks' | 'sums', StorageBuffer>;
  /** The state of the meshes and the chunks' order when the pages were last sorted. */
  private orderedFor = '';

  constructor(
    gpu: GpuContext,
    private readonly stages: CullStages,
    private readonly mesher: Mesher,
  ) {
    this.resources = gpu.storages('scratch', 'draw lists:', ['slotRanks', 'sums']);
  }

  /** Sizes the buffers. Call it before the frame's passes. */
  prepare(): void {
    const { slotRanks, sums } = this.resources;
    const blockCount = blocksFor(Math.max(this.mesher.slots.count, this.groupCount));
    slotRanks.reserve(this.mesher.slots.numberCount * 4);
    sums.reserve((HEADER_SUMS + blockCount * (SCAN_WIDTH + 1)) * SUM_BYTES);
  }

  /** Does nothing if neither the meshes nor the order of the chunks have changed. */
  orderPages(commands: Commands, resources: ListResources): void {
    const { slots, pool, meshedCount } = this.mesher;
    const state = [meshedCount, slots.order.version].join();
    if (state === this.orderedFor) return;
    this.orderedFor = state;
    const { orderPages } = this.stages;
    orderPages.run(commands, resources, { entry: 'count', workgroups: [blocksFor(slots.count)] });
    this.sum(commands, slots.count);
    const workgroups = [Math.ceil(pool.capacity / PAGES_PER_WORKGROUP)] as const;
    orderPages.run(commands, resources, { entry: 'scatter', workgroups });
  }

  /** Turns the quads that are still selected into indirect draws. */
  list(commands: Commands, resources: ListResources): void {
    const { listDraws } = this.stages;
    listDraws.run(commands, resources, { entry: 'count', workgroups: [blocksFor(this.groupCount)] });
    this.sum(commands, this.groupCount);
    const listers = Math.max(this.mesher.pool.capacity, BATCH_QUADS / 2);
    listDraws.run(commands, resources, { entry: 'list', workgroups: [Math.ceil(listers / PAGES_PER_WORKGROUP)] });
  }

  private sum(commands: Commands, mostItems: number): void {
    this.stages.prefixSum.run(
      commands,
      this.resources,
      { entry: 'main', workgroups: [blocksFor(mostItems)], step: ScanStep.items },
      { entry: 'main', workgroups: [1], step: ScanStep.blocks },
    );
  }

  private get groupCount(): number {
    return Math.ceil(this.mesher.pool.capacity / PAGES_PER_GROUP);
  }
}

/** One workgroup runs even without items, to write their number. */
function blocksFor(itemCount: number): number {
  return Math.max(1, Math.ceil(itemCount / SCAN_WIDTH));
}
