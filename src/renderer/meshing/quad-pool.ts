import type { GpuContext } from '../../gpu/context.js';
import type { StorageBuffer } from '../../gpu/storage-buffer.js';
import type { ValuesOf } from '../../gpu/struct.js';
import { BATCH_QUADS, LIST_COUNT, Page, PAGE_QUADS, PagePool, QUAD_BYTES } from './layouts.js';

/** A page's quads and its header. */
export const PAGE_BYTES = PAGE_QUADS * QUAD_BYTES + Page.byteSize;

/**
 * The bytes that a page takes on the stack of free pages, in `pageOrder` and in `drawnQuads`. In the last it has a word
 * for each pair of quads, and one more, as both its lists may end in a lone quad.
 */
const [FREE_BYTES, ORDER_BYTES, DRAWN_BYTES] = [4, 8, (PAGE_QUADS / 2 + 1) * 4];
const POOLED_PAGE_BYTES = PAGE_BYTES + FREE_BYTES + ORDER_BYTES + DRAWN_BYTES;
/** Each list of drawn quads is padded to a whole batch. */
const PADDING_PAGES = (LIST_COUNT * BATCH_QUADS) / PAGE_QUADS;
/** Room for the worst case is kept up to this many pages, so that an edit of any usual size fits at the first try. */
const MAX_SPARE_PAGES = 12_288;
const MAX_SPARE_SHARE = 1 / 16;

/**
 * The pages that hold all quads. The GPU allocates and frees them. The CPU reads the counters back some frames later,
 * and grows the pool.
 */
export class QuadPool {
  readonly quads: StorageBuffer;
  readonly pages: StorageBuffer;
  readonly freePages: StorageBuffer;
  /** Room for culling to list every page, and every quad. */
  readonly pageOrder: StorageBuffer;
  readonly drawnQuads: StorageBuffer;
  readonly counters: StorageBuffer;
  /** In pages, counting the unused page 0. */
  capacity = 0;
  /** This field and the next two come from the last counters that were read back. */
  pagesInUse = 0;
  quadCount = 0;
  private highestPage = 0;

  constructor(private readonly gpu: GpuContext) {
    this.quads = gpu.storage('quads', 'quads');
    this.pages = gpu.storage('quads', 'pages');
    this.freePages = gpu.storage('quads', 'free pages');
    this.drawnQuads = gpu.storage('quads', 'drawn quads', (PADDING_PAGES + 1) * DRAWN_BYTES);
    this.pageOrder = gpu.storage('quads', 'page order');
    this.counters = gpu.storage('quads', 'page pool');
    this.reserve(1);
  }

  /** The most pages to set aside in case they are needed. */
  get maxSparePages(): number {
    return Math.min(MAX_SPARE_PAGES, (this.gpu.memory.budgetBytes * MAX_SPARE_SHARE) / POOLED_PAGE_BYTES);
  }

  /** Grows to hold `pageCount` pages, or as many as the limits allow. Returns whether they all fit. */
  reserve(pageCount: number): boolean {
    if (pageCount < this.capacity) return true;
    const { memory } = this.gpu;
    const affordable = this.capacity + memory.spareBytes / POOLED_PAGE_BYTES;
    const wanted = Math.ceil(Math.min(pageCount + 1, affordable, memory.maxBufferBytes / (PAGE_QUADS * QUAD_BYTES)));
    this.resize(wanted, (storage, byteSize) => storage.grow(Math.min(byteSize, storage.maxByteSize)));
    return pageCount < this.capacity;
  }

  /** Gives back the pages that were never used. The counters of every batch must have been applied. */
  trim(): void {
    this.resize(this.highestPage + 1, (storage, byteSize) => storage.shrink(byteSize));
  }

  applyCounters({ highestPage, freeCount, quadCount }: ValuesOf<typeof PagePool>): void {
    this.highestPage = highestPage;
    this.pagesInUse = highestPage - freeCount;
    this.quadCount = quadCount;
  }

  private resize(pageCount: number, resize: (storage: StorageBuffer, byteSize: number) => void): void {
    const parts = [
      { storage: this.freePages, pageBytes: FREE_BYTES, padding: 0 },
      { storage: this.pageOrder, pageBytes: ORDER_BYTES, padding: 1 },
      { storage: this.pages, pageBytes: Page.byteSize, padding: 0 },
      { storage: this.drawnQuads, pageBytes: DRAWN_BYTES, padding: PADDING_PAGES },
      { storage: this.quads, pageBytes: PAGE_QUADS * QUAD_BYTES, padding: 0 },
    ];
    const capacities = parts.map(({ storage, pageBytes, padding }) => {
      resize(storage, (pageCount + padding) * pageBytes);
      return Math.floor(storage.byteSize / pageBytes) - padding;
    });
    this.capacity = Math.min(...capacities);
    this.counters.write(PagePool.members.capacity.wordOffset * 4, Uint32Array.of(this.capacity));
  }
}
