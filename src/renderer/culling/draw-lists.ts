import type { Commands } from '../../gpu/commands.js';
import type { GpuContext } from '../../gpu/context.js';
import type { ResourcesOf } from '../../gpu/shader.js';
import type { StorageBuffer } from '../../gpu/storage-buffer.js';
import { BATCH_QUADS, SCAN_WIDTH } from '../meshing/layouts.js';
import type { Mesher } from '../meshing/mesher.js';
import { PAGES_PER_GROUP, PAGES_PER_WORKGROUP } from './layouts.js';
import type { CullStages } from './stages.js';

type ListResources = ResourcesOf<Pick<CullStages, 'orderPages' | 'listDraws'>>;

const SUM_BYTES = 16;

/** Runs the two prefix sums that list the selected quads from near to far. */
export class DrawLists {
  readonly resources: Record<'slotRanks' | 'itemSums' | 'blockSums', StorageBuffer>;
  /** The state of the meshes and the chunks' order when the pages were last sorted. */
  private orderedFor = '';

  constructor(
    gpu: GpuContext,
    private readonly stages: CullStages,
    private readonly mesher: Mesher,
  ) {
    this.resources = gpu.storages('scratch', 'draw lists:', ['slotRanks', 'itemSums', 'blockSums']);
  }

  /** Sizes the buffers. Call it before the frame's passes. */
  prepare(): void {
    const { slotRanks, itemSums, blockSums } = this.resources;
    const blockCount = blocksFor(Math.max(this.mesher.slots.count, this.groupCount));
    slotRanks.reserve(this.mesher.slots.numberCount * 4);
    itemSums.reserve(blockCount * SCAN_WIDTH * SUM_BYTES);
    blockSums.reserve(blockCount * SUM_BYTES);
  }

  /** Does nothing if neither the meshes nor the order of the chunks have changed. */
  orderPages(commands: Commands, resources: ListResources): void {
    const { slots, pool, meshedCount } = this.mesher;
    const state = [meshedCount, slots.order.version].join();
    if (state === this.orderedFor) return;
    this.orderedFor = state;
    this.stages.orderPages.run(
      commands,
      resources,
      { entry: 'count', workgroups: [blocksFor(slots.count)] },
      { entry: 'place', workgroups: [1] },
      { entry: 'scatter', workgroups: [Math.ceil(pool.capacity / PAGES_PER_WORKGROUP)] },
    );
  }

  /** Turns the quads that are still selected into indirect draws. */
  list(commands: Commands, resources: ListResources): void {
    const listers = Math.max(this.mesher.pool.capacity, BATCH_QUADS / 2);
    this.stages.listDraws.run(
      commands,
      resources,
      { entry: 'count', workgroups: [blocksFor(this.groupCount)] },
      { entry: 'place', workgroups: [1] },
      { entry: 'list', workgroups: [Math.ceil(listers / PAGES_PER_WORKGROUP)] },
    );
  }

  private get groupCount(): number {
    return Math.ceil(this.mesher.pool.capacity / PAGES_PER_GROUP);
  }
}

function blocksFor(itemCount: number): number {
  return Math.ceil(itemCount / SCAN_WIDTH);
}
