// The pages that cull-pages has queued. PARTS_PER_PAGE invocations share each: x picks the part, and y the page.

// import culling/layouts
// import meshing/layouts

struct PageQueue {
  header: QueueHeader,
  pages: array<u32>,
}

@bind var<storage, read> pageQueue: PageQueue;
@bind var<storage, read_write> pages: array<SharedPage>;

// A bit for each quad of a part. The parts are interleaved, so that a half-full page loads them all equally.
fn quadsOfPart(part: u32) -> u32 {
  return (0xffffffffu / ((1u << PARTS_PER_PAGE) - 1u)) << part;
}
