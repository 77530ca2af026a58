// All pages that are in use, from the nearest chunk's to the farthest's.

struct OrderedPage {
  page: u32,
  // Where the page's quads go in each list, in pairs from those of its group's first page. A byte for each list.
  offsets: u32,
}

struct PageOrder {
  count: u32,
  pages: array<OrderedPage>,
}

@bind var<storage, read_write> pageOrder: PageOrder;
