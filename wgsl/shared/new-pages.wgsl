// The pages that a batch takes from `pool` and `freePages`. Nothing leaves the pool until the batch is committed, so
// every invocation can work out the same pages for itself.

fn batchFits() -> bool {
  return atomicLoad(&pool.wanted) <= atomicLoad(&pool.freeCount) + pool.capacity - 1u - pool.highestPage;
}

struct PageSource {
  freeCount: u32,
  highestPage: u32,
}

fn pageSource() -> PageSource {
  return PageSource(atomicLoad(&pool.freeCount), pool.highestPage);
}

// The batch's page number `index`.
fn newPage(source: PageSource, index: u32) -> u32 {
  let recycled = index < source.freeCount;
  let freed = freePages[select(0u, source.freeCount - 1u - index, recycled)];
  return select(source.highestPage + 1u + index - source.freeCount, freed, recycled);
}

// Where in the quad buffer the batch's quad number `index` goes.
fn newQuad(source: PageSource, index: u32) -> u32 {
  return newPage(source, index >> PAGE_SHIFT) * PAGE_QUADS + (index & (PAGE_QUADS - 1u));
}

fn pagesFor(quadCount: u32) -> u32 {
  return (quadCount + PAGE_QUADS - 1u) / PAGE_QUADS;
}
