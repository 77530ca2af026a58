import { FULL_ROW } from '../../base/bits.js';
import type { GpuContext } from '../../gpu/context.js';
import type { Size } from '../../gpu/draw-stage.js';
import type { ResourcesOf } from '../../gpu/shader.js';
import type { StorageBuffer } from '../../gpu/storage-buffer.js';
import type { ValuesOf } from '../../gpu/struct.js';
import { SEE_THROUGH_KINDS } from '../../world/block-types/block-type.js';
import type { Frame } from '../frame/frame.js';
import type { Mesher } from '../meshing/mesher.js';
import { DrawLists } from './draw-lists.js';
import {
  CullPhase,
  CullTotals,
  DrawArguments,
  HI_Z_MIPS_PER_DISPATCH,
  HI_Z_SHIFT,
  HI_Z_WORKGROUP_SIDE,
  ListDraws,
  PAGES_PER_WORKGROUP,
  QueueHeader,
  SCREEN_TILES,
  TILE_SET_COUNT,
  TileSet,
} from './layouts.js';
import type { QuadBatches } from './quad-batches.js';
import type { CullStages } from './stages.js';

type CullResources = ResourcesOf<CullStages>;
type BufferName = 'totals' | 'coveredTiles' | 'listDraws' | 'pageQueue' | 'seeThroughQueue' | 'hiZ';

/** Chooses the quads to draw, on the GPU, and issues the indirect draws for them. */
export class Culler {
  readonly resources: Record<BufferName | 'listStarts', StorageBuffer>;
  readonly lists: DrawLists;

  constructor(
    private readonly gpu: GpuContext,
    private readonly stages: CullStages,
    private readonly mesher: Mesher,
    private readonly batches: QuadBatches,
  ) {
    this.lists = new DrawLists(gpu, stages, mesher);
    const { INDIRECT, UNIFORM } = GPUBufferUsage;
    const listDraws = gpu.storage('scratch', 'indirect draws', ListDraws.byteSize, INDIRECT | UNIFORM);
    this.resources = {
      ...gpu.storages('scratch', 'cull', ['totals', 'coveredTiles']),
      listDraws,
      listStarts: listDraws,
      pageQueue: gpu.storage('scratch', 'page queue', 0, INDIRECT),
      seeThroughQueue: gpu.storage('scratch', 'see-through queue', 0, INDIRECT),
      hiZ: gpu.storage('targets', 'Hi-Z'),
    };
  }

  /** Sizes and resets the buffers for a frame whose last phase is `phase`. */
  prepare({ commands, targets }: Frame, phase: CullPhase): void {
    const { hiZ, totals, coveredTiles } = this.resources;
    this.lists.prepare();
    hiZ.reserve(hiZMips(targets.size).reduce((bytes, { width, height }) => bytes + width * height * 4, 0));
    for (const queue of this.queues) {
      queue.reserve(QueueHeader.byteSize + this.mesher.pool.capacity * 4);
      queue.write(0, QueueHeader.encode([{ workgroupsX: 1, workgroupsZ: 1 }]));
    }
    commands.encoder.clearBuffer(totals.buffer);
    // Only the late phase finds out which tiles have quads. Without that phase, every tile is marked.
    const tiles = new Int32Array(TILE_SET_COUNT * SCREEN_TILES);
    if (phase !== CullPhase.late) tiles.subarray(TileSet.withQuads * SCREEN_TILES).fill(FULL_ROW, 0, SCREEN_TILES);
    coveredTiles.write(0, tiles);
  }

  /** Selects the quads that a phase draws: first by whole pages, and then one by one where that pays. */
  selectQuads({ commands, targets }: Frame, resources: CullResources, phase: CullPhase): void {
    const { cullPages, cullQuads, smallQuads } = this.stages;
    const { pageQueue, seeThroughQueue } = this.resources;
    const isLate = phase === CullPhase.late;
    for (const { buffer } of isLate ? this.queues : []) {
      for (const counter of ['workgroupsY', 'pageCount'])
        commands.encoder.clearBuffer(buffer, QueueHeader.members[counter].wordOffset * 4, 4);
    }
    const workgroups = [Math.ceil(this.mesher.pool.capacity / PAGES_PER_WORKGROUP)] as const;
    cullPages.run(commands, resources, { entry: isLate ? 'withDepth' : 'withoutDepth', workgroups, step: phase });
    if (this.mesher.kinds & SEE_THROUGH_KINDS) {
      const call = { entry: 'main', workgroups: seeThroughQueue.buffer, step: phase } as const;
      cullQuads.run(commands, { ...resources, pageQueue: seeThroughQueue }, call);
    }
    if (targets.isMultisampled && isLate)
      smallQuads.run(commands, resources, { entry: 'main', workgroups: pageQueue.buffer });
  }

  /** Finds where the selected translucent quads may overlap, and diverts those that do. */
  findLayers({ commands }: Frame, resources: CullResources): void {
    const { seeThroughQueue } = this.resources;
    this.stages.findLayers.run(
      commands,
      { ...resources, pageQueue: seeThroughQueue },
      { entry: 'markPlanes', workgroups: seeThroughQueue.buffer },
      { entry: 'findTiles', workgroups: [1, SCREEN_TILES] },
      { entry: 'divert', workgroups: seeThroughQueue.buffer },
    );
  }

  buildHiZ({ commands, targets }: Frame, resources: CullResources): void {
    const calls = hiZMips(targets.size).map(({ width, height }, mip) => {
      const workgroups = [Math.ceil(width / HI_Z_WORKGROUP_SIDE), Math.ceil(height / HI_Z_WORKGROUP_SIDE)] as const;
      return { entry: mip === 0 ? 'fromDepth' : 'fromFiner', workgroups, step: mip } as const;
    });
    this.stages.buildHiZ.run(
      commands,
      resources,
      ...calls.filter(({ step }) => step === 0 || step % HI_Z_MIPS_PER_DISPATCH === 1),
    );
  }

  /** Draws a `QuadList` of the phase that ran last, with the pipeline that is set. */
  drawQuads(frame: Frame, pass: GPURenderPassEncoder, list: number): void {
    const byteOffset = ListDraws.members.draws.wordOffset * 4 + list * DrawArguments.byteSize;
    this.batches.draw(frame, pass, this.resources.listDraws.buffer, byteOffset);
  }

  /** Reads back the culling totals of the last frame. */
  async readTotals(): Promise<ValuesOf<typeof CullTotals>> {
    const { buffer } = this.resources.totals;
    return CullTotals.decode(await this.gpu.submit('statistics', (commands) => commands.read(buffer, 0, buffer.size)));
  }

  private get queues(): StorageBuffer[] {
    return [this.resources.pageQueue, this.resources.seeThroughQueue];
  }
}

/**
 * The sizes of the Hi-Z's mips. The coarsest that culling reads has at most 2×2 texels, and a few more fill up the last
 * dispatch.
 */
function hiZMips({ width, height }: Size): Size[] {
  const mips: Size[] = [];
  const isWhole = (): boolean => mips.length % HI_Z_MIPS_PER_DISPATCH === 1;
  for (let side = 2 ** HI_Z_SHIFT; side < Math.max(width, height) || !isWhole(); side *= 2) {
    mips.push({ width: Math.ceil(width / side), height: Math.ceil(height / side) });
  }
  return mips;
}
