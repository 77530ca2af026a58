import { FULL_ROW } from '../../base/bits.js';
import type { GpuContext } from '../../gpu/context.js';
import type { Size } from '../../gpu/draw-stage.js';
import type { ResourcesOf } from '../../gpu/shader.js';
import type { StorageBuffer } from '../../gpu/storage-buffer.js';
import type { ValuesOf } from '../../gpu/struct.js';
import type { Frame } from '../frame/frame.js';
import type { Mesher } from '../meshing/mesher.js';
import { DrawLists } from './draw-lists.js';
import {
  CullPhase,
  CullTotals,
  DrawArguments,
  HI_Z_SHIFT,
  PAGES_PER_WORKGROUP,
  PhaseDraws,
  QueueHeader,
  SCREEN_TILES,
  TILE_SET_COUNT,
  TileSet,
} from './layouts.js';
import type { QuadBatches } from './quad-batches.js';
import type { CullStages } from './stages.js';

const HI_Z_WORKGROUP_SIDE = 8;

type CullResources = ResourcesOf<CullStages>;

/** Chooses the quads to draw, on the GPU, and issues the indirect draws for them. */
export class Culler {
  readonly resources: Record<'totals' | 'coveredTiles' | 'phaseDraws' | 'pageQueue' | 'hiZ', StorageBuffer>;
  readonly lists: DrawLists;

  constructor(
    private readonly gpu: GpuContext,
    private readonly stages: CullStages,
    private readonly mesher: Mesher,
    private readonly batches: QuadBatches,
  ) {
    this.lists = new DrawLists(gpu, stages, mesher);
    const drawBytes = Object.keys(CullPhase).length * PhaseDraws.byteSize;
    this.resources = {
      ...gpu.storages('scratch', 'cull', ['totals', 'coveredTiles']),
      phaseDraws: gpu.storage('scratch', 'indirect draws', drawBytes, GPUBufferUsage.INDIRECT),
      pageQueue: gpu.storage('scratch', 'page queue', 0, GPUBufferUsage.INDIRECT),
      hiZ: gpu.storage('targets', 'Hi-Z'),
    };
  }

  /** Sizes and resets the buffers for a frame whose last phase is `phase`. */
  prepare({ commands, targets }: Frame, phase: CullPhase): void {
    const { hiZ, totals, coveredTiles, pageQueue } = this.resources;
    this.lists.prepare();
    hiZ.reserve(hiZMips(targets.size).reduce((bytes, { width, height }) => bytes + width * height * 4, 0));
    pageQueue.reserve(QueueHeader.byteSize + this.mesher.pool.capacity * 4);
    pageQueue.write(0, QueueHeader.encode([{ workgroupsX: 1, workgroupsZ: 1 }]));
    commands.encoder.clearBuffer(totals.buffer);
    // Only the late phase finds out which tiles have quads. Without that phase, every tile is marked.
    const tiles = new Int32Array(TILE_SET_COUNT * SCREEN_TILES);
    if (phase !== CullPhase.late) tiles.subarray(TileSet.withQuads * SCREEN_TILES).fill(FULL_ROW, 0, SCREEN_TILES);
    coveredTiles.write(0, tiles);
  }

  /** Selects, in each page, the quads that a phase draws. */
  cullPages({ commands, targets }: Frame, resources: CullResources, phase: CullPhase): void {
    const { cullPages, smallQuads } = this.stages;
    const entry = phase === CullPhase.late ? 'withDepth' : 'withoutDepth';
    const workgroups = [Math.ceil(this.mesher.pool.capacity / PAGES_PER_WORKGROUP)] as const;
    cullPages.run(commands, resources, { entry, workgroups, step: phase });
    if (targets.isMultisampled && phase === CullPhase.late)
      smallQuads.run(commands, resources, { entry: 'main', workgroups: this.resources.pageQueue.buffer });
  }

  buildHiZ({ commands, targets }: Frame, resources: CullResources): void {
    const calls = hiZMips(targets.size).map(({ width, height }, mip) => {
      const workgroups = [Math.ceil(width / HI_Z_WORKGROUP_SIDE), Math.ceil(height / HI_Z_WORKGROUP_SIDE)] as const;
      return { entry: mip === 0 ? 'fromDepth' : 'fromFiner', workgroups, step: mip } as const;
    });
    this.stages.buildHiZ.run(commands, resources, ...calls);
  }

  /** Draws the quads that a phase listed for one surface, with the pipeline that is set. */
  drawQuads(frame: Frame, pass: GPURenderPassEncoder, phase: CullPhase, surface: number): void {
    const byteOffset = phase * PhaseDraws.byteSize + surface * DrawArguments.byteSize;
    this.batches.draw(frame, pass, this.resources.phaseDraws.buffer, byteOffset);
  }

  /** Reads back the culling totals of the last frame. */
  async readTotals(): Promise<ValuesOf<typeof CullTotals>> {
    const { buffer } = this.resources.totals;
    return CullTotals.decode(await this.gpu.submit('statistics', (commands) => commands.read(buffer, 0, buffer.size)));
  }
}

/**
 * The sizes of the Hi-Z's mips, from the finest up to one of at most 2×2 texels, the coarsest that cull-pages reads.
 */
function hiZMips({ width, height }: Size): Size[] {
  const mips: Size[] = [];
  for (let side = 2 ** HI_Z_SHIFT; mips.length === 0 || side < Math.max(width, height); side *= 2) {
    mips.push({ width: Math.ceil(width / side), height: Math.ceil(height / side) });
  }
  return mips;
}
