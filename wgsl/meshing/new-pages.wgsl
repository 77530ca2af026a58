// Finds the pages that a batch will get: first those on the stack of freed pages, and then ones that were never used.
//
// Nothing leaves the pool until link-pages commits the batch. Until then the pool's counters stand still, so every
// invocation can work out the same pages for itself.

// import meshing/layouts

@bind var<storage, read_write> pool: PagePool;
@bind var<storage, read> freePages: array<u32>;

fn batchFits() -> bool {
  return atomicLoad(&pool.wanted) <= atomicLoad(&pool.freeCount) + pool.capacity - 1u - pool.highestPage;
}

// The pool's counters, read once.
struct PageSource {
  freeCount: u32,
  highestPage: u32,
}

fn pageSource() -> PageSource {
  return PageSource(atomicLoad(&pool.freeCount), pool.highestPage);
}

// Maps an index among the batch's pages to a page of the pool.
fn newPage(source: PageSource, index: u32) -> u32 {
  let recycled = index < source.freeCount;
  let freed = freePages[select(0u, source.freeCount - 1u - index, recycled)];
  return select(source.highestPage + 1u + index - source.freeCount, freed, recycled);
}

// Maps an index among the batch's quads to an index into `quads`.
fn newQuad(source: PageSource, index: u32) -> u32 {
  return newPage(source, index >> PAGE_SHIFT) * PAGE_QUADS + (index & (PAGE_QUADS - 1u));
}

fn pagesFor(quadCount: u32) -> u32 {
  return (quadCount + PAGE_QUADS - 1u) / PAGE_QUADS;
}
