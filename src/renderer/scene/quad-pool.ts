import type { GpuContext } from '../../gpu/context.js';
import { Page, PAGE_QUADS, PagePool, QUAD_BYTES } from '../../gpu/layouts.js';
import type { StorageBuffer } from '../../gpu/storage-buffer.js';
import type { ValuesOf } from '../../gpu/struct.js';

/** A page's quads and its header. */
export const PAGE_BYTES = PAGE_QUADS * QUAD_BYTES + Page.byteSize;

/** The pages that hold all quads. The GPU takes and frees them; the CPU only hears of it late, and adds more. */
export class QuadPool {
  readonly quads: StorageBuffer;
  readonly pages: StorageBuffer;
  readonly freePages: StorageBuffer;
  readonly counters: StorageBuffer;
  /** In pages, with the unused page 0. */
  capacity = 0;
  /** As of the last batch that was heard from. */
  pagesInUse = 0;
  quadCount = 0;

  constructor(gpu: GpuContext) {
    this.quads = gpu.storage('quads', 'quads');
    this.pages = gpu.storage('quads', 'pages');
    this.freePages = gpu.storage('quads', 'free pages');
    this.counters = gpu.storage('quads', 'page pool');
    this.reserve(1);
  }

  /** Grows to hold `pageCount` pages, or as near to that as the limits allow. Returns whether it got there. */
  reserve(pageCount: number): boolean {
    if (pageCount < this.capacity) return true;
    const parts = [
      { storage: this.freePages, pageBytes: 4 },
      { storage: this.pages, pageBytes: Page.byteSize },
      { storage: this.quads, pageBytes: PAGE_QUADS * QUAD_BYTES },
    ];
    const wanted = Math.min(Math.ceil(pageCount) + 1, Math.floor(this.quads.maxByteSize / (PAGE_QUADS * QUAD_BYTES)));
    for (const { storage, pageBytes } of parts) storage.grow(Math.min(wanted * pageBytes, storage.maxByteSize));
    this.capacity = Math.min(...parts.map(({ storage, pageBytes }) => Math.floor(storage.byteSize / pageBytes)));
    this.counters.write(PagePool.members.capacity.wordOffset * 4, Uint32Array.of(this.capacity));
    return pageCount < this.capacity;
  }

  hear({ highestPage, freeCount, quadCount }: ValuesOf<typeof PagePool>): void {
    this.pagesInUse = highestPage - freeCount;
    this.quadCount = quadCount;
  }
}
