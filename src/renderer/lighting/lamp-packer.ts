import { lowestBit } from '../../base/bits.js';
import type { GpuContext } from '../../gpu/context.js';
import { compileAll } from '../../gpu/pipeline.js';
import type { StorageBuffer } from '../../gpu/storage-buffer.js';
import type { ValuesOf } from '../../gpu/struct.js';
import { CHUNK_ROWS, CHUNK_SIZE } from '../../voxels/space.js';
import {
  DARK_SLAB,
  FULL_SLAB,
  GROUPS,
  LIGHT_GROUPS,
  PACKED,
  PACKED_BLOCK_BYTES,
  PackJob,
  SLAB_BYTES,
} from './layouts.js';
import { isPacked, type LightSlabs, type LitChunk, ownsSlabs } from './light-slabs.js';
import type { LightStages } from './stages.js';

type Job = ValuesOf<typeof PackJob>;

/** A chunk's table of rows, and the blocks that it takes together with those rows. */
interface Table {
  entries: Uint16Array<ArrayBuffer>;
  blockCount: number;
}

const CHANNELS = LIGHT_GROUPS.lamps.slabCount;
const BLOCKS_PER_SLAB = SLAB_BYTES / PACKED_BLOCK_BYTES;
/** Packing fewer chunks than this would save less than a mebibyte. */
const MIN_CHUNKS = 32;
/** Light that would take more blocks than this when packed stays unpacked. */
const MAX_BLOCKS = 2 * BLOCKS_PER_SLAB;

/** Packs the lamp light of a world at rest to its lit rows, and leaves the light buffer without gaps. */
export class LampPacker {
  private readonly scratch: Record<'jobs' | 'litRows' | 'packedRows', StorageBuffer>;

  constructor(
    private readonly gpu: GpuContext,
    private readonly stage: LightStages['packLamps'],
    private readonly slabs: LightSlabs,
  ) {
    this.scratch = gpu.storages('scratch', 'packing', ['jobs', 'litRows', 'packedRows']);
  }

  /** `chunks` are all the chunks that have light. Packing is abandoned if any light changes meanwhile. */
  async pack(chunks: LitChunk[], isUnchanged: () => boolean): Promise<void> {
    const loose = chunks.filter((chunk) => ownsSlabs(chunk, 'lamps'));
    if (loose.length < MIN_CHUNKS) return;
    await compileAll(this.stage.pipelines);
    if (!isUnchanged()) return;
    const tables = await this.survey(loose);
    if (isUnchanged()) this.rebuild(chunks, new Map(loose.map((chunk, index) => [chunk, tables[index]])));
    for (const storage of Object.values(this.scratch)) storage.trim();
  }

  /** Gives any packed chunks among `chunks` their slabs back. */
  unpack(chunks: Iterable<LitChunk | undefined>): void {
    const jobs: Job[] = [];
    for (const chunk of chunks) {
      if (!chunk || !isPacked(chunk)) continue;
      const block = chunk.lamps - PACKED;
      if (this.slabs.own(chunk, 'lamps')) jobs.push({ slab: chunk.lamps, block });
      else this.slabs.share(chunk, 'lamps', DARK_SLAB);
    }
    if (jobs.length === 0) return;
    const resources = this.resourcesFor(jobs);
    this.gpu.submit('unpack lamps', (commands) =>
      this.stage.run(commands, resources, { entry: 'unpack', workgroups: rowWorkgroups(jobs) }),
    );
  }

  private async survey(chunks: LitChunk[]): Promise<Table[]> {
    const { litRows } = this.scratch;
    const byteSize = chunks.length * CHUNK_SIZE * 4;
    const resources = this.resourcesFor(chunks.map(({ lamps }) => ({ slab: lamps, block: 0 })));
    litRows.reserve(byteSize);
    const { u32 } = await this.gpu.submit('survey lamps', (commands) => {
      this.stage.run(commands, resources, { entry: 'survey', workgroups: [1, chunks.length] });
      return commands.read(litRows.buffer, 0, byteSize);
    });
    return chunks.map((_, index) => tableOf(u32.subarray(index * CHUNK_SIZE, (index + 1) * CHUNK_SIZE)));
  }

  /** Lays the light out anew: the shared slabs, all packed light, and then the other slabs. */
  private rebuild(chunks: LitChunk[], tables: Map<LitChunk, Table>): void {
    const { slabs, scratch } = this;
    const jobs: Job[] = [];
    let end = (FULL_SLAB + 1) * BLOCKS_PER_SLAB;
    /** In blocks. */
    const copies = [{ from: 0, to: 0, count: end }];
    const copy = (from: number, count: number): number => {
      copies.push({ from, to: end, count });
      return (end += count) - count;
    };
    // No chunk takes more room than before, and one that is packed saves more than is lost by rounding to a slab.
    scratch.packedRows.reserve(slabs.usedBytes);

    for (const chunk of chunks.filter(isPacked))
      slabs.move(chunk, 'lamps', PACKED + copy(chunk.lamps - PACKED, chunk.packedBlocks));
    for (const [chunk, { entries, blockCount }] of tables) {
      if (blockCount > MAX_BLOCKS || end >= PACKED) continue;
      jobs.push({ slab: chunk.lamps, block: end });
      scratch.packedRows.write(end * PACKED_BLOCK_BYTES, entries);
      slabs.move(chunk, 'lamps', PACKED + end);
      end += chunk.packedBlocks = blockCount;
    }
    end = Math.ceil(end / BLOCKS_PER_SLAB) * BLOCKS_PER_SLAB;
    // Lamps go before the sky, as their slabs' numbers must stay below `PACKED`.
    for (const group of GROUPS.toReversed()) {
      const blockCount = LIGHT_GROUPS[group].slabCount * BLOCKS_PER_SLAB;
      for (const chunk of chunks.filter((lit) => ownsSlabs(lit, group)))
        slabs.move(chunk, group, copy(chunk[group] * BLOCKS_PER_SLAB, blockCount) / BLOCKS_PER_SLAB);
    }

    const resources = this.resourcesFor(jobs);
    const { buffer: packed } = scratch.packedRows;
    const bytesOf = (blocks: number): number => blocks * PACKED_BLOCK_BYTES;
    this.gpu.submit('pack lamps', (commands) => {
      for (const { from, to, count } of copies)
        commands.encoder.copyBufferToBuffer(slabs.storage.buffer, bytesOf(from), packed, bytesOf(to), bytesOf(count));
      this.stage.run(commands, resources, { entry: 'pack', workgroups: rowWorkgroups(jobs) });
    });
    slabs.restart(end / BLOCKS_PER_SLAB);
    this.gpu.submit('pack lamps', ({ encoder }) =>
      encoder.copyBufferToBuffer(packed, 0, slabs.storage.buffer, 0, bytesOf(end)),
    );
  }

  private resourcesFor(jobs: Job[]) {
    this.scratch.jobs.upload(PackJob.encode(jobs));
    return { ...this.scratch, lightRows: this.slabs.storage };
  }
}

function rowWorkgroups(jobs: Job[]): [number, number, number] {
  return [CHUNK_ROWS / 64, jobs.length, CHANNELS];
}

/** `litRows` has a word for each y, with a bit for each z. */
function tableOf(litRows: Uint32Array): Table {
  const entries = new Uint16Array(CHUNK_ROWS);
  const rowsPerBlock = CHUNK_ROWS / BLOCKS_PER_SLAB;
  let end = rowsPerBlock;
  litRows.forEach((rows, y) => {
    for (let remaining = rows; remaining !== 0; remaining &= remaining - 1, end += CHANNELS)
      entries[y * CHUNK_SIZE + lowestBit(remaining)] = end;
  });
  return { entries, blockCount: Math.ceil(end / rowsPerBlock) };
}
