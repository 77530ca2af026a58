// A prefix sum over any number of items of four counts each, in two dispatches. In the first, each workgroup scans a
// block of SCAN_WIDTH items. In the second, a single workgroup scans the blocks' sums.

// import common/scan
// import culling/layouts

// Offsets within the block.
@bind var<storage, read_write> itemSums: array<vec4u>;
// Sums after the first dispatch, and offsets after the second.
@bind var<storage, read_write> blockSums: array<vec4u>;

// Every invocation of the first dispatch calls it. Those past the last item have counts of 0.
fn scanItems(item: u32, counts: vec4u) {
  let scanned = scanWorkgroup(item % SCAN_WIDTH, counts);
  itemSums[item] = scanned.before;
  if (item % SCAN_WIDTH == 0u) {
    blockSums[item / SCAN_WIDTH] = scanned.all;
  }
}

// Returns the sum of all items. Each invocation takes an equal run of the blocks.
fn scanBlocks(lane: u32, itemCount: u32) -> vec4u {
  let blockCount = (itemCount + SCAN_WIDTH - 1u) / SCAN_WIDTH;
  let runLength = (blockCount + SCAN_WIDTH - 1u) / SCAN_WIDTH;
  let end = min((lane + 1u) * runLength, blockCount);
  var sum = vec4u(0u);
  for (var block = lane * runLength; block < end; block++) {
    sum += blockSums[block];
  }
  let scanned = scanWorkgroup(lane, sum);
  var next = scanned.before;
  for (var block = lane * runLength; block < end; block++) {
    let counts = blockSums[block];
    blockSums[block] = next;
    next += counts;
  }
  return scanned.all;
}

// The sum of the items before this one, once both dispatches have run.
fn offsetOf(item: u32) -> vec4u {
  return blockSums[item / SCAN_WIDTH] + itemSums[item];
}
