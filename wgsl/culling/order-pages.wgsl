// Flattens the chunks' linked lists of pages into one array, from near to far, without walking any of them: each page
// knows how far it is from its list's end. It runs only when a mesh or the order of the chunks has changed.
//
// `count` gives prefix-sum each chunk's number of pages, and `scatter` then puts each page in its place.

// import culling/page-order
// import culling/sums
// import frame/view
// import meshing/pages

// The slots from near to far. The next binding has each slot's index in that order.
@bind var<storage, read> slotOrder: array<u32>;
@bind var<storage, read_write> slotRanks: array<u32>;
// The first page of each list.
@bind var<storage, read> lists: array<u32>;

fn pagesInFirstLists(slot: u32, listCount: u32) -> u32 {
  var pageCount = 0u;
  for (var list = 0u; list < listCount; list++) {
    pageCount += pages[lists[slot * LISTS_PER_SLOT + list]].remaining;
  }
  return pageCount;
}

// One invocation does one chunk.
@compute @workgroup_size(SCAN_WIDTH)
fn count(@builtin(global_invocation_id) id: vec3u) {
  if (id.x == 0u) {
    sums.itemCount = view.chunkCount;
  }
  if (id.x < view.chunkCount) {
    slotRanks[slotOrder[id.x]] = id.x;
    sums.entries[id.x] = vec4u(pagesInFirstLists(slotOrder[id.x], LISTS_PER_SLOT), 0u, 0u, 0u);
  }
}

// One invocation does one page.
@compute @workgroup_size(PAGES_PER_WORKGROUP)
fn scatter(@builtin(global_invocation_id) id: vec3u) {
  if (id.x == 0u) {
    pageOrder.count = sums.total.x;
  }
  if (id.x >= arrayLength(&pages) || pages[id.x].info == 0u) {
    return;
  }
  let info = pages[id.x].info;
  let list = pageKind(info) * 6u + pageDirection(info);
  let listEnd = offsetOf(slotRanks[pageSlot(info)]).x + pagesInFirstLists(pageSlot(info), list + 1u);
  pageOrder.pages[listEnd - pages[id.x].remaining].page = id.x;
}
