// All pages that are in use, from the nearest chunk's to the farthest's.

struct OrderedPage {
  page: u32,
  // The offset of the page's selected quads, in pairs, from those of its group's first page with the same surface.
  offset: u32,
}

struct PageOrder {
  count: u32,
  // The end of each surface's list in `drawnQuads`, in the running phase.
  listEnds: array<u32, 3>,
  pages: array<OrderedPage>,
}

@bind var<storage, read_write> pageOrder: PageOrder;
