// A prefix sum over items of four counts each, in two dispatches and with no barrier. The first adds each item to its
// block of SUMMED_ITEMS. In the second, one invocation does one block: it adds up the blocks before its own, and turns
// its items' counts into offsets. Integer sums do not depend on their order, so the atomics give the same on every run.

// import culling/layouts

@bind var<storage, read_write> itemSums: array<vec4u>;
// The sums are cleared before the first dispatch.
@bind var<storage, read_write> blockSums: array<array<atomic<u32>, 4>>;

fn addItem(item: u32, counts: vec4u) {
  itemSums[item] = counts;
  for (var part = 0u; part < 4u; part++) {
    if (counts[part] != 0u) {
      atomicAdd(&blockSums[item / SUMMED_ITEMS][part], counts[part]);
    }
  }
}

struct BlockSums {
  before: vec4u,
  all: vec4u,
}

fn sumBlocks(own: u32, itemCount: u32) -> BlockSums {
  var sums = BlockSums();
  for (var block = 0u; block * SUMMED_ITEMS < itemCount; block++) {
    let counts = vec4u(
      atomicLoad(&blockSums[block][0]),
      atomicLoad(&blockSums[block][1]),
      atomicLoad(&blockSums[block][2]),
      atomicLoad(&blockSums[block][3]),
    );
    sums.before += counts * u32(block < own);
    sums.all += counts;
  }
  return sums;
}

fn countsToOffsets(block: u32, itemCount: u32, start: vec4u) {
  var next = start;
  for (var item = block * SUMMED_ITEMS; item < min(itemCount, (block + 1u) * SUMMED_ITEMS); item++) {
    let counts = itemSums[item];
    itemSums[item] = next;
    next += counts;
  }
}
